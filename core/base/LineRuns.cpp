#include "core/base/LineRuns.h"

#include "core/base/EastwardRay.h"
#include "core/base/HilbertOrder.h"

namespace leadline {

LineRuns::LineRuns(std::span<const std::span<const Point>> lines, double millimetreMetres,
                   const std::function<Fingerprint(std::size_t)>& tagOf)
    : m_lineCount(lines.size())
{
    const double sideMetres = 16 * millimetreMetres;
    const auto cutIntoRuns = [&](std::size_t id, std::vector<Run>& found) {
        const std::span<const Point> line = lines[id];
        const Fingerprint tag = tagOf ? tagOf(id) : Fingerprint{};
        for (std::size_t first = 0, last = 0; first + 1 < line.size(); first = last) {
            const Point corner =
                Point{std::floor(line[first].x / sideMetres), std::floor(line[first].y / sideMetres)} * sideMetres;
            const Box cell{corner, corner + Point{sideMetres, sideMetres}};
            Box bounds = Box::around(line[first]);
            do {
                bounds.add(line[++last]);
            } while (last + 1 < line.size() && cell.contains(line[last]));
            const auto points = line.subspan(first, last - first + 1);
            found.push_back({static_cast<std::uint32_t>(id), static_cast<std::uint32_t>(first), points, bounds,
                             Fingerprint::of(tag, points)});
        }
    };
    m_runs = collect<Run>(lines.size(), cutIntoRuns, 64);
    std::vector<Point> centres(m_runs.size());
    std::ranges::transform(m_runs, centres.begin(), [](const Run& run) { return run.bounds.centre(); });
    m_order = hilbertOrder(centres);
    m_tree = BoxTree(m_order.size(), 4, [&](std::size_t i) { return m_runs[m_order[i]].bounds; });
}

Fingerprint LineRuns::fingerprintIn(const Box& box) const
{
    Fingerprint print;
    forRuns(box, [&](const Run& run) { print.include(run.print); });
    return print;
}

SegmentIndex LineRuns::indexIn(const Box& box) const
{
    std::vector<std::span<const Point>> stretches;
    forRuns(box, [&](const Run& run) {
        const auto comesIn = [&](Point from, Point to) { return Segment{from, to}.bounds().intersects(box); };
        const auto first = std::ranges::adjacent_find(run.points, comesIn);
        if (first != run.points.end()) {
            stretches.emplace_back(first, std::adjacent_find(run.points.rbegin(), run.points.rend(), comesIn).base());
        }
    });
    return SegmentIndex(stretches);
}

std::optional<Segment> LineRuns::firstToTheEast(Point point) const
{
    std::optional<Segment> found;
    EastwardRay ray(point);
    ray.cast(m_tree.bounds(), [&] {
        forRuns(ray.box(), [&](const Run& run) {
            for (std::uint32_t i = 0; i + 1 < run.points.size(); ++i) {
                if (const Segment segment{run.points[i], run.points[i + 1], run.line, run.first + i};
                    ray.meets(segment)) {
                    found = segment;
                }
            }
        });
    });
    return found;
}

std::vector<LineRuns::Marks> LineRuns::marks(const Recall& recall, std::string_view name,
                                             const std::function<Fingerprint(const Run&)>& surroundings,
                                             const std::function<Marks(const Run&)>& work) const
{
    const auto ofRuns = recall.each(
        name, m_runs.size(), [&](std::size_t i) { return Fingerprint::of(m_runs[i].print, surroundings(m_runs[i])); },
        [&](std::size_t i) { return work(m_runs[i]); });
    std::vector<Marks> ofLines(m_lineCount);
    for (std::size_t i = 0; i < m_runs.size(); ++i) {
        Marks& line = ofLines[m_runs[i].line];
        line.insert(line.end(), ofRuns[i].begin(), ofRuns[i].end());
    }
    return ofLines;
}

Box boundsOfDifference(const LineRuns& a, const LineRuns& b)
{
    using Printed = std::pair<std::uint64_t, const Box*>;
    const auto printsOf = [](const LineRuns& lines) {
        std::vector<Printed> prints(lines.m_runs.size());
        std::ranges::transform(lines.m_runs, prints.begin(),
                               [](const LineRuns::Run& run) { return Printed(run.print.value(), &run.bounds); });
        std::ranges::sort(prints, {}, &Printed::first);
        return prints;
    };
    std::vector<Printed> different;
    std::ranges::set_symmetric_difference(printsOf(a), printsOf(b), std::back_inserter(different), {}, &Printed::first,
                                          &Printed::first);
    Box bounds;
    for (const Printed& run : different) {
        bounds.add(*run.second);
    }
    return bounds;
}

} // namespace leadline
