#include "core/update/Joins.h"

#include <numbers>

namespace leadline {

namespace {

constexpr double sampleMm = 0.35;
/// A step is blended into the contour over four times its length, within these bounds.
constexpr double leastBlendMm = 2.5;
constexpr double mostBlendMm = 6.5;
/// A shorter one does not show.
constexpr double leastStepMm = 0.03;

/// One ring, with the shoal on its left, at equal steps. Indices go round.
class RingJoiner {
public:
    RingJoiner(const Ring& ring, const JoinOptions& options)
        : m_ring(subdivided(ring, options.scale.metres(sampleMm))), m_scale(options.scale), m_hair(options.hairMetres),
          m_leastRadius(m_scale.metres(options.ringRadiusMm)), m_along{0}
    {
        for (std::size_t i = 1; i < m_ring.size(); ++i) {
            m_along.push_back(m_along.back() + distance(m_ring[i - 1], m_ring[i]));
        }
        m_count = std::max<std::ptrdiff_t>(8, std::lround(m_along.back() / m_scale.metres(sampleMm)));
        m_spacing = m_along.back() / m_count;
        m_weights.resize(static_cast<std::size_t>(m_count));
        m_isStep.resize(m_weights.size());
    }

    void run(const std::function<OutlineKind(Point)>& kindAt, Joins& joins)
    {
        std::vector<OutlineKind> stretches;
        for (std::size_t i = 0; i + 1 < m_ring.size(); ++i) {
            stretches.push_back(kindAt(lerp(m_ring[i], m_ring[i + 1], 0.5)));
        }
        if (!weigh(stretches)) {
            return;
        }
        if (m_along.back() < 0.95 * 2 * std::numbers::pi * m_leastRadius && signedArea(m_ring) > 0 &&
            std::ranges::count(stretches, OutlineKind::Ashore) == 0) {
            addCircle(joins);
            return;
        }
        m_before = resampled(m_ring, m_weights.size());
        m_before.pop_back();
        m_after = m_before;
        for (std::ptrdiff_t i = 0; i < m_count; ++i) {
            if (m_weights[wrap(i)] > 0) {
                m_free.push_back(i);
            }
        }
        smooth(160, true);
        const Polyline taut = m_after;
        for (const int passes : {20, 4}) {
            smooth(passes, false);
            pushOut(taut);
        }
        const auto fixed = std::ranges::find(m_weights, 0.0);
        if (fixed == m_weights.end()) {
            addJoin(0, m_count / 2 + 1, joins);
            addJoin(m_count / 2, m_count + 1, joins);
            return;
        }
        const std::ptrdiff_t start = fixed - m_weights.begin();
        for (std::ptrdiff_t first = start, last = start + 1; last <= start + m_count; ++last) {
            if (m_weights[wrap(last)] == 0) {
                if (last > first + 1) {
                    addJoin(first, last, joins);
                }
                first = last;
            }
        }
    }

private:
    std::size_t wrap(std::ptrdiff_t i) const { return static_cast<std::size_t>((i % m_count + m_count) % m_count); }
    std::ptrdiff_t sampleAt(double metres) const { return std::lround(metres / m_spacing); }

    /// How free each sample is to move, from 0 to 1. False if there is no step.
    bool weigh(const std::vector<OutlineKind>& stretches)
    {
        bool hasStep = false;
        for (std::size_t first = 0, last = 1; last <= stretches.size(); ++last) {
            if (last < stretches.size() && stretches[last] == stretches[first]) {
                continue;
            }
            const double size = m_along[last] - m_along[first];
            if (stretches[first] == OutlineKind::Step && size > std::max(m_scale.metres(leastStepMm), 3 * m_hair)) {
                hasStep = true;
                loosen(sampleAt(m_along[first]), sampleAt(m_along[last]),
                       std::clamp(4 * size, m_scale.metres(leastBlendMm), m_scale.metres(mostBlendMm)));
            }
            first = last;
        }
        for (std::size_t i = 0; i < stretches.size(); ++i) {
            if (stretches[i] == OutlineKind::Ashore) {
                m_weights[wrap(sampleAt(m_along[i]))] = m_weights[wrap(sampleAt(m_along[i + 1]))] = 0;
            }
        }
        return hasStep;
    }

    void loosen(std::ptrdiff_t first, std::ptrdiff_t last, double blendMetres)
    {
        const std::ptrdiff_t blend = std::max<std::ptrdiff_t>(1, sampleAt(blendMetres));
        for (std::ptrdiff_t i = first - blend; i <= last + blend; ++i) {
            const double away = static_cast<double>(std::max<std::ptrdiff_t>({first - i, i - last, 0})) / blend;
            m_weights[wrap(i)] = std::max(m_weights[wrap(i)], (1 - away * away) * (1 - away * away));
            m_isStep[wrap(i)] = m_isStep[wrap(i)] || away == 0;
        }
    }

    /// @param isOnlySeaward Bays fill and corners stand, as when a string is drawn taut.
    void smooth(int passes, bool isOnlySeaward)
    {
        const std::size_t last = m_after.size() - 1;
        for (int pass = 0; pass < passes; ++pass) {
            for (const std::ptrdiff_t sample : m_free) {
                const auto i = static_cast<std::size_t>(sample);
                const Point before = m_after[i == 0 ? last : i - 1];
                const Point after = m_after[i == last ? 0 : i + 1];
                if (!isOnlySeaward || cross(m_after[i] - before, after - m_after[i]) <= 0) {
                    m_after[i] = lerp(m_after[i], lerp(before, after, 0.5), m_weights[i] * (isOnlySeaward ? 1 : 0.4));
                }
            }
            // In turn both ways, so that nothing drifts along the line.
            std::ranges::reverse(m_free);
        }
    }

    Point seawardAt(const Polyline& line, std::ptrdiff_t i) const
    {
        return turnedLeft(normalised(line[wrap(i - 1)] - line[wrap(i + 1)]));
    }

    /// Smoothing cuts the corners of the shoal. Each cut is given back as a broad swell.
    void pushOut(const Polyline& least)
    {
        constexpr std::ptrdiff_t swell = 10;
        std::vector<double> pushes(m_weights.size());
        const Polyline smoothed = m_after;
        for (const std::ptrdiff_t i : m_free) {
            const double cut = dot(least[wrap(i)] - smoothed[wrap(i)], seawardAt(smoothed, i));
            for (const std::ptrdiff_t way : {-1, 1}) {
                for (std::ptrdiff_t away = 0; cut > 0 && away < swell && m_weights[wrap(i + way * away)] > 0; ++away) {
                    const double share = (1 + std::cos(std::numbers::pi * away / swell)) / 2;
                    const std::size_t at = wrap(i + way * away);
                    const double freedom = std::min(1.0, std::sqrt(m_weights[at] / m_weights[wrap(i)]));
                    pushes[at] = std::max(pushes[at], (cut + m_scale.metres(0.02) * m_weights[at]) * share * freedom);
                }
            }
        }
        for (std::ptrdiff_t i = 0; i < m_count; ++i) {
            m_after[wrap(i)] = smoothed[wrap(i)] + seawardAt(smoothed, i) * pushes[wrap(i)];
        }
    }

    /// The ring's own line between two samples.
    Polyline ringBetween(std::ptrdiff_t first, std::ptrdiff_t last) const
    {
        Polyline line{m_before[wrap(first)]};
        for (std::ptrdiff_t i = first; i < last; ++i) {
            const double from = m_spacing * wrap(i);
            for (auto along = std::ranges::upper_bound(m_along, from + m_hair / 10);
                 along != m_along.end() && *along < from + m_spacing - m_hair / 10; ++along) {
                line.push_back(m_ring[static_cast<std::size_t>(along - m_along.begin())]);
            }
            line.push_back(m_before[wrap(i + 1)]);
        }
        return line;
    }

    /// The ground between the new line and a hair inside the old one. It starts and ends inside the shoal, so the new
    /// line leaves the contour without a notch.
    void addJoin(std::ptrdiff_t first, std::ptrdiff_t last, Joins& joins) const
    {
        const Polyline old = ringBetween(first, last);
        Ring ring;
        for (std::size_t i = old.size(); i-- > 0;) {
            const Point along =
                normalised(old[i] - old[i > 0 ? i - 1 : i]) + normalised(old[std::min(i + 1, old.size() - 1)] - old[i]);
            ring.push_back(old[i] + turnedLeft(normalised(along)) * (2 * m_hair));
        }
        bool wasMoved = false;
        for (std::ptrdiff_t i = first + 1; i < last; ++i) {
            ring.push_back(m_after[wrap(i)]);
            const double shift = distance(m_before[wrap(i)], m_after[wrap(i)]);
            const bool isMoved = m_isStep[wrap(i)] || shift > m_scale.metres(0.1);
            if (isMoved) {
                (wasMoved ? joins.lines.back() : joins.lines.emplace_back()).push_back(m_after[wrap(i)]);
            }
            wasMoved = isMoved;
        }
        ring.push_back(ring.front());
        std::ranges::move(Shape(Polygon{{ring}}).madeValid().polygons(), std::back_inserter(joins.ground));
    }

    void addCircle(Joins& joins) const
    {
        const Point centre = boundsOf(m_ring).centre();
        double radius = m_leastRadius;
        for (const Point point : m_ring) {
            radius = std::max(radius, distance(point, centre) + m_scale.metres(0.05));
        }
        constexpr int corners = 32;
        Ring circle;
        for (int i = 0; i <= corners; ++i) {
            const double angle = 2 * std::numbers::pi * (i % corners) / corners;
            circle.push_back(centre + Point{std::cos(angle), std::sin(angle)} * radius);
        }
        joins.lines.push_back(circle);
        joins.ground.push_back({{std::move(circle)}});
    }

    Ring m_ring;
    ChartScale m_scale;
    double m_hair;
    double m_leastRadius;
    /// How far along the ring each of its vertices is.
    std::vector<double> m_along;
    std::ptrdiff_t m_count = 0;
    double m_spacing = 0;
    std::vector<double> m_weights;
    std::vector<bool> m_isStep;
    /// The samples that have any weight.
    std::vector<std::ptrdiff_t> m_free;
    Polyline m_before;
    Polyline m_after;
};

} // namespace

Joins joinSteps(const Polygons& shoal, const std::function<OutlineKind(Point)>& kindAt, const JoinOptions& options)
{
    Joins joins;
    for (const Ring& ring : ringsOf(shoal)) {
        if (lengthOf(ring) > 0) {
            RingJoiner(ring, options).run(kindAt, joins);
        }
    }
    return joins;
}

} // namespace leadline
