#include "core/series/Records.h"

#include "core/base/Text.h"

#include <QDataStream>
#include <QJsonArray>

namespace leadline::series {
namespace {

const QStringList& outcomeKeys()
{
    static const QStringList keys{"started", "failed", "empty", "refused", "made"};
    return keys;
}

/// Writes or reads members in the order in which they are given.
template <bool Reads>
class Archive {
public:
    explicit Archive(QDataStream& stream) : m_stream(stream) {}

    template <typename... Members>
    void operator()(Members&... members)
    {
        (pass(members), ...);
    }

private:
    template <typename Value>
    void pass(Value& value)
    {
        if constexpr (Reads) {
            m_stream >> value;
        } else {
            m_stream << value;
        }
    }
    template <typename Item>
    void pass(std::vector<Item>& items)
    {
        auto count = static_cast<quint32>(items.size());
        pass(count);
        items.resize(count);
        for (Item& item : items) {
            pass(item);
        }
    }
    void pass(std::optional<double>& value)
    {
        double number = value.value_or(infinity);
        pass(number);
        value = number == infinity ? std::nullopt : std::optional(number);
    }
    void pass(Point& v) { (*this)(v.x, v.y); }
    void pass(Box& v) { (*this)(v.min, v.max); }
    void pass(Polygon& v) { (*this)(v.rings); }
    void pass(Cover& v) { (*this)(v.rank, v.dredgedMetres, v.confidence); }
    void pass(ContourFeature& v) { (*this)(v.points, v.depthMetres, v.isApproximate); }
    void pass(Danger& v)
    {
        (*this)(v.kind, v.footprint.kind, v.footprint.runs, v.depthMetres, v.waterLevel, v.attributes, v.merged);
    }
    void pass(ChartedSounding& v)
    {
        (*this)(v.position, v.chartedMetres, v.measuredMetres, v.role, v.smallestScale.denominator);
    }
    void pass(Reach& v) { (*this)(v.from, v.to, v.rank, v.isDredged); }
    void pass(ContourEnd& v) { (*this)(v.at, v.depthMetres); }
    void pass(Piece& v) { (*this)(v.tiling.box, v.tiling.faces, v.tiling.covers, v.contours, v.dangers); }
    void pass(Rim& v) { (*this)(v.box, v.reaches, v.ends, v.figures, v.removed); }
    void pass(Agreement& v) { (*this)(v.reaches[0], v.reaches[1], v.reaches[2], v.reaches[3], v.drawnEnds, v.figures); }

    QDataStream& m_stream;
};

template <typename Value>
QByteArray packed(Value value)
{
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    Archive<false>{stream}(value);
    return bytes;
}

template <typename Value>
Value unpacked(const QString& path)
{
    // Uncompressing verifies a checksum.
    const QByteArray bytes = qUncompress(bytesOf(path));
    QDataStream stream(bytes);
    Value value;
    Archive<true>{stream}(value);
    if (stream.status() != QDataStream::Ok) {
        QFile::remove(path);
        throw InputError(Text::tr("%1 is damaged. The next run makes it again.").arg(path));
    }
    return value;
}

} // namespace

QString Records::pathOf(const QString& cell, Stage stage) const
{
    return m_folder.workFile(cell + (stage == Stage::Compiling ? ".compiled.json" : ".joined.json"));
}

Record Records::read(const QString& cell, Stage stage) const
{
    const QJsonObject object = objectIn(pathOf(cell, stage));
    const qsizetype outcome = outcomeKeys().indexOf(object["outcome"].toString());
    if (outcome < 0) {
        return {};
    }
    Record record{object["key"].toString(),
                  static_cast<Record::Outcome>(outcome),
                  object["message"].toString(),
                  {},
                  textsOf(object["notes"]),
                  object["agreementKey"].toString(),
                  object["fileDigest"].toString(),
                  {object["crsWkt"].toString(), object["crsName"].toString(), object["verticalDatum"].toString()}};
    for (const auto& entry : object["findings"].toArray()) {
        const QJsonArray parts = entry.toArray();
        record.findings.push_back({static_cast<FindingKind>(parts[0].toInt()),
                                   static_cast<Severity>(std::clamp(parts[1].toInt(), 0, 2)),
                                   {parts[2].toDouble(), parts[3].toDouble()},
                                   parts[4].toString()});
    }
    return record;
}

void Records::write(const QString& cell, Stage stage, const Record& record) const
{
    QJsonArray findings;
    for (const CellFinding& finding : record.findings) {
        findings.push_back(QJsonArray{static_cast<int>(finding.kind), static_cast<int>(finding.severity),
                                      finding.degrees.x, finding.degrees.y, finding.message});
    }
    writeObject(pathOf(cell, stage), {{"key", record.key},
                                      {"outcome", outcomeKeys()[static_cast<int>(record.outcome)]},
                                      {"message", record.message},
                                      {"findings", findings},
                                      {"notes", QJsonArray::fromStringList(record.notes)},
                                      {"agreementKey", record.agreementKey},
                                      {"fileDigest", record.fileDigest},
                                      {"crsWkt", record.reference.crsWkt},
                                      {"crsName", record.reference.crsName},
                                      {"verticalDatum", record.reference.verticalDatum}});
}

void Records::forget(const QString& cell, Stage stage) const
{
    QFile::remove(pathOf(cell, stage));
}

void Records::write(const QString& cell, const Piece& piece, const Rim& rim) const
{
    writeBytes(m_folder.workFile(cell + ".piece"), qCompress(packed(piece), 1));
    writeBytes(m_folder.workFile(cell + ".rim"), qCompress(packed(rim), 1));
}

bool Records::hasPiece(const QString& cell) const
{
    return QFile::exists(m_folder.workFile(cell + ".piece")) && QFile::exists(m_folder.workFile(cell + ".rim"));
}

Piece Records::pieceOf(const QString& cell) const
{
    return unpacked<Piece>(m_folder.workFile(cell + ".piece"));
}

Rim Records::rimOf(const QString& cell) const
{
    return unpacked<Rim>(m_folder.workFile(cell + ".rim"));
}

QByteArray bytesOf(const Agreement& agreement)
{
    return packed(agreement);
}

} // namespace leadline::series
