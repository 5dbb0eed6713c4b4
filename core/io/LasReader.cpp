#include "core/base/Text.h"
#include "core/io/LasCrs.h"
#include "core/io/Readers.h"

#include <QtEndian>

#include <array>
#include <numeric>

namespace leadline {
namespace {

/// Zero beyond the end: older headers are shorter.
template <typename Value>
Value fieldAt(const QByteArray& bytes, qsizetype offset)
{
    return offset + qsizetype{sizeof(Value)} <= bytes.size() ? qFromLittleEndian<Value>(bytes.constData() + offset) : 0;
}

struct LasHeader {
    qint64 pointsAt = 0;
    int format = 0;
    int recordBytes = 0;
    quint64 count = 0;
    std::array<double, 3> scale{};
    std::array<double, 3> offset{};
};

InputError damagedLas()
{
    return InputError(Text::tr("The LAS file is truncated or damaged."));
}

LasHeader headerOf(const QByteArray& bytes, qint64 fileBytes)
{
    constexpr std::array shortestRecord{20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67};
    if (!bytes.startsWith("LASF") || bytes.size() < 227) {
        throw damagedLas();
    }
    LasHeader header{fieldAt<quint32>(bytes, 96), fieldAt<quint8>(bytes, 104), fieldAt<quint16>(bytes, 105),
                     std::max<quint64>(fieldAt<quint32>(bytes, 107), fieldAt<quint64>(bytes, 247))};
    if (fieldAt<quint8>(bytes, 24) != 1 || fieldAt<quint8>(bytes, 25) > 5) {
        throw InputError(Text::tr("It claims to be LAS %1.%2, which Leadline does not read.")
                             .arg(fieldAt<quint8>(bytes, 24))
                             .arg(fieldAt<quint8>(bytes, 25)));
    }
    if (header.pointsAt < bytes.size() || header.pointsAt > fileBytes) {
        throw damagedLas();
    }
    if (header.format >= std::ssize(shortestRecord) || header.recordBytes < shortestRecord[header.format]) {
        throw damagedLas();
    }
    if (const auto room = static_cast<quint64>((fileBytes - header.pointsAt) / header.recordBytes);
        header.count > room) {
        throw InputError(Text::tr("The LAS file is truncated: it claims %1 points and has room for %2.")
                             .arg(header.count)
                             .arg(room));
    }
    for (qsizetype axis = 0; axis < 3; ++axis) {
        header.scale[axis] = fieldAt<double>(bytes, 131 + 8 * axis);
        header.offset[axis] = fieldAt<double>(bytes, 155 + 8 * axis);
        if (!std::isnormal(header.scale[axis]) || !std::isfinite(header.offset[axis])) {
            throw damagedLas();
        }
    }
    return header;
}

/// No program can convert one that is cut, so that is said first.
[[noreturn]] void refuseLaz(QIODevice& device, qint64 pointsAt)
{
    device.seek(0);
    const QByteArray records = device.read(std::min<qint64>(pointsAt, 1 << 20));
    const qsizetype laszipAt = records.indexOf("laszip encoded");
    // Points that come in chunks start with the place of the table of chunks, which follows them.
    const bool isInChunks = laszipAt >= 0 && fieldAt<quint16>(records, laszipAt + 52) >= 2;
    if (pointsAt > device.size() ||
        (isInChunks && device.seek(pointsAt) && fieldAt<qint64>(device.read(8), 0) > device.size())) {
        throw damagedLas();
    }
    throw InputError(Text::tr("LAZ is compressed, and no reader for it is packaged. Convert it to LAS with \"laszip -i "
                              "survey.laz -o survey.las\" or \"pdal translate survey.laz survey.las\"."));
}

/// @param extended The records that follow the points have a longer header.
void readProjection(QIODevice& device, quint64 start, quint32 count, bool extended, LasCrsRecords& records)
{
    constexpr quint32 mostRecords = 10'000;
    constexpr quint64 longestRecord = 1 << 20;
    const auto size = static_cast<quint64>(device.size());
    for (quint32 i = 0; i < std::min(count, mostRecords) && start < size; ++i) {
        device.seek(static_cast<qint64>(start));
        const QByteArray head = device.read(extended ? 60 : 54);
        const quint64 length = std::min(size, extended ? fieldAt<quint64>(head, 20) : fieldAt<quint16>(head, 20));
        const int kind =
            head.mid(2).startsWith("LASF_Projection") && length < longestRecord ? fieldAt<quint16>(head, 18) : 0;
        for (const auto& [id, record] : {std::pair(2112, &records.wkt),
                                         {34'735, &records.keys},
                                         {34'736, &records.doubles},
                                         {34'737, &records.texts}}) {
            if (kind == id) {
                *record = device.read(static_cast<qint64>(length));
            }
        }
        records.hasMathTransform = records.hasMathTransform || kind == 2111;
        start += head.size() + length;
    }
}

/// Those of LAS 1.4 and its topo-bathy profile.
enum class LasClass : std::uint8_t { Seabed, Other, Noise, WaterSurface, NoBottom };

LasClass lasClassOf(unsigned number)
{
    switch (number) {
    case 0:  // Never classified.
    case 1:  // Unclassified.
    case 2:  // Ground.
    case 40: // Bathymetric point.
    case 43: // Submerged object.
    case 44: // S-57 object.
        return LasClass::Seabed;
    case 7:
    case 18:
        return LasClass::Noise;
    case 41:
    case 42:
        return LasClass::WaterSurface;
    case 45:
        return LasClass::NoBottom;
    default:
        return LasClass::Other;
    }
}

struct LasCounts {
    std::size_t withheld = 0;
    std::size_t unusable = 0;
    std::array<std::size_t, 256> byClass{};

    std::size_t of(LasClass kind) const
    {
        std::size_t count = 0;
        for (unsigned number = 0; number < byClass.size(); ++number) {
            count += lasClassOf(number) == kind ? byClass[number] : 0;
        }
        return count;
    }
};

void describeLasClasses(const LasCounts& counts, SourceData& data)
{
    if (counts.withheld + counts.of(LasClass::Noise) + counts.unusable > 0) {
        data.notes << Text::tr(
                          "Points left out: %1 withheld, %2 classed as noise, %3 with no possible position or depth.")
                          .arg(counts.withheld)
                          .arg(counts.of(LasClass::Noise))
                          .arg(counts.unusable);
    }
    if (counts.of(LasClass::WaterSurface) + counts.of(LasClass::NoBottom) > 0) {
        data.notes << Text::tr("Points left out as no seabed: %1 on the water surface, %2 where no bottom was found.")
                          .arg(counts.of(LasClass::WaterSurface))
                          .arg(counts.of(LasClass::NoBottom));
    }
    // Makers have used these for the seabed too. Whatever else they are lies above it, which errs on the safe side.
    QStringList others;
    for (unsigned number = 0; number < counts.byClass.size(); ++number) {
        if (lasClassOf(number) == LasClass::Other && counts.byClass[number] > 0) {
            others << QString("%1 (%2)").arg(number).arg(counts.byClass[number]);
        }
    }
    if (!others.isEmpty()) {
        data.notes << Text::tr("Points of these classes are taken as seabed too, though they may be water, plants or "
                               "structures: %1.")
                          .arg(others.join(", "));
    }
    if (std::accumulate(&counts.byClass[40], &counts.byClass[46], std::size_t{0}) > 0) {
        data.statements.push_back(
            {Statement::Kind::Name, Text::tr("its topo-bathy classes"), {.sense = VerticalSense::Elevation}});
    }
}

} // namespace

void readLas(QIODevice& device, SourceData& data, const Progress& progress)
{
    QByteArray start = device.read(375);
    // Before version 1.4, whatever follows the header's own fields is the writer's.
    const qsizetype headerBytes = fieldAt<quint16>(start, 94);
    start.truncate(fieldAt<quint8>(start, 25) < 4 ? std::min<qsizetype>(headerBytes, 235) : headerBytes);
    if (start.startsWith("LASF") && fieldAt<quint8>(start, 104) >= 64) {
        refuseLaz(device, fieldAt<quint32>(start, 96));
    }
    const LasHeader header = headerOf(start, device.size());
    LasCrsRecords crs;
    crs.prefersWkt = (fieldAt<quint16>(start, 6) & 16U) != 0;
    readProjection(device, headerBytes, fieldAt<quint32>(start, 100), false, crs);
    readProjection(device, fieldAt<quint64>(start, 235), fieldAt<quint32>(start, 243), true, crs);
    stateLasCrs(crs, data);
    data.sense = VerticalSense::Elevation;

    LasCounts counts;
    const PlausibleValues isPlausible(data, {});
    const bool isLegacy = header.format < 6;
    device.seek(header.pointsAt);
    for (quint64 done = 0; done < header.count;) {
        progress.report(Text::tr("Reading the survey"), static_cast<double>(done) / header.count);
        const auto count = static_cast<qint64>(std::min<quint64>(header.count - done, (1 << 21) / header.recordBytes));
        const QByteArray records = device.read(count * header.recordBytes);
        if (records.size() != count * header.recordBytes) {
            throw damagedLas();
        }
        for (qsizetype at = 0; at < records.size(); at += header.recordBytes) {
            const auto along = [&](qsizetype axis) {
                return fieldAt<qint32>(records, at + 4 * axis) * header.scale[axis] + header.offset[axis];
            };
            const unsigned flags = fieldAt<quint8>(records, at + 15);
            const unsigned kind = isLegacy ? flags & 31U : fieldAt<quint8>(records, at + 16);
            if ((flags & (isLegacy ? 128U : 4U)) != 0) {
                ++counts.withheld;
                continue;
            }
            ++counts.byClass[kind];
            if (lasClassOf(kind) > LasClass::Other) {
                continue;
            }
            if (isPlausible({along(0), along(1)}, along(2))) {
                data.soundings.pending.add({along(0), along(1)}, along(2));
            } else {
                ++counts.unusable;
            }
        }
        data.soundings.spill();
        done += count;
    }
    describeLasClasses(counts, data);
    if (data.soundings.count() == 0) {
        throw InputError((Text::tr("It has no usable point.") + ' ' + data.notes.join(' ')).trimmed());
    }
}

} // namespace leadline
