#include "core/base/Text.h"
#include "core/io/Crs.h"
#include "core/io/Readers.h"
#include "core/io/TextDialect.h"

#include <QXmlStreamReader>

namespace leadline {
namespace {

struct GpxPoint {
    std::optional<double> longitude;
    std::optional<double> latitude;
    std::optional<double> value = {};
    /// Of the element that held the value.
    QString name = {};
    QString unit = {};
};

std::optional<double> gpxNumber(QStringView text)
{
    return TextDialect{}.number(text.trimmed().toUtf8().toStdString());
}

/// Makers each have their own extension, but all call the element depth or water depth.
GpxPoint readGpxPoint(QXmlStreamReader& xml, const QString& wanted)
{
    GpxPoint point{gpxNumber(xml.attributes().value("lon")), gpxNumber(xml.attributes().value("lat"))};
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        xml.readNext();
        depth += int{xml.isStartElement()} - int{xml.isEndElement()};
        if (!xml.isStartElement()) {
            continue;
        }
        const QString name = xml.name().toString();
        if (wanted.isEmpty() ? QStringList{"depth", "waterdepth"}.contains(name.toLower().remove('_'))
                             : name.compare(wanted, Qt::CaseInsensitive) == 0) {
            const QXmlStreamAttributes attributes = xml.attributes();
            point.name = name;
            point.unit = attributes.value(attributes.hasAttribute("unit") ? "unit" : "units").toString();
            point.value = gpxNumber(xml.readElementText(QXmlStreamReader::SkipChildElements));
            --depth;
        }
    }
    return point;
}

} // namespace

bool isGpx(QIODevice& device)
{
    QXmlStreamReader xml(device.peek(1 << 14));
    return xml.readNextStartElement() && xml.name() == u"gpx";
}

void readGpx(QIODevice& device, const SurveyFile& file, SourceData& data, const Progress& progress)
{
    data.crsWkt = wgs84Wkt();
    QXmlStreamReader xml(&device);
    std::size_t without = 0;
    QStringList names;
    QStringList units;
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement ||
            (xml.name() != u"trkpt" && xml.name() != u"wpt" && xml.name() != u"rtept")) {
            continue;
        }
        progress.throwIfCancelled();
        const GpxPoint point = readGpxPoint(xml, file.options.values);
        if (!point.longitude || !point.latitude || !point.value ||
            !isPlausibleSounding({*point.longitude, *point.latitude}, *point.value)) {
            ++without;
            continue;
        }
        data.soundings.pending.add({*point.longitude, *point.latitude}, *point.value);
        data.soundings.spill();
        if (!names.contains(point.name)) {
            data.stateName(names.emplace_back(point.name));
        }
        if (!units.contains(point.unit) && units.size() < 10) {
            // GPX is metric throughout.
            data.stateUnit(units.emplace_back(point.unit).isEmpty() ? QString("m") : point.unit);
        }
    }
    if (xml.hasError()) {
        throw InputError(Text::tr("It is truncated or damaged. %1").arg(xml.errorString()));
    }
    if (data.soundings.count() == 0) {
        throw ChoiceNeeded(ChoiceNeeded::Topic::Values, file.path,
                           Text::tr("None of its points has a depth. If their elevations are those of the seabed and "
                                    "not of the boat, the field is \"ele\"."));
    }
    if (without > 0) {
        data.notes << Text::tr("Features left out for want of a usable point or depth: %1.").arg(without);
    }
}

} // namespace leadline
