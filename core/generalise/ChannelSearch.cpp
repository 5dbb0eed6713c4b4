#include "core/generalise/ChannelSearch.h"

#include "core/base/Text.h"
#include "core/generalise/CentreLines.h"
#include "core/isobaths/Trace.h"

namespace leadline {
namespace {

constexpr double centreLineStepMm = 0.5;
/// About 20 mm. Judging a long way as a whole would make each end depend on the other.
constexpr std::size_t stepsJudgedEachWay = 42;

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
    CentreLine line{inEvenSteps(raw.points, centreLineStepMm * mm), {}, raw.isDeadEnd};
    const SegmentIndex index(raw.points);
    for (const Point point : line.points) {
        const Segment& on = *index.nearest(point, mm);
        const bool isNearerTheStart = lengthSquared(on.from - point) < lengthSquared(on.to - point);
        line.roomMetres.push_back(raw.roomMetres[on.index + (isNearerTheStart ? 0 : 1)]);
    }
    for (int pass = 0; pass < 2; ++pass) {
        const Polyline before = line.points;
        for (std::size_t i = 1; i + 1 < before.size(); ++i) {
            line.points[i] = (before[i] + (before[i - 1] + before[i + 1]) * 0.5) * 0.5;
        }
    }
    return line;
}

/// On a flat that lies at a contour level, noise makes long gaps that are no channels.
bool hasRealBanksAt(const CentreLine& line, std::size_t i, const Surface& surface, double mm, TriangleId& hint)
{
    const auto depthAt = [&](Point point) -> std::optional<double> {
        const auto position = surface.mesh->locate(point, hint);
        hint = position ? position->triangle : hint;
        return position ? std::optional(valueAt(*surface.mesh, *surface.measured, *position)) : std::nullopt;
    };
    const Point point = line.points[i];
    const Point along =
        line.points[std::min(i + 1, line.points.size() - 1)] - line.points[std::max<std::size_t>(i, 1) - 1];
    const Point across = turnedLeft(normalised(along)) * (line.roomMetres[i] + 0.6 * mm);
    const double left = depthAt(point + across).value_or(-infinity);
    const double depth = depthAt(point).value_or(0);
    return depth - std::max(left, depthAt(point - across).value_or(-infinity)) >= 0.4 + 0.02 * std::abs(depth);
}

/// For each point, whether the way around it is a channel: banked for half its length, and not pinched nearly all
/// along.
std::vector<bool> judgedAlong(const CentreLine& line, const Surface& surface, double mm)
{
    const std::size_t count = line.points.size();
    std::vector<std::size_t> banked(count + 1);
    std::vector<std::size_t> roomy(count + 1);
    TriangleId hint = noTriangle;
    for (std::size_t i = 0; i < count; ++i) {
        banked[i + 1] = banked[i] + (hasRealBanksAt(line, i, surface, mm, hint) ? 1 : 0);
        roomy[i + 1] = roomy[i] + (line.roomMetres[i] > 1.25 * laneHalfWidthMm * mm ? 1 : 0);
    }
    const std::size_t window = std::min(count, 2 * stepsJudgedEachWay + 1);
    std::vector<bool> isChannel(count);
    for (std::size_t i = 0; i < count; ++i) {
        const std::size_t first = std::min(i - std::min(i, stepsJudgedEachWay), count - window);
        isChannel[i] = 2 * (banked[first + window] - banked[first]) >= window &&
                       3 * (roomy[first + window] - roomy[first]) > window;
    }
    return isChannel;
}

/// The stretches of a line that are channels. Brief doubts do not part them, and brief stretches are left out.
std::vector<CentreLine> channelsAlong(const CentreLine& line, const Surface& surface, double mm)
{
    constexpr std::ptrdiff_t briefSteps = 20;
    const std::vector<bool> isChannel = judgedAlong(line, surface, mm);
    const std::ptrdiff_t count = std::ssize(isChannel);
    std::vector<CentreLine> stretches;
    for (std::ptrdiff_t first = 0; first < count; ++first) {
        if (!isChannel[first]) {
            continue;
        }
        std::ptrdiff_t end = first + 1;
        for (std::ptrdiff_t i = end; i < count && i - end < briefSteps; ++i) {
            end = isChannel[i] ? i + 1 : end;
        }
        if (end - first >= std::min(briefSteps, count)) {
            stretches.push_back({{line.points.begin() + first, line.points.begin() + end},
                                 {line.roomMetres.begin() + first, line.roomMetres.begin() + end},
                                 {line.isDeadEnd[0] && first == 0, line.isDeadEnd[1] && end == count}});
        }
        first = end - 1;
    }
    return stretches;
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
    auto channels = collect<Channel>(
        bands.levelsMetres().size(),
        [&](std::size_t level, std::vector<Channel>& found) {
            const auto ways = centreLinesAt(isobaths, surface, static_cast<int>(level), scale, progress);
            const auto addChannelsOf = [&](std::size_t way, std::vector<Channel>& ofWay) {
                progress.throwIfCancelled();
                const CentreLine raw = withoutCorners(ways[way], survey.coverage, mm);
                if (lengthOf(raw.points) <= mm) {
                    return;
                }
                for (const CentreLine& line : channelsAlong(evened(raw, mm), surface, mm)) {
                    ofWay.push_back(
                        {line.points, bands.levelsMetres()[level], 2 * std::ranges::min(line.roomMetres), {}});
                    findSill(ofWay.back(), line, surface, survey, mm, rounding);
                }
            };
            found = collect<Channel>(ways.size(), addChannelsOf, 8);
        },
        1);
    markInnerChannels(channels, mm);
    return channels;
}

} // namespace leadline
