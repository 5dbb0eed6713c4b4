#include "core/exchange/S57Features.h"

#include "core/base/Shape.h"
#include "core/cell/Catalogue.h"
#include "core/checks/PolygonIndex.h"
#include "core/exchange/Faces.h"
#include "core/exchange/S57Grid.h"
#include <map>
#include <set>

namespace leadline {

namespace {

/// What lies on a face of the arrangement.
struct Ground {
    /// A class of group 1, or nothing where the cell has no coverage.
    std::optional<S57Class> objectClass;
    /// Which area it is, if it has depths. If it has none, which shore feature from 1, or 0.
    std::size_t area = 0;
    Confidence confidence = Confidence::Unassessed;
    int tile = 0;
};

Box frameOf(const ChartLayers& layers, const Box& chosenDegrees)
{
    Box frame = boundsOf(layers);
    if (chosenDegrees.isEmpty()) {
        // About a millimetre of chart, so that the frame touches nothing.
        constexpr double stepsPerMetre = s57StepsPerDegree / 111'000;
        frame = frame.grown(std::ceil(layers.scale.metres(1) * stepsPerMetre) + 2);
    } else {
        for (const Point corner : {chosenDegrees.min, chosenDegrees.max}) {
            frame.add(Point{std::round(corner.x * s57StepsPerDegree), std::round(corner.y * s57StepsPerDegree)});
        }
    }
    return {{std::max(frame.min.x, -180 * s57StepsPerDegree), std::max(frame.min.y, -90 * s57StepsPerDegree)},
            {std::min(frame.max.x, 180 * s57StepsPerDegree), std::min(frame.max.y, 90 * s57StepsPerDegree)}};
}

class CellBuilder {
public:
    CellBuilder(const ChartLayers& layers, int tiles, const Progress& progress, const CellOptions& options)
        : m_layers(layers), m_index(layers), m_tiles(tiles), m_progress(progress), m_buoyage(options.buoyage),
          m_frame(frameOf(layers, options.frameDegrees))
    {
        m_arrangement = arrange(allLines());
        m_grounds = collect<Ground>(
            m_arrangement.faces.size(),
            [&](std::size_t face, std::vector<Ground>& found) {
                progress.throwIfCancelled();
                found.push_back(groundAt(pointInside(m_arrangement.faces[face])));
            },
            8);
    }

    std::vector<S57Feature> build()
    {
        const auto dataKey = [](const Ground& ground) {
            return ground.objectClass ? std::optional<std::size_t>(0) : std::nullopt;
        };
        addAreas([](const Ground& ground) { return std::optional<std::size_t>(ground.objectClass ? 1 : 2); },
                 [](const Ground& ground) {
                     return S57Feature{S57Class::Covr, {{"CATCOV", ground.objectClass ? 1 : 2}}, {}};
                 });
        constexpr std::array<std::optional<double>, buoyageKeys.size()> marsys{std::nullopt, 1, 2, 9};
        addAreas(dataKey, [&](const Ground&) {
            return S57Feature{S57Class::Nsys, {{"MARSYS", marsys.at(static_cast<std::size_t>(m_buoyage))}}, {}};
        });
        addAreas(
            [](const Ground& ground) {
                return ground.objectClass.value_or(S57Class::Lndare) != S57Class::Lndare
                           ? std::optional(static_cast<std::size_t>(ground.confidence))
                           : std::nullopt;
            },
            [](const Ground& ground) {
                return S57Feature{S57Class::Qual, {{"CATZOC", static_cast<int>(ground.confidence)}}, {}};
            });
        for (const S57Class objectClass : {S57Class::Depare, S57Class::Drgare, S57Class::Lndare, S57Class::Unsare}) {
            addAreas(
                [&](const Ground& ground) {
                    return ground.objectClass == objectClass ? std::optional(ground.area) : std::nullopt;
                },
                [&](const Ground& ground) { return skinFeature(ground); });
        }
        addContours();
        return std::move(m_features);
    }

private:
    using Vertex = std::pair<double, double>;
    static Vertex vertexOf(Point point) { return {point.x, point.y}; }

    std::vector<Polyline> allLines() const
    {
        std::vector<Polyline> lines = polygonOf(m_frame).rings;
        const auto add = [&](const Polygon& polygon) {
            lines.insert(lines.end(), polygon.rings.begin(), polygon.rings.end());
        };
        std::ranges::for_each(m_layers.areas, add, &AreaFeature::polygon);
        std::ranges::for_each(m_layers.zones, add, &ConfidenceZone::polygon);
        for (const Polygons* polygons : {&m_layers.coverage, &m_layers.land, &m_layers.withoutDepths}) {
            std::ranges::for_each(*polygons, add);
        }
        for (const ContourFeature& contour : m_layers.contours) {
            lines.push_back(contour.points);
        }
        for (int i = 1; i < m_tiles; ++i) {
            const Point cut = cutOf(i);
            lines.push_back({{cut.x, m_frame.min.y}, {cut.x, m_frame.max.y}});
            lines.push_back({{m_frame.min.x, cut.y}, {m_frame.max.x, cut.y}});
        }
        return lines;
    }

    Point cutOf(int tile) const
    {
        const Point cut = lerp(m_frame.min, m_frame.max, static_cast<double>(tile) / m_tiles);
        return {std::round(cut.x), std::round(cut.y)};
    }

    /// Well clear of the edges, which snapping has moved a little from those of the areas.
    static Point pointInside(const Polygon& face)
    {
        const Box bounds = boundsOf(face.rings.front());
        const SegmentIndex outline(face.rings);
        const Ring& ring = face.rings.front();
        for (std::size_t i = 0; i + 1 < ring.size(); ++i) {
            const Point inside = lerp(ring[i], ring[i + 1], 0.5) + turnedLeft(normalised(ring[i + 1] - ring[i])) * 4;
            if (outline.nearest(inside, 3) == nullptr && outline.encloses(inside)) {
                return inside;
            }
        }
        return Shape(face).largestInnerCircle(std::max(0.1, distance(bounds.min, bounds.max) / 1e5)).centre;
    }

    Ground groundAt(Point point) const
    {
        Ground ground;
        for (int i = 1; i < m_tiles; ++i) {
            ground.tile += (point.x > cutOf(i).x ? 1 : 0) + (point.y > cutOf(i).y ? m_tiles : 0);
        }
        for (const std::size_t zone : m_index.zones.at(point)) {
            ground.confidence = m_layers.zones[zone].confidence;
        }
        const std::vector<std::size_t> near = m_index.areas.at(point);
        // A sliver that rounding has opened goes to the shoalest area beside it.
        const std::vector<std::size_t> areas = near.empty() ? m_index.areas.at(point, 1) : near;
        if (m_index.land.covers(point)) {
            ground.objectClass = S57Class::Lndare;
        } else if (!areas.empty()) {
            ground.area = std::ranges::min(areas, {}, [&](std::size_t id) {
                return std::pair(!m_layers.areas[id].isDredged, promiseOf(m_layers.areas[id]));
            });
            ground.objectClass = m_layers.areas[ground.area].isDredged ? S57Class::Drgare : S57Class::Depare;
        } else if (m_index.withoutDepths.covers(point) || m_index.coverage.covers(point) ||
                   (m_index.areas.isEmpty() && m_index.coverage.isEmpty())) {
            ground.objectClass = S57Class::Unsare;
            ground.area = floatingAt(point);
        }
        return ground;
    }

    std::size_t floatingAt(Point point) const
    {
        for (std::size_t i = 0; i < m_layers.shore.size(); ++i) {
            const PlainFeature& feature = m_layers.shore[i];
            if (feature.footprint.kind == Footprint::Kind::Area &&
                roleOf(classNamed(feature.className).value_or(ObjectClass{})) == ClassRole::Floating &&
                feature.footprint.distanceTo(point) == 0) {
                return i + 1;
            }
        }
        return 0;
    }

    S57Feature skinFeature(const Ground& ground) const
    {
        S57Feature feature{*ground.objectClass, {}, {}};
        if (ground.objectClass == S57Class::Depare || ground.objectClass == S57Class::Drgare) {
            const AreaFeature& area = m_layers.areas[ground.area];
            feature.attributes.emplace_back("DRVAL1", area.leastMetres);
            if (area.greatestMetres || !area.isDredged) {
                feature.attributes.emplace_back("DRVAL2", area.greatestMetres);
            }
        } else if (ground.area > 0) {
            feature.shore = &m_layers.shore[ground.area - 1];
        }
        return feature;
    }

    /// One feature for each connected set of faces with the same key.
    template <typename KeyOf, typename FeatureOf>
    void addAreas(KeyOf keyOfGround, FeatureOf featureOf)
    {
        std::map<std::pair<std::size_t, int>, std::vector<std::size_t>> groups;
        for (std::size_t face = 0; face < m_grounds.size(); ++face) {
            if (const auto key = keyOfGround(m_grounds[face])) {
                groups[{*key, m_grounds[face].tile}].push_back(face);
            }
        }
        for (const auto& [key, faces] : groups) {
            m_progress.throwIfCancelled();
            for (Polygon& polygon : dissolved(m_arrangement.faces, faces)) {
                m_features.emplace_back(featureOf(m_grounds[faces.front()])).runs = std::move(polygon.rings);
            }
        }
    }

    struct Piece {
        Point from;
        Point to;
        double depthMetres;
        bool isApproximate;
    };

    /// The segments of the arrangement that contours became, but for those that S-57 does not allow a contour on.
    std::vector<Piece> contourPieces() const
    {
        std::set<std::pair<Vertex, Vertex>> barred;
        for (std::size_t face = 0; face < m_grounds.size(); ++face) {
            const auto objectClass = m_grounds[face].objectClass;
            if (objectClass == S57Class::Depare || objectClass == S57Class::Unsare) {
                continue;
            }
            for (const Ring& ring : m_arrangement.faces[face].rings) {
                for (std::size_t i = 0; i + 1 < ring.size(); ++i) {
                    barred.insert(std::minmax({vertexOf(ring[i]), vertexOf(ring[i + 1])}));
                }
            }
        }
        std::vector<std::span<const Point>> lines;
        lines.reserve(m_layers.contours.size());
        for (const ContourFeature& contour : m_layers.contours) {
            lines.emplace_back(contour.points);
        }
        const SegmentIndex contours(lines);
        constexpr double snapSteps = 0.75;
        std::vector<Piece> pieces;
        for (const Polyline& line : m_arrangement.lines) {
            for (std::size_t i = 0; i + 1 < line.size(); ++i) {
                const Point from = line[i];
                const Point to = line[i + 1];
                const Segment* source = contours.nearest(lerp(from, to, 0.5), snapSteps);
                if (source != nullptr &&
                    std::max(distance(from, source->nearestTo(from)), distance(to, source->nearestTo(to))) <
                        snapSteps &&
                    !barred.contains(std::minmax({vertexOf(from), vertexOf(to)}))) {
                    const bool forward = dot(to - from, source->to - source->from) > 0;
                    const ContourFeature& contour = m_layers.contours[source->line];
                    pieces.push_back(
                        {forward ? from : to, forward ? to : from, contour.depthMetres, contour.isApproximate});
                }
            }
        }
        return pieces;
    }

    void addContours()
    {
        const std::vector<Piece> pieces = contourPieces();
        std::map<Vertex, std::vector<std::size_t>> meeting;
        for (std::size_t id = 0; id < pieces.size(); ++id) {
            meeting[vertexOf(pieces[id].from)].push_back(id);
            meeting[vertexOf(pieces[id].to)].push_back(id);
        }
        // Contours that were less than a step apart now touch. They stop short of the place, and the areas go on.
        std::vector<bool> done(pieces.size());
        for (const auto& [vertex, ids] : meeting) {
            if (ids.size() > 2 || pieces[ids.front()].depthMetres != pieces[ids.back()].depthMetres) {
                for (const std::size_t id : ids) {
                    done[id] = true;
                }
            }
        }
        const auto extend = [&](Polyline& line, bool isApproximate) {
            for (bool grew = true; grew;) {
                const std::vector<std::size_t>& ids = meeting.at(vertexOf(line.back()));
                const auto next = std::ranges::find_if(
                    ids, [&](std::size_t id) { return !done[id] && pieces[id].isApproximate == isApproximate; });
                grew = next != ids.end();
                if (grew) {
                    done[*next] = true;
                    line.push_back(pieces[*next].from == line.back() ? pieces[*next].to : pieces[*next].from);
                }
            }
            std::ranges::reverse(line);
        };
        for (std::size_t id = 0; id < pieces.size(); ++id) {
            if (!done[id]) {
                done[id] = true;
                Polyline line{pieces[id].from, pieces[id].to};
                extend(line, pieces[id].isApproximate);
                extend(line, pieces[id].isApproximate);
                m_features.push_back({S57Class::Depcnt,
                                      {{"VALDCO", pieces[id].depthMetres}},
                                      {std::move(line)},
                                      pieces[id].isApproximate});
            }
        }
    }

    const ChartLayers& m_layers;
    LayerIndex m_index;
    int m_tiles;
    const Progress& m_progress;
    Buoyage m_buoyage;
    Box m_frame;
    Arrangement m_arrangement;
    std::vector<Ground> m_grounds;
    std::vector<S57Feature> m_features;
};

} // namespace

std::vector<S57Feature> s57FeaturesOf(const ChartLayers& onGrid, int tiles, const Progress& progress,
                                      const CellOptions& options)
{
    return CellBuilder(onGrid, tiles, progress, options).build();
}

} // namespace leadline
