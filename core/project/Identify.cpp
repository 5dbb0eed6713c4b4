#include "core/project/Identify.h"

#include "core/base/LocalNumber.h"
#include "core/base/Text.h"
#include "core/cell/CellGeometry.h"
#include "core/exchange/CellLayers.h"
#include "core/exchange/OgrFeatures.h"
#include "core/io/Crs.h"

namespace leadline {
namespace {

class FeatureFinder {
public:
    FeatureFinder(const ChartLayers& chart, Point place, double reachMetres)
        : m_chart(chart), m_place(place), m_reachMetres(reachMetres)
    {
    }

    std::vector<FeatureDescription> find()
    {
        if (m_chart.cell) {
            searchCell(*m_chart.cell);
        } else {
            searchLayers();
        }
        std::ranges::stable_sort(m_found, {}, [&](const FeatureDescription& feature) {
            const Footprint& footprint = feature.footprint;
            const bool isArea = footprint.kind == Footprint::Kind::Area;
            return std::pair(footprint.kind,
                             isArea ? std::abs(signedArea(footprint.runs.front())) : footprint.distanceTo(m_place));
        });
        return std::move(m_found);
    }

private:
    bool isThere(const Footprint& footprint) const
    {
        return footprint.distanceTo(m_place) <= (footprint.kind == Footprint::Kind::Area ? 0 : m_reachMetres);
    }

    static QString titleOfClass(ObjectClass objectClass)
    {
        return nameOf(objectClass) + " (" + acronymOf(objectClass) + ')';
    }

    static std::pair<QString, QString> rowOf(AttributeCode code, const QString& value)
    {
        return {nameOf(code) + " (" + acronymOf(code) + ')',
                value.isEmpty() ? Text::tr("unknown") : meaningOf(code, value)};
    }

    static std::pair<QString, QString> rowInMetres(const QString& name, double metres)
    {
        return {name, Text::tr("%1 m").arg(localNumber(metres))};
    }

    void searchCell(const Cell& cell)
    {
        Ring around = polygonOf(Box::around(m_place, m_reachMetres)).rings.front();
        Reprojection(m_chart.reference.crsWkt, wgs84Wkt()).apply(around);
        const Box near = boundsOf(around);
        const Reprojection toChart(wgs84Wkt(), m_chart.reference.crsWkt);
        for (const CellFeature& feature : cell.features) {
            if (feature.primitive == Primitive::None || !boundsOf(cell, feature).intersects(near)) {
                continue;
            }
            std::vector<Footprint> footprints = footprintsOf(cell, feature);
            const std::vector<CellPoint> points =
                feature.primitive == Primitive::Point ? pointsOf(cell, feature) : std::vector<CellPoint>();
            for (std::size_t part = 0; part < footprints.size(); ++part) {
                if (!footprints[part].bounds().intersects(near)) {
                    continue;
                }
                for (Polyline& run : footprints[part].runs) {
                    divideLongEdges(run);
                    toChart.apply(run);
                }
                if (isThere(footprints[part])) {
                    addOfCell(feature, std::move(footprints[part]), points.empty() ? std::nullopt : points[part].depth);
                }
            }
        }
    }

    void addOfCell(const CellFeature& feature, Footprint footprint, std::optional<double> depthMetres)
    {
        FeatureDescription& found =
            m_found.emplace_back(FeatureDescription{titleOfClass(feature.objectClass), {}, std::move(footprint)});
        if (depthMetres) {
            found.attributes.push_back(rowInMetres(Text::tr("Depth"), *depthMetres));
        }
        for (const CellAttribute& attribute : feature.attributes.all) {
            found.attributes.push_back(rowOf(attribute.code, attribute.value));
        }
        found.attributes.emplace_back(Text::tr("Identifier"), feature.id.text());
    }

    /// @returns Null if it is elsewhere.
    FeatureDescription* consider(PlainFeature feature)
    {
        if (!isThere(feature.footprint)) {
            return nullptr;
        }
        const auto objectClass = classNamed(feature.className);
        FeatureDescription& found = m_found.emplace_back(FeatureDescription{
            objectClass ? titleOfClass(*objectClass) : feature.className, {}, std::move(feature.footprint)});
        for (auto entry = feature.attributes.cbegin(); entry != feature.attributes.cend(); ++entry) {
            found.attributes.push_back(isAttributeAcronym(entry.key())
                                           ? rowOf(attributeNamed(entry.key().toStdString()), entry.value())
                                           : std::pair(entry.key(), entry.value()));
        }
        return &found;
    }

    void considerArea(const char* className, const Polygon& polygon, AttributeTexts attributes = {})
    {
        if (boundsOf(polygon.rings.front()).contains(m_place)) {
            consider({className, {Footprint::Kind::Area, polygon.rings}, std::move(attributes)});
        }
    }

    void searchLayers()
    {
        const auto text = [](std::optional<double> metres) { return metres ? shortNumber(*metres) : QString(); };
        for (const Danger& danger : m_chart.dangers) {
            if (FeatureDescription* found = consider(featureOf(danger)); found != nullptr && !danger.merged.empty()) {
                found->attributes.emplace_back(Text::tr("Merged dangers"), QString::number(danger.merged.size()));
            }
        }
        for (const ChartedSounding& sounding : m_chart.soundings) {
            if (FeatureDescription* found = consider({"SOUNDG", Footprint::at(sounding.position)})) {
                found->attributes.push_back(rowInMetres(Text::tr("Depth"), m_chart.depthInFile(sounding)));
                if (!m_chart.isForeign()) {
                    found->attributes.push_back(rowInMetres(Text::tr("Measured"), sounding.measuredMetres));
                    found->attributes.emplace_back(Text::tr("Role"), nameOf(sounding.role));
                }
            }
        }
        for (const PlainFeature& feature : m_chart.shore) {
            consider(feature);
        }
        for (const ContourFeature& contour : m_chart.contours) {
            consider({"DEPCNT", {Footprint::Kind::Line, {contour.points}}, {{"VALDCO", text(contour.depthMetres)}}});
        }
        for (const AreaFeature& area : m_chart.areas) {
            considerArea(area.isDredged ? "DRGARE" : "DEPARE", area.polygon,
                         {{"DRVAL1", text(area.leastMetres)}, {"DRVAL2", text(area.greatestMetres)}});
        }
        for (const auto& [className, polygons] :
             {std::pair("LNDARE", &m_chart.land), {"UNSARE", &m_chart.withoutDepths}}) {
            for (const Polygon& polygon : *polygons) {
                considerArea(className, polygon);
            }
        }
        for (const ConfidenceZone& zone : m_chart.zones) {
            if (zone.confidence != Confidence::Unassessed) {
                considerArea("M_QUAL", zone.polygon, {{"CATZOC", QString::number(static_cast<int>(zone.confidence))}});
            }
        }
    }

    const ChartLayers& m_chart;
    Point m_place;
    double m_reachMetres;
    std::vector<FeatureDescription> m_found;
};

} // namespace

std::vector<FeatureDescription> featuresAt(const ChartLayers& chart, Point place, double reachMetres)
{
    return FeatureFinder(chart, place, reachMetres).find();
}

} // namespace leadline
