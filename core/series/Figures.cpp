#include "core/series/Rim.h"

namespace leadline::series {
namespace {

/// One sounding, brought to steps by way of two CRSs, may be rounded differently.
constexpr double sameSoundingSteps = 2;
/// No greedy chain may run along a border: a cell could not follow it past its neighbours.
constexpr int settlingRounds = 2;

struct Candidate {
    ChartedSounding figure;
    std::size_t rim = 0;
    /// The cell that chose it holds it.
    bool isAtHome = false;
    enum class Verdict : std::uint8_t { Open, Shown, LeftOut } verdict = Verdict::Open;
    /// The others that it would collide with.
    std::vector<std::size_t> rivals = {};

    auto precedence() const { return std::tuple(figure.chartedMetres, !isAtHome, orderOf(figure.position)); }
};

std::vector<Candidate> candidatesOf(std::span<const Rim> rims)
{
    std::vector<Candidate> candidates;
    for (std::size_t rim = 0; rim < rims.size(); ++rim) {
        for (const ChartedSounding& figure : rims[rim].figures) {
            const bool isAtHome = owns(rims[rim].box, figure.position);
            const auto welcomes = [&](const Rim& host) {
                return owns(host.box, figure.position) && std::ranges::none_of(host.removed, [&](Point removed) {
                           return distance(removed, figure.position) <= sameSoundingSteps;
                       });
            };
            if (isAtHome || std::ranges::any_of(rims, welcomes)) {
                candidates.push_back({figure, rim, isAtHome});
            }
        }
    }
    std::ranges::stable_sort(candidates, {}, &Candidate::precedence);
    return candidates;
}

void findRivals(std::vector<Candidate>& candidates, ChartScale scale, SoundingSpacing spacing)
{
    std::vector<Polyline> dots;
    dots.reserve(candidates.size());
    for (const Candidate& candidate : candidates) {
        dots.push_back({candidate.figure.position, candidate.figure.position});
    }
    const SegmentIndex index(dots);
    for (Candidate& own : candidates) {
        const Point at = own.figure.position;
        const Figure ink(own.figure.chartedMetres);
        const Point reach = Ruler(scale, at.y).steps(2 * figureReachMm + spacing.figuresMm);
        index.forSegments({at - reach, at + reach}, [&](const Segment& dot) {
            const Candidate& other = candidates[dot.line];
            // Each chart has kept its own figures apart.
            if (other.rim != own.rim &&
                ink.meets(Figure(other.figure.chartedMetres),
                          Ruler(scale, (at.y + dot.from.y) / 2).millimetres(dot.from - at), spacing.figuresMm)) {
                own.rivals.push_back(dot.line);
            }
        });
    }
}

} // namespace

std::vector<ChartedSounding> settleFigures(std::span<const Rim> rims, ChartScale scale, SoundingSpacing spacing)
{
    using Verdict = Candidate::Verdict;
    std::vector<Candidate> candidates = candidatesOf(rims);
    findRivals(candidates, scale, spacing);
    for (int round = 0; round < settlingRounds; ++round) {
        std::vector<std::size_t> winners;
        for (std::size_t i = 0; i < candidates.size(); ++i) {
            const auto goesFirst = [&](std::size_t rival) {
                return rival < i && candidates[rival].verdict == Verdict::Open;
            };
            if (candidates[i].verdict == Verdict::Open && std::ranges::none_of(candidates[i].rivals, goesFirst)) {
                winners.push_back(i);
            }
        }
        for (const std::size_t winner : winners) {
            candidates[winner].verdict = Verdict::Shown;
            for (const std::size_t rival : candidates[winner].rivals) {
                candidates[rival].verdict = Verdict::LeftOut;
            }
        }
    }
    std::vector<ChartedSounding> figures;
    for (const Candidate& candidate : candidates) {
        if (candidate.verdict == Verdict::Shown && owns(rims.front().box, candidate.figure.position)) {
            figures.push_back(candidate.figure);
        }
    }
    return figures;
}

} // namespace leadline::series
