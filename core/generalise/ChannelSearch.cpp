#include "core/generalise/ChannelSearch.h"

#include "core/base/Text.h"
#include "core/generalise/CentreLines.h"
#include "core/isobaths/Trace.h"

namespace leadline {
namespace {

constexpr double centreLineStepMm = 0.5;

/// Where a way runs into the limit of the data, its axis bends off into a corner there, which is no part of the way.
CentreLine withoutCorners(CentreLine line, const Coverage& coverage, double mm)
{
    for (const bool isDeadEnd : line.isDeadEnd) {
        std::ranges::reverse(line.points);
        std::ranges::reverse(line.roomMetres);
        const Point end = line.points.back();
        // In a corner the room grows nearly as fast as the distance from it, and along a way far slower.
        const auto gainAt = [&](std::size_t i) { return line.roomMetres[i] - distance(line.points[i], end) / 3; };
        std::size_t last = line.points.size() - 1;
        for (std::size_t i = last; i > 0 && distance(line.points[i], end) < widestChannelMm * mm; --i) {
            last = gainAt(i) > gainAt(last) ? i : last;
        }
        if (isDeadEnd && coverage.outline.nearest(line.points[last], 1.5 * line.roomMetres[last])) {
            line.points.resize(last + 1);
            line.roomMetres.resize(last + 1);
        }
    }
    return line;
}

/// At even steps, and without the zigzag that the corners of the banks give it.
CentreLine evened(const CentreLine& raw, double mm)
{
    const auto steps = static_cast<std::size_t>(std::ceil(lengthOf(raw.points) / (centreLineStepMm * mm)));
    CentreLine line{resampled(raw.points, std::max<std::size_t>(steps, 1)), {}, raw.isDeadEnd};
    const SegmentIndex index(raw.points);
    for (const Point point : line.points) {
        line.roomMetres.push_back(raw.roomMetres[index.nearest(point, mm)->index]);
    }
    for (int pass = 0; pass < 2; ++pass) {
        const Polyline before = line.points;
        for (std::size_t i = 1; i + 1 < before.size(); ++i) {
            line.points[i] = lerp(before[i], lerp(before[i - 1], before[i + 1], 0.5), 0.5);
        }
    }
    return line;
}

/// On a flat that lies at a contour level, noise makes long gaps that are no channels.
bool hasRealBanks(const CentreLine& line, const Surface& surface, double mm)
{
    std::size_t banked = 0;
    for (std::size_t i = 1; i < line.points.size(); ++i) {
        const Point point = line.points[i];
        const double depth = surface.measuredDepthAt(point).value_or(0);
        const Point across = turnedLeft(normalised(point - line.points[i - 1])) * (line.roomMetres[i] + 0.6 * mm);
        const double bank = std::max(surface.measuredDepthAt(point + across).value_or(-infinity),
                                     surface.measuredDepthAt(point - across).value_or(-infinity));
        banked += depth - bank >= 0.4 + 0.02 * std::abs(depth) ? 1 : 0;
    }
    return 2 * banked >= line.points.size();
}

/// Sets the sill and the controlling depth from the soundings in the lane, or from the surface where there are none.
void findSill(Channel& channel, const CentreLine& line, const Surface& surface, const Survey& survey, double mm,
              DepthRounding rounding)
{
    std::vector<std::pair<double, Point>> profile;
    for (std::size_t i = 0; i < line.points.size(); ++i) {
        const double reach =
            std::min(0.9 * line.roomMetres[i], std::max(laneHalfWidthMm * mm, 0.75 * survey.coverage.spacingMetres));
        if (const auto id = survey.soundings.shoalestNear(line.points[i], reach)) {
            profile.emplace_back(survey.soundings.depths()[*id], survey.soundings.positions()[*id]);
        }
    }
    for (std::size_t i = 0; profile.size() <= i && i < line.points.size(); ++i) {
        profile.emplace_back(surface.measuredDepthAt(line.points[i]).value_or(channel.levelMetres), line.points[i]);
    }
    for (const bool isDeadEnd : line.isDeadEnd) {
        std::ranges::reverse(profile);
        const std::size_t fewest = (profile.size() + 1) / 2;
        while (isDeadEnd && profile.size() > fewest && profile.back().first <= profile[profile.size() - 2].first) {
            profile.pop_back();
        }
    }
    const auto [depth, place] = std::ranges::min(profile, {}, [](const auto& entry) { return entry.first; });
    channel.sill = place;
    channel.controllingMetres = chartedDepth(depth, rounding);
}

void markInnerChannels(std::vector<Channel>& channels, double mm)
{
    std::vector<std::span<const Point>> lines;
    lines.reserve(channels.size());
    for (const Channel& channel : channels) {
        lines.emplace_back(channel.centreLine);
    }
    const SegmentIndex index(lines);
    for (Channel& channel : channels) {
        const auto within = std::ranges::count_if(channel.centreLine, [&](Point point) {
            bool isWithin = false;
            index.forSegments(Box::around(point, 1.2 * mm), [&](const Segment& other) {
                isWithin = isWithin || channels[other.line].levelMetres < channel.levelMetres;
            });
            return isWithin;
        });
        channel.isInner = 3 * within > 2 * std::ssize(channel.centreLine);
    }
}

} // namespace

std::vector<Channel> findChannels(const Surface& surface, const Survey& survey, const DepthBands& bands,
                                  ChartScale scale, DepthRounding rounding, const Progress& progress)
{
    progress.report(Text::tr("Finding channels"));
    const double mm = scale.metres(1);
    const Isobaths isobaths =
        traceIsobaths({surface.mesh, *surface.measured, surface.measured}, bands, survey.coverage);
    const AreaLocator locator(isobaths);
    auto channels = collect<Channel>(
        bands.levelsMetres().size(),
        [&](std::size_t level, std::vector<Channel>& found) {
            for (const CentreLine& raw : centreLinesAt(isobaths, locator, static_cast<int>(level), scale, progress)) {
                progress.throwIfCancelled();
                const CentreLine line = evened(withoutCorners(raw, survey.coverage, mm), mm);
                // A way may be pinched in places, but not all along.
                if (lengthOf(line.points) > mm &&
                    3 * std::ranges::count_if(line.roomMetres,
                                              [&](double room) { return room > 1.25 * laneHalfWidthMm * mm; }) >
                        std::ssize(line.points) &&
                    hasRealBanks(line, surface, mm)) {
                    found.push_back(
                        {line.points, bands.levelsMetres()[level], 2 * std::ranges::min(line.roomMetres), {}});
                    findSill(found.back(), line, surface, survey, mm, rounding);
                }
            }
        },
        1);
    markInnerChannels(channels, mm);
    return channels;
}

} // namespace leadline
