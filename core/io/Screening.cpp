#include "core/io/Screening.h"

#include "core/base/LocalNumber.h"
#include "core/base/Text.h"
#include "core/io/Crs.h"

namespace leadline {
namespace {

void requireUsableRows(const SurveyFile& file, const SourceData& data)
{
    constexpr std::size_t fewestToAskAbout = 5;
    constexpr double mostShare = 0.05;
    const std::size_t rows = data.soundings.count() + data.unusableRows;
    if (!file.options.skipsUnusableRows && data.unusableRows >= fewestToAskAbout &&
        data.unusableRows > mostShare * rows) {
        throw ChoiceNeeded(ChoiceNeeded::Topic::UnusableRows, file.path,
                           Text::tr("%1 of its %2 rows have no usable position or depth, such as %3")
                               .arg(QString::number(data.unusableRows), QString::number(rows), data.firstUnusableRow));
    }
}

void dropRowsWithoutAFix(const SurveyFile& file, SourceData& data, const Progress& progress)
{
    const std::size_t atOrigin = data.soundings.countAtOrigin();
    const Box rest = data.soundings.boundsOffOrigin();
    if (atOrigin == 0 || rest.isEmpty()) {
        return;
    }
    // A local grid may well have a sounding at its origin.
    const bool isOnEarth = file.options.crs.isEmpty() ? !data.crsWkt.isEmpty() || data.namedAsDegrees
                                                      : file.options.crs.compare("local", Qt::CaseInsensitive) != 0;
    const bool isApart = rest.distanceSquaredTo({}) > lengthSquared(rest.max - rest.min) && rest.min != rest.max;
    if (isApart || (isOnEarth && atOrigin > 1)) {
        data.soundings.keepIf([](Point position, double) { return position != Point{}; }, progress);
        data.notes << Text::tr("Rows left out because they lie at 0, 0, as those without a fix do: %1.").arg(atOrigin);
    }
}

void screenZeros(const SurveyFile& file, SourceData& data, const Progress& progress)
{
    constexpr std::size_t shortestRun = 3;
    const StoredSoundings::Zeros zeros = data.soundings.zeros();
    if (file.options.dropsZeros && zeros.count > 0) {
        data.soundings.keepIf([](Point, double value) { return value != 0; }, progress);
        data.notes << Text::tr("Soundings left out because their value is zero: %1.").arg(zeros.count);
        if (data.soundings.count() == 0) {
            throw InputError(Text::tr("All its values are zero."));
        }
    } else if (zeros.longestRun >= shortestRun && !data.senseIsCertain) {
        data.notes << Text::tr("Values of zero: %1, with %2 in a row up to %3, %4. A sounder that has lost the bottom "
                               "writes such runs. They are charted unless you leave out zeros (--drop-zeros).")
                          .arg(QString::number(zeros.count), QString::number(zeros.longestRun),
                               shortNumber(zeros.endOfLongestRun.x, 6), shortNumber(zeros.endOfLongestRun.y, 6));
    }
}

/// In a file's projection. Only the positions between the two need converting to degrees.
struct AreaBounds {
    Box inner = {};
    Box outer = Box::everything();
};

AreaBounds boundsOfArea(const Box& area, const RoughDegrees& projection)
{
    constexpr double widestDegrees = 30;
    constexpr int stepsPerSide = 32;
    if (std::max(area.width(), area.height()) > widestDegrees) {
        return {};
    }
    const std::array corners{area.min, Point{area.max.x, area.min.y}, area.max, Point{area.min.x, area.max.y}};
    std::array<Box, 4> sides;
    Box outer;
    for (std::size_t side = 0; side < sides.size(); ++side) {
        for (int step = 0; step <= stepsPerSide; ++step) {
            const auto position = projection.positionOf(
                lerp(corners[side], corners[(side + 1) % 4], static_cast<double>(step) / stepsPerSide));
            if (!position) {
                return {};
            }
            sides[side].add(*position);
        }
        outer.add(sides[side]);
    }
    // Far more than a side bends between two steps.
    const double slack = std::max(outer.width(), outer.height()) / 200;
    const auto& [south, east, north, west] = sides;
    return {Box{{west.max.x, south.max.y}, {east.min.x, north.min.y}}.grown(-slack), outer.grown(slack)};
}

} // namespace

void screenSoundings(const SurveyFile& file, SourceData& data, const Progress& progress)
{
    requireUsableRows(file, data);
    dropRowsWithoutAFix(file, data, progress);
    screenZeros(file, data, progress);
}

ChoiceNeeded tooWideForAChart(const QString& path)
{
    return {ChoiceNeeded::Topic::Area, path,
            Text::tr("The survey spans too much of the globe for one chart that is true to scale. A chart can cover "
                     "about 1,700 km each way.")};
}

void keepWithinArea(const SurveyFile& file, SourceData& data, double positionFactor, const Progress& progress)
{
    const std::optional<Box>& area = file.options.areaDegrees;
    if (!area) {
        return;
    }
    if (data.crsWkt.isEmpty()) {
        throw ChoiceNeeded(ChoiceNeeded::Topic::Crs, file.path,
                           Text::tr("An area in degrees was chosen, but the file has no CRS."));
    }
    const RoughDegrees inDegrees(data.crsWkt);
    const AreaBounds bounds = isGeographic(data.crsWkt) ? AreaBounds{} : boundsOfArea(*area, inDegrees);
    data.soundings.keepIf(
        [&](Point position, double) {
            const bool isWellInside = bounds.inner.contains(position * positionFactor);
            if (isWellInside || !bounds.outer.contains(position * positionFactor)) {
                return isWellInside;
            }
            const auto degrees = inDegrees(position * positionFactor);
            return degrees && liesInArea(*degrees, *area);
        },
        progress);
    data.notes << Text::tr("Only the part from %1°, %2° to %3°, %4° is read.")
                      .arg(localNumber(area->min.x, 6), localNumber(area->min.y, 6), localNumber(area->max.x, 6),
                           localNumber(area->max.y, 6));
}

} // namespace leadline
