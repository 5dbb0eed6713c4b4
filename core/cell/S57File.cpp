#include "core/cell/S57File.h"

#include "core/base/Text.h"
#include "core/cell/CellFile.h"
#include "core/cell/S101Records.h"
#include "core/cell/S57Records.h"

#include <QDir>

#include <algorithm>

namespace leadline {

namespace {

[[noreturn]] void failToFit(std::uint32_t record)
{
    throw iso8211::Damaged(Text::tr("record %1 does not fit").arg(record));
}

template <typename Item>
void applyEdit(std::vector<Item>& list, const std::optional<s57::ListEdit>& edit, const std::vector<Item>& items,
               std::uint32_t record)
{
    if (!edit) {
        // A node's one position may be given anew with no instruction.
        list = items.empty() ? list : items;
        return;
    }
    const std::size_t removed = edit->instruction == s57::Instruction::Insert ? 0 : edit->count;
    const std::size_t added = edit->instruction == s57::Instruction::Delete ? 0 : edit->count;
    if (edit->first == 0 || edit->first - 1 + removed > list.size() || (added > 0 && added != items.size())) {
        failToFit(record);
    }
    const auto first = list.begin() + (edit->first - 1);
    list.insert(list.erase(first, first + static_cast<std::ptrdiff_t>(removed)), items.begin(),
                items.begin() + static_cast<std::ptrdiff_t>(added));
}

void applyAttributes(CellAttributes& attributes, const CellAttributes& changes)
{
    for (const CellAttribute& change : changes.all) {
        if (change.value == QChar(s57::removedValue)) {
            attributes.remove(change.code);
        } else {
            attributes.set(change);
        }
    }
    std::ranges::stable_partition(attributes.all, [](const CellAttribute& one) { return !isNational(one.code); });
}

void applySpatial(Cell& cell, s57::SpatialRecord& record)
{
    const auto target = cell.spatials.find(record.id);
    const bool isNew = record.instruction == s57::Instruction::Insert;
    if (isNew != (target == cell.spatials.end()) || (!isNew && record.content.version != target->second.version + 1)) {
        failToFit(record.id.number);
    }
    if (isNew) {
        cell.spatials.emplace(record.id, std::move(record.content));
    } else if (record.instruction == s57::Instruction::Delete) {
        cell.spatials.erase(target);
    } else {
        Spatial& spatial = target->second;
        if (!record.content.vertices.empty() && record.content.hasDepths != spatial.hasDepths) {
            failToFit(record.id.number);
        }
        spatial.version = record.content.version;
        applyAttributes(spatial.attributes, record.content.attributes);
        applyEdit(spatial.links, record.linkEdit, record.content.links, record.id.number);
        applyEdit(spatial.vertices, record.vertexEdit, record.content.vertices, record.id.number);
    }
}

/// A base cell is read as an update of an empty one.
void applyRecords(Cell& cell, s57::Records& records)
{
    for (s57::SpatialRecord& record : records.spatials) {
        applySpatial(cell, record);
    }
    std::map<std::uint32_t, std::size_t> places;
    for (std::size_t i = 0; i < cell.features.size(); ++i) {
        places[cell.features[i].record] = i;
    }
    for (s57::FeatureRecord& record : records.features) {
        const std::uint32_t number = record.content.record;
        const auto place = places.find(number);
        const bool isNew = record.instruction == s57::Instruction::Insert;
        if (isNew != (place == places.end()) ||
            (!isNew && record.content.version != cell.features[place->second].version + 1)) {
            failToFit(number);
        }
        if (isNew) {
            places[number] = cell.features.size();
            cell.features.push_back(std::move(record.content));
        } else if (record.instruction == s57::Instruction::Delete) {
            places.erase(place);
        } else {
            CellFeature& feature = cell.features[place->second];
            feature.version = record.content.version;
            applyAttributes(feature.attributes, record.content.attributes);
            applyEdit(feature.links, record.linkEdit, record.content.links, number);
            applyEdit(feature.relations, record.relationEdit, record.content.relations, number);
        }
    }
    std::vector<CellFeature> kept;
    for (std::size_t i = 0; i < cell.features.size(); ++i) {
        if (const auto place = places.find(cell.features[i].record); place != places.end() && place->second == i) {
            kept.push_back(std::move(cell.features[i]));
        }
    }
    cell.features = std::move(kept);
}

s57::Records decodeNamed(const NamedBytes& file)
{
    if (s101::startsDataset(file.bytes)) {
        throw InputError(Text::tr("%1 is an S-101 cell, where one of S-57 is needed.").arg(file.name));
    }
    try {
        return s57::decode(file.bytes);
    } catch (const iso8211::Damaged& damage) {
        throw InputError(Text::tr("%1 is truncated or damaged: %2").arg(file.name, QString(damage.what()) + '.'));
    }
}

void applyUpdate(ReadCell& read, const QString& baseName, const NamedBytes& file)
{
    CellHeader& header = read.cell.header;
    const auto refuse = [&](const QString& cause) {
        throw InputError(Text::tr("The update %1 cannot be applied to %2: %3.").arg(file.name, baseName, cause));
    };
    const auto requireNoGapBefore = [&](int number) {
        if (number > header.update + 1) {
            const QString missing =
                QFileInfo(baseName).completeBaseName() + QString::asprintf(".%03d", header.update + 1);
            refuse(Text::tr("update %1 is missing (%2)").arg(header.update + 1).arg(missing));
        }
    };
    s57::Records records;
    try {
        records = decodeNamed(file);
    } catch (const InputError&) {
        // A whole copy of this file would not help while an earlier one is missing.
        requireNoGapBefore(QFileInfo(file.name).suffix().toInt());
        throw;
    }
    if (!records.isUpdate) {
        refuse(Text::tr("it is a base cell"));
    }
    if (records.header.edition == 0) {
        throw InputError(Text::tr("The update %1 cancels %2, which must no longer be used.").arg(file.name, baseName));
    }
    if (records.header.edition < header.edition) {
        read.notes << Text::tr("%1 belongs to an earlier edition, and was passed over.").arg(file.name);
        return;
    }
    if (records.header.edition > header.edition) {
        refuse(Text::tr("it is for edition %1, and the cell is edition %2")
                   .arg(records.header.edition)
                   .arg(header.edition));
    }
    if (records.header.update <= header.update) {
        if (!read.updates.isEmpty()) {
            refuse(Text::tr("it repeats update %1").arg(records.header.update));
        }
        return; // A re-issue holds it already.
    }
    requireNoGapBefore(records.header.update);
    try {
        applyRecords(read.cell, records);
        requireWhole(read.cell);
    } catch (const iso8211::Damaged& damage) {
        refuse(damage.what());
    }
    header.update = records.header.update;
    header.updateDate = header.issueDate = records.header.issueDate;
    read.updates << file.name;
}

} // namespace

bool isCellFile(const QString& path)
{
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) &&
           iso8211::startsFile(file.read(24).toStdString());
}

QStringList updateFilesOf(const QString& path)
{
    const QFileInfo cell(path);
    if (cell.suffix() != "000") {
        return {};
    }
    QList<QDir> folders{cell.dir()};
    // Some exchange sets keep each file in a folder named for its number.
    if (cell.absoluteDir().dirName() == "0") {
        const QDir edition(QDir::cleanPath(cell.absolutePath() + "/.."));
        for (const QString& name : edition.entryList({"[1-9]", "[1-9][0-9]", "[1-9][0-9][0-9]"}, QDir::Dirs)) {
            folders << QDir(edition.filePath(name));
        }
    }
    std::map<QString, QString> byNumber;
    for (const QDir& folder : folders) {
        for (const QString& name : folder.entryList({"*.[0-9][0-9][0-9]"}, QDir::Files)) {
            if (name.chopped(4) == cell.completeBaseName() && !name.endsWith(".000") && name != "CATALOG.031") {
                byNumber.try_emplace(name.right(3), QDir::cleanPath(folder.filePath(name)));
            }
        }
    }
    QStringList paths;
    for (const auto& [number, update] : byNumber) {
        paths << update;
    }
    return paths;
}

ReadCell readS57(const QString& path, const Progress& progress)
{
    const NamedBytes base = contentsOfCellFile(path);
    std::vector<NamedBytes> updates;
    for (const QString& update : updateFilesOf(path)) {
        updates.push_back(contentsOfCellFile(update));
    }
    return decodeS57(base, updates, progress);
}

ReadCell decodeS57(const NamedBytes& base, const std::vector<NamedBytes>& updates, const Progress& progress)
{
    s57::Records records = decodeNamed(base);
    if (records.isUpdate) {
        throw InputError(Text::tr("%1 is an update. Open its base cell, which ends in .000.").arg(base.name));
    }
    ReadCell read{{records.header}};
    try {
        applyRecords(read.cell, records);
        requireWhole(read.cell);
    } catch (const iso8211::Damaged& damage) {
        throw InputError(Text::tr("%1 is truncated or damaged: %2").arg(base.name, QString(damage.what()) + '.'));
    }
    if (!records.foreignFields.isEmpty()) {
        read.notes
            << Text::tr("Fields that an ENC may not have were left out: %1.").arg(records.foreignFields.join(", "));
    }
    for (const NamedBytes& update : updates) {
        progress.throwIfCancelled();
        applyUpdate(read, base.name, update);
    }
    if (!read.updates.isEmpty()) {
        read.notes << Text::tr("The cell was read with its updates, up to number %1.").arg(read.cell.header.update);
    }
    return read;
}

void requireMetresOnWgs84(const Cell& cell, const QString& name)
{
    if (cell.header.depthUnit != 1) {
        throw InputError(Text::tr("The depths of %1 are not in metres.").arg(name));
    }
    if (cell.header.horizontalDatum != 2) {
        throw InputError(Text::tr("The positions of %1 are not on WGS 84.").arg(name));
    }
}

QByteArray encodeS57(const Cell& cell)
{
    s57::Records records{cell.header};
    for (const auto& [id, spatial] : cell.spatials) {
        records.spatials.push_back({s57::Instruction::Insert, id, spatial});
    }
    std::ranges::stable_partition(records.spatials, [](const s57::SpatialRecord& record) {
        return record.id.kind == SpatialKind::IsolatedNode && record.content.hasDepths;
    });
    for (const CellFeature& feature : cell.features) {
        records.features.push_back({s57::Instruction::Insert, feature});
    }
    std::ranges::stable_sort(records.features, {},
                             [](const s57::FeatureRecord& record) { return categoryOf(record.content.objectClass); });
    return s57::encode(records);
}

} // namespace leadline
