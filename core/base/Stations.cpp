#include "core/base/Stations.h"

#include "core/base/Fingerprint.h"

namespace leadline {
namespace {

struct LatticeCrossing {
    Station station;
    std::pair<std::uint64_t, double> rank;
};

/// @returns Also the length of the line.
std::pair<std::vector<LatticeCrossing>, double> latticeCrossingsOf(std::span<const Point> line, double latticeMetres)
{
    // Off the round coordinates along which the lines of gridded surveys run.
    const auto inCells = [perMetre = 1 / latticeMetres](Point p) { return p * perMetre + Point{0.382, 0.382}; };
    std::vector<LatticeCrossing> crossings;
    double passed = 0;
    Box cell;
    for (std::size_t i = 0; i + 1 < line.size(); ++i) {
        const Point from = inCells(line[i]);
        const Point to = inCells(line[i + 1]);
        const double size = distance(line[i], line[i + 1]);
        if (!cell.contains(to)) {
            const auto before = std::ssize(crossings);
            for (const auto& [axis, other] : {std::pair(&Point::x, &Point::y), std::pair(&Point::y, &Point::x)}) {
                const auto last = std::llround(std::floor(std::max(from.*axis, to.*axis)));
                for (auto at = std::llround(std::floor(std::min(from.*axis, to.*axis))) + 1; at <= last; ++at) {
                    const double share = (at - from.*axis) / (to.*axis - from.*axis);
                    const double across = lerp(from, to, share).*other;
                    crossings.push_back({{lerp(line[i], line[i + 1], share), i, passed + share * size},
                                         {Fingerprint::of(axis == &Point::x, at, std::floor(across)).value(), across}});
                }
            }
            std::ranges::sort(crossings.begin() + before, crossings.end(), {},
                              [](const LatticeCrossing& crossing) { return crossing.station.alongMetres; });
            const Point corner{std::floor(to.x), std::floor(to.y)};
            cell = {corner, corner + Point{0.999999, 0.999999}};
        }
        passed += size;
    }
    return {std::move(crossings), passed};
}

} // namespace

std::vector<Station> stationsAlong(std::span<const Point> line, double latticeMetres, double apartMetres)
{
    const auto found = latticeCrossingsOf(line, latticeMetres);
    const std::vector<LatticeCrossing>& crossings = found.first;
    const double lengthMetres = found.second;
    const std::size_t count = crossings.size();
    const auto isOutranked = [&](std::size_t own, bool onwards) {
        for (std::size_t step = 1; step < count; ++step) {
            const std::size_t other = (onwards ? own + step : own + count - step) % count;
            const double way = std::abs(crossings[other].station.alongMetres - crossings[own].station.alongMetres);
            if (((other > own) == onwards ? way : lengthMetres - way) >= apartMetres) {
                return false;
            }
            if (std::pair(crossings[other].rank, other) > std::pair(crossings[own].rank, own)) {
                return true;
            }
        }
        return false;
    };
    std::vector<Station> stations;
    for (std::size_t i = 0; i < count; ++i) {
        const double along = crossings[i].station.alongMetres;
        if ((isClosed(line) || std::min(along, lengthMetres - along) >= apartMetres) && !isOutranked(i, true) &&
            !isOutranked(i, false)) {
            stations.push_back(crossings[i].station);
        }
    }
    return stations;
}

std::vector<Polyline> piecesBetween(std::span<const Point> line, std::span<const Station> stations)
{
    std::vector<Polyline> pieces{{line.front()}};
    pieces.reserve(stations.size() + 1);
    std::size_t next = 1;
    const auto extend = [&](std::span<const Point> more) {
        const bool repeats = !more.empty() && more.front() == pieces.back().back();
        pieces.back().insert(pieces.back().end(), more.begin() + (repeats ? 1 : 0), more.end());
    };
    for (const Station& station : stations) {
        extend(line.subspan(next, station.segment + 1 - next));
        extend({&station.position, 1});
        next = station.segment + 1;
        pieces.push_back({station.position});
    }
    extend(line.subspan(next));
    if (isClosed(line) && !stations.empty()) {
        extend(pieces.front());
        pieces.erase(pieces.begin());
    }
    return pieces;
}

} // namespace leadline
