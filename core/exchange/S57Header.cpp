#include "core/exchange/S57Header.h"

#include "core/cell/S57File.h"
#include "core/io/Gdal.h"
#include <QDir>
#include <QRegularExpression>

namespace leadline {

QStringList updatesOfCell(const QString& path)
{
    const QFileInfo cell(path);
    QStringList updates = cell.dir().entryList({"*.[0-9][0-9][0-9]"}, QDir::Files, QDir::Name);
    updates.removeIf(
        [&](const QString& name) { return name.chopped(4) != cell.completeBaseName() || name.endsWith(".000"); });
    return updates;
}

S57Header headerOf(const Cell& cell)
{
    S57Header header;
    if (cell.header.scaleDenominator > 0) {
        header.scale = {static_cast<double>(cell.header.scaleDenominator)};
    }
    const int datum = cell.header.soundingDatum;
    header.verticalDatum = datum > 0 && datum < 255 ? verticalDatumName(datum) : QString();
    static const QRegularExpression ours("^(?:(.*) \\| )?Not a certified ENC\\. Sounding datum: (.*)$");
    if (const auto comment = ours.match(cell.header.comment); comment.hasMatch()) {
        header.warning = comment.captured(1);
        if (datum == s57LocalDatum) {
            header.verticalDatum = comment.captured(2) == "unknown" ? QString() : comment.captured(2);
        }
    }
    return header;
}

S57Header readS57Header(GDALDataset& /*cell*/, const QString& path)
{
    const ReadCell read = readS57(path);
    requireMetresOnWgs84(read.cell, path);
    S57Header header = headerOf(read.cell);
    header.notes = read.notes;
    return header;
}

bool isLeadlinesCell(const Cell& cell)
{
    return cell.header.comment.contains("Not a certified ENC. Sounding datum: ");
}

bool statesBuoyage(const Cell& cell)
{
    const auto isSystem = [](const CellFeature& feature) { return feature.objectClass == ObjectClass::Nsys; };
    return std::ranges::any_of(cell.features, isSystem) &&
           std::ranges::none_of(cell.features, [&](const CellFeature& feature) {
               return isSystem(feature) && !feature.attributes.number("MARSYS");
           });
}

QString s57Comment(const QString& verticalDatum, const QString& warning)
{
    const auto ascii = [](const QString& text) {
        static const QRegularExpression accents("\\p{M}");
        static const QRegularExpression other("[^ -{]");
        return text.simplified()
            .normalized(QString::NormalizationForm_KD)
            .remove(accents)
            .replace(other, "?")
            .left(500);
    };
    return (warning.isEmpty() ? QString() : ascii(warning) + " | ") + "Not a certified ENC. Sounding datum: " +
           (verticalDatum.isEmpty() ? QString("unknown") : ascii(verticalDatum));
}

} // namespace leadline
