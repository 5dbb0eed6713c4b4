#include "core/cell/CellFile.h"

#include "core/base/Text.h"
#include "core/cell/S101File.h"
#include "core/cell/S101Records.h"

#include <QFileInfo>

#include <algorithm>

namespace leadline {

namespace {

/// Twenty times what the standard allows. Reading takes up to twenty times a file's size in memory.
constexpr qint64 mostCellBytes = 100'000'000;

bool isWhole(const Cell& cell, SpatialId id, const Spatial& spatial)
{
    const std::int64_t steps = cell.header.stepsPerDegree;
    const auto isOnTheGlobe = [&](CellVertex vertex) {
        return std::abs(std::int64_t{vertex.x}) <= 360 * steps && std::abs(std::int64_t{vertex.y}) <= 90 * steps;
    };
    const auto isNode = [&](const SpatialLink& link) {
        return link.target.kind == SpatialKind::ConnectedNode && cell.spatials.contains(link.target);
    };
    return std::ranges::all_of(spatial.vertices, isOnTheGlobe) &&
           (id.kind == SpatialKind::IsolatedNode ||
            (id.kind == SpatialKind::ConnectedNode && spatial.vertices.size() == 1) ||
            (id.kind == SpatialKind::VectorEdge && spatial.links.size() == 2 &&
             std::ranges::all_of(spatial.links, isNode)));
}

} // namespace

void requireWhole(const Cell& cell)
{
    std::size_t stored = 0;
    for (const auto& [id, spatial] : cell.spatials) {
        if (!isWhole(cell, id, spatial)) {
            throw iso8211::Damaged(Text::tr("node or edge %1 is incomplete or off the globe").arg(id.number));
        }
        stored += spatial.vertices.size();
    }
    std::size_t used = 0;
    for (const CellFeature& feature : cell.features) {
        for (const SpatialLink& link : feature.links) {
            const auto target = cell.spatials.find(link.target);
            if (target == cell.spatials.end()) {
                throw iso8211::Damaged(Text::tr("feature %1 lacks one of its nodes or edges").arg(feature.record));
            }
            used += target->second.vertices.size();
        }
    }
    // Real cells use a vertex about three times. Without a bound, a small file could unfold into any amount.
    if (used > 30 * stored + 1'000'000) {
        throw iso8211::Damaged(Text::tr("its features repeat the same edges beyond reason"));
    }
}

NamedBytes contentsOfCellFile(const QString& path)
{
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly)) {
        throw InputError(Text::tr("%1 is not a file that can be read.").arg(path));
    }
    if (file.size() > mostCellBytes) {
        throw InputError(Text::tr("%1 is too large to be a cell.").arg(path));
    }
    return {path, file.readAll()};
}

ReadCell readCellFile(const QString& path, const Progress& progress)
{
    const NamedBytes file = contentsOfCellFile(path);
    if (!s101::startsDataset(file.bytes)) {
        return readS57(path, progress);
    }
    // Without its updates the cell would show what is no longer so.
    if (const QStringList updates = updateFilesOf(path); !updates.isEmpty() || QFileInfo(path).suffix().toInt() > 0) {
        throw InputError(Text::tr("%1 is an update of an S-101 cell, which Leadline cannot apply. To read the cell as "
                                  "it was issued, copy its .000 file alone to another folder.")
                             .arg(updates.value(0, path)));
    }
    return decodeS101(file);
}

} // namespace leadline
