#include "core/io/Crs.h"

#include "core/base/Errors.h"
#include "core/base/Text.h"
#include "core/io/Gdal.h"
#include "core/io/ImportOptions.h"
#include "core/io/Units.h"

#include <ogr_spatialref.h>

namespace leadline {
namespace {

InputError noWayBetween(const QString& fromWkt, const QString& toWkt)
{
    return InputError(Text::tr("Positions cannot be converted from %1 to %2.").arg(crsName(fromWkt), crsName(toWkt)));
}

/// Those that fail are left not finite.
std::vector<Point> transformedBy(OGRCoordinateTransformation& transformation, std::span<const Point> points)
{
    std::vector<double> x(points.size());
    std::vector<double> y(points.size());
    std::ranges::transform(points, x.begin(), &Point::x);
    std::ranges::transform(points, y.begin(), &Point::y);
    transformation.Transform(static_cast<int>(points.size()), x.data(), y.data());
    std::vector<Point> results(points.size());
    std::ranges::transform(x, y, results.begin(), [](double east, double north) { return Point{east, north}; });
    return results;
}

std::optional<Point> transformedPoint(OGRCoordinateTransformation* transformation, Point point)
{
    const bool fits = transformation != nullptr && transformation->Transform(1, &point.x, &point.y) != 0;
    return fits && std::isfinite(point.x + point.y) ? std::optional(point) : std::nullopt;
}

} // namespace

std::shared_ptr<OGRSpatialReference> spatialReferenceOf(const QString& wkt)
{
    prepareGdal();
    std::shared_ptr<OGRSpatialReference> crs(new OGRSpatialReference(withShiftChoice(wkt, {}).toUtf8().constData()),
                                             [](OGRSpatialReference* p) { p->Release(); });
    crs->SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    return crs;
}

QString horizontalWkt(const OGRSpatialReference& crs)
{
    OGRSpatialReference horizontal(crs);
    horizontal.StripVertical();
    if (horizontal.GetAxesCount() == 3) {
        horizontal.DemoteTo2D(nullptr);
    }
    if (horizontal.IsGeographic() == 0 && horizontal.IsProjected() == 0) {
        return {};
    }
    char* text = nullptr;
    const std::array<const char*, 2> options{"FORMAT=WKT2_2019", nullptr};
    horizontal.exportToWkt(&text, options.data());
    QString wkt = text;
    CPLFree(text);
    return wkt;
}

QString parseCrs(const QString& text)
{
    prepareGdal();
    QString definition = text.toInt() > 0 ? "EPSG:" + text : text;
    if (text.compare("degrees", Qt::CaseInsensitive) == 0) {
        definition = "EPSG:4326";
    }
    OGRSpatialReference crs;
    const bool known = crs.SetFromUserInput(definition.toUtf8().constData(),
                                            OGRSpatialReference::SET_FROM_USER_INPUT_LIMITATIONS_get()) == OGRERR_NONE;
    QString wkt = known ? horizontalWkt(crs) : QString();
    if (wkt.isEmpty()) {
        throw InputError(Text::tr("\"%1\" is not a known CRS. Give a code such as EPSG:32619, \"degrees\" for WGS 84, "
                                  "or \"local\" for plain metres.")
                             .arg(text));
    }
    return wkt;
}

QString wgs84Wkt()
{
    return parseCrs("EPSG:4326");
}

QString crsName(const QString& wkt)
{
    const auto crs = spatialReferenceOf(wkt);
    if (crs->GetAuthorityCode(nullptr) == nullptr) {
        crs->AutoIdentifyEPSG();
    }
    const char* code = crs->GetAuthorityCode(nullptr);
    return code ? QString("%1:%2").arg(crs->GetAuthorityName(nullptr), code) : QString(crs->GetName());
}

bool isGeographic(const QString& wkt)
{
    return spatialReferenceOf(wkt)->IsGeographic() != 0;
}

bool isInFeet(const QString& wkt)
{
    const auto crs = spatialReferenceOf(wkt);
    return crs->IsProjected() != 0 && depthUnitOf(crs->GetLinearUnits()) == DepthUnit::Foot;
}

bool suitsAChart(const QString& wkt)
{
    const auto crs = spatialReferenceOf(wkt);
    return crs->IsProjected() != 0 && crs->GetLinearUnits() == 1 && !wkt.contains("Pseudo Mercator") &&
           !wkt.contains("Pseudo-Mercator");
}

QString localConformalCrs(std::span<const Point> degrees)
{
    // Longitudes are taken relative to the first, so that a survey may lie across 180 degrees.
    Box bounds;
    for (const Point point : degrees) {
        bounds.add(Point{degrees.front().x + std::remainder(point.x - degrees.front().x, 360), point.y});
    }
    const Point centre{std::remainder(bounds.centre().x, 360), bounds.centre().y};
    const int zone = std::clamp(static_cast<int>((centre.x + 180) / 6) + 1, 1, 60);
    const double furthestFromMeridian = std::abs(centre.x - (6 * zone - 183)) + bounds.width() / 2;
    if (furthestFromMeridian <= 3.5 && bounds.min.y >= -80 && bounds.max.y <= 84) {
        return parseCrs(QString("EPSG:%1").arg((centre.y >= 0 ? 32'600 : 32'700) + zone));
    }
    const Point origin{std::round(centre.x * 10) / 10, std::round(centre.y * 10) / 10};
    OGRSpatialReference crs;
    crs.SetProjCS(QString("Stereographic about %1, %2").arg(origin.x).arg(origin.y).toUtf8().constData());
    crs.SetWellKnownGeogCS("WGS84");
    crs.SetStereographic(origin.y, origin.x, 1, 0, 0);
    return horizontalWkt(crs);
}

Reprojection::Reprojection(const QString& fromWkt, const QString& toWkt) : m_fromWkt(fromWkt), m_toWkt(toWkt)
{
    if (fromWkt == toWkt) {
        return;
    }
    const auto from = spatialReferenceOf(fromWkt);
    const auto to = spatialReferenceOf(toWkt);
    if (from->IsSame(to.get()) != 0) {
        return;
    }
    m_needsShift = !fromWkt.isEmpty() && !toWkt.isEmpty() && !areOnOneDatum(fromWkt, toWkt);
    if (!m_needsShift) {
        m_transformation.reset(OGRCreateCoordinateTransformation(from.get(), to.get()));
        if (!m_transformation) {
            throw noWayBetween(fromWkt, toWkt);
        }
    }
}

Reprojection::~Reprojection() = default;

void Reprojection::chooseShift(std::span<const Point> points) const
{
    const ShiftChoice ofFrom = shiftChoiceOf(m_fromWkt);
    const ShiftChoice ofTo = shiftChoiceOf(m_toWkt);
    Box place = ofTo.degrees.isEmpty() ? ofFrom.degrees : ofTo.degrees;
    if (place.isEmpty()) {
        const Box bounds = boundsOf(points);
        const std::vector<Point> degrees =
            roughDegreesOf(m_fromWkt, std::array{points.front(), bounds.min, bounds.max});
        for (const Point point : degrees) {
            place.add(Point{degrees.front().x + std::remainder(point.x - degrees.front().x, 360), point.y});
        }
    }
    const auto shift = place.isEmpty() ? std::nullopt : datumShiftBetween(m_fromWkt, m_toWkt, place);
    if (!shift) {
        throw noWayBetween(m_fromWkt, m_toWkt);
    }
    if (shift->isBallpark && !ofFrom.acceptsBallpark && !ofTo.acceptsBallpark) {
        throw ChoiceNeeded(ChoiceNeeded::Topic::DatumShift, {},
                           Text::tr("Positions must go from %1 to %2. %3 Accept that in the import options "
                                    "(--ballpark), or give a CRS whose datum is known.")
                               .arg(crsName(m_fromWkt), crsName(m_toWkt), describe(*shift)));
    }
    const auto along = [&](const QString& fromWkt, const QString& toWkt, bool isReversed) {
        OGRCoordinateTransformationOptions options;
        options.SetCoordinateOperation(shift->pipeline.toUtf8().constData(), isReversed);
        std::unique_ptr<OGRCoordinateTransformation> transformation(OGRCreateCoordinateTransformation(
            spatialReferenceOf(fromWkt).get(), spatialReferenceOf(toWkt).get(), options));
        if (!transformation) {
            throw noWayBetween(fromWkt, toWkt);
        }
        return transformation;
    };
    m_transformation = along(m_fromWkt, m_toWkt, shift->isReversed);
    if (shift->isReversed && shift->pipeline.contains("helmert")) {
        m_wayBack = along(m_toWkt, m_fromWkt, false);
    }
    m_shift = *shift;
    m_needsShift = false;
}

void Reprojection::apply(std::span<Point> points) const
{
    constexpr std::size_t batchSize = 65'536;
    if (m_needsShift && !points.empty()) {
        chooseShift(points);
    }
    for (std::size_t first = 0; m_transformation && first < points.size(); first += batchSize) {
        const auto batch = points.subspan(first, std::min(batchSize, points.size() - first));
        std::vector<Point> results = transformedBy(*m_transformation, batch);
        if (m_wayBack) {
            // Without heights a reversed shift misses by millimetres. It misses by as much on a second round.
            const std::vector<Point> again = transformedBy(*m_transformation, transformedBy(*m_wayBack, results));
            std::ranges::transform(results, again, results.begin(), [](Point once, Point twice) {
                return distance(once, twice) < 1 ? once + (once - twice) : once;
            });
        }
        for (std::size_t i = 0; i < batch.size(); ++i) {
            if (!std::isfinite(results[i].x) || !std::isfinite(results[i].y)) {
                throw InputError(Text::tr("The position %1, %2 does not fit the CRS.")
                                     .arg(shortNumber(batch[i].x, 6), shortNumber(batch[i].y, 6)));
            }
            batch[i] = results[i];
        }
    }
}

RoughDegrees::RoughDegrees(const QString& wkt)
{
    const auto crs = spatialReferenceOf(wkt);
    // On its own ellipsoid, so that no shift has to be looked up.
    OGRSpatialReference globe;
    globe.SetGeogCS("Globe", "Unshifted", "Ellipsoid", crs->GetSemiMajor(), crs->GetInvFlattening());
    globe.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    m_toGlobe.reset(OGRCreateCoordinateTransformation(crs.get(), &globe));
    m_fromGlobe.reset(m_toGlobe ? m_toGlobe->GetInverse() : nullptr);
}

RoughDegrees::~RoughDegrees() = default;

std::optional<Point> RoughDegrees::operator()(Point position) const
{
    return transformedPoint(m_toGlobe.get(), position);
}

std::optional<Point> RoughDegrees::positionOf(Point degrees) const
{
    return transformedPoint(m_fromGlobe.get(), degrees);
}

std::vector<Point> roughDegreesOf(const QString& wkt, std::span<const Point> positions)
{
    const RoughDegrees inDegrees(wkt);
    std::vector<Point> all;
    for (const Point position : positions) {
        if (const auto degrees = inDegrees(position)) {
            all.push_back(*degrees);
        }
    }
    return all;
}

bool areOnOneDatum(const QString& wkt, const QString& otherWkt)
{
    const auto crs = spatialReferenceOf(wkt);
    const auto other = spatialReferenceOf(otherWkt);
    const auto isWgs84 = [](const OGRSpatialReference& any) {
        return qstrcmp(any.GetAttrValue("DATUM"), SRS_DN_WGS84) == 0;
    };
    return (isWgs84(*crs) && isWgs84(*other)) || crs->IsSameGeogCS(other.get()) != 0;
}

QString declaredWkt(const OGRSpatialReference* crs)
{
    return crs == nullptr || QString(crs->GetName()).startsWith("Undefined") ? QString() : horizontalWkt(*crs);
}

QString verticalDatumOf(const OGRSpatialReference* crs)
{
    const QString datum = crs != nullptr ? crs->GetAttrValue("VERT_DATUM") : nullptr;
    return datum.compare("unknown", Qt::CaseInsensitive) == 0 ? QString() : datum;
}

std::vector<CrsEntry> knownCrss()
{
    prepareGdal();
    int count = 0;
    const std::unique_ptr<OSRCRSInfo*, void (*)(OSRCRSInfo**)> list(
        OSRGetCRSInfoListFromDatabase("EPSG", nullptr, &count), OSRDestroyCRSInfoList);
    std::vector<CrsEntry> entries;
    for (const OSRCRSInfo* info : std::span(list.get(), count)) {
        if (info->bDeprecated == 0 &&
            (info->eType == OSR_CRS_TYPE_PROJECTED || info->eType == OSR_CRS_TYPE_GEOGRAPHIC_2D)) {
            entries.push_back({QString("EPSG:") + info->pszCode, info->pszName});
        }
    }
    return entries;
}

} // namespace leadline
