#include "core/update/Overlay.h"

#include "core/cell/CellGeometry.h"
#include "core/update/Noding.h"

namespace leadline {

class Overlay::Committer {
public:
    Committer(Overlay& overlay, Cell& cell, std::span<const Fate> fates)
        : m_overlay(overlay), m_pieces(overlay.m_pieces), m_cell(cell), m_fates(fates)
    {
        for (std::size_t id = 0; id < m_pieces.size(); ++id) {
            for (const bool isReversed : {false, true}) {
                Junction& junction = m_junctions[positionKey(startOf({id, isReversed}))];
                junction.isChanged = junction.isChanged || fates[id].isChanged;
                if (fates[id].use != 0) {
                    junction.leaving.push_back({id, isReversed});
                }
            }
        }
        for (const OldEdge& edge : overlay.m_edges) {
            for (const EdgeEnd end : {EdgeEnd::Start, EdgeEnd::End}) {
                const SpatialId node = nodeOf(cell, {edge.id}, end);
                const CellVertex at = cell.spatials.at(node).vertices.front();
                m_junctions[{at.x, at.y}].node = node;
            }
        }
    }

    void run()
    {
        m_overlay.m_links.assign(m_pieces.size(), {});
        std::map<SpatialId, std::vector<SpatialLink>> parts;
        for (const OldEdge& edge : m_overlay.m_edges) {
            if (std::vector<SpatialLink> links = divide(edge); links.size() > 1) {
                parts[edge.id] = std::move(links);
            }
        }
        for (CellFeature& feature : m_cell.features) {
            relink(feature, parts);
        }
        // Closed lines with no node on them come last, and start anywhere.
        for (const bool needsNode : {true, false}) {
            for (std::size_t id = 0; id < m_pieces.size(); ++id) {
                for (const Use use : {Use{id, false}, Use{id, true}}) {
                    if (m_fates[id].use != 0 && m_overlay.m_links[id].empty() && (!needsNode || isNode(startOf(use)))) {
                        addNewEdge(use);
                    }
                }
            }
        }
    }

private:
    /// Not every reader takes a record of more than 99,999 bytes.
    static constexpr std::size_t mostVertices = 6000;

    struct Junction {
        /// The pieces that are used.
        std::vector<Use> leaving;
        bool isChanged = false;
        std::optional<SpatialId> node;
    };

    Point startOf(Use use) const
    {
        return use.isReversed ? m_pieces[use.piece].points.back() : m_pieces[use.piece].points.front();
    }
    Point endOf(Use use) const { return startOf({use.piece, !use.isReversed}); }

    bool isNode(Point point) const
    {
        const auto& [leaving, isChanged, node] = m_junctions.at(positionKey(point));
        return node || leaving.size() != 2 || m_fates[leaving[0].piece].use != m_fates[leaving[1].piece].use ||
               m_pieces[leaving[0].piece].edges != m_pieces[leaving[1].piece].edges;
    }

    SpatialId nodeAt(Point point)
    {
        std::optional<SpatialId>& node = m_junctions[positionKey(point)].node;
        if (!node) {
            node = m_cell.add(SpatialKind::ConnectedNode, {{vertexOf(point)}});
        }
        return *node;
    }

    static CellVertex vertexOf(Point point)
    {
        return {static_cast<std::int32_t>(point.x), static_cast<std::int32_t>(point.y)};
    }

    /// Whether a used line comes so near to a stretch that straightening it might cross that line.
    bool isCrowded(std::span<const Point> stretch) const
    {
        constexpr double clearSteps = 2;
        const Segment chord{stretch.front(), stretch.back()};
        bool crowded = false;
        m_overlay.m_index.forSegments(chord.bounds().grown(clearSteps), [&](const Segment& other) {
            for (const Point end : {other.from, other.to}) {
                crowded =
                    crowded || (m_fates[other.line].use != 0 && distance(end, chord.nearestTo(end)) < clearSteps &&
                                std::ranges::find(stretch, end) == stretch.end());
            }
            crowded = crowded || (m_fates[other.line].use != 0 && ((other.from == chord.from && other.to == chord.to) ||
                                                                   (other.to == chord.from && other.from == chord.to)));
        });
        return crowded || chord.from == chord.to;
    }

    /// The line of some pieces, without the vertices that it gained from lines that are not used.
    Polyline lineOf(std::span<const Use> uses, std::span<const Point> ownInOrder) const
    {
        Polyline noded{startOf(uses.front())};
        for (const Use use : uses) {
            const Polyline& points = m_pieces[use.piece].points;
            if (use.isReversed) {
                noded.insert(noded.end(), points.rbegin() + 1, points.rend());
            } else {
                noded.insert(noded.end(), points.begin() + 1, points.end());
            }
        }
        Polyline line{noded.front()};
        for (std::size_t first = 0, last = 1; last < noded.size(); ++last) {
            if (last + 1 == noded.size() ||
                std::ranges::binary_search(ownInOrder, positionKey(noded[last]), {}, positionKey)) {
                const auto stretch = std::span(noded).subspan(first, last - first + 1);
                const auto kept = stretch.size() > 2 && isCrowded(stretch) ? stretch.subspan(1) : stretch.last(1);
                line.insert(line.end(), kept.begin(), kept.end());
                first = last;
            }
        }
        return line;
    }

    SpatialLink addEdge(const Polyline& line, SpatialId start, SpatialId end, const CellAttributes& attributes)
    {
        Spatial edge{.links = {{.target = start, .end = EdgeEnd::Start}, {.target = end, .end = EdgeEnd::End}},
                     .attributes = attributes};
        std::transform(line.begin() + 1, line.end() - 1, std::back_inserter(edge.vertices), vertexOf);
        return {m_cell.add(SpatialKind::VectorEdge, std::move(edge)), Orientation::Forward};
    }

    void assign(std::span<const Use> uses, const SpatialLink& link)
    {
        for (const Use use : uses) {
            m_overlay.m_links[use.piece].push_back(use.isReversed ? reversed(link) : link);
        }
    }

    std::vector<SpatialLink> divide(const OldEdge& edge)
    {
        std::vector<std::span<const Use>> runs;
        const std::span uses = edge.uses;
        for (std::size_t first = 0, next = 1; next <= uses.size(); ++next) {
            const Point at = endOf(uses[next - 1]);
            if (next == uses.size() ||
                ((m_fates[uses[next - 1].piece].use != 0 || m_fates[uses[next].piece].use != 0) &&
                 m_junctions.at(positionKey(at)).isChanged && isNode(at))) {
                runs.push_back(uses.subspan(first, next - first));
                first = next;
            }
        }
        m_overlay.m_origins[edge.id] = edge.id;
        if (runs.size() < 2) {
            assign(uses, {edge.id, Orientation::Forward});
            return {};
        }
        Polyline own = stepsOf(m_cell, {edge.id});
        std::ranges::sort(own, {}, positionKey);
        std::vector<SpatialLink> links;
        for (const std::span<const Use>& run : runs) {
            const SpatialId start =
                &run == &runs.front() ? nodeOf(m_cell, {edge.id}, EdgeEnd::Start) : nodeAt(startOf(run.front()));
            const SpatialId end =
                &run == &runs.back() ? nodeOf(m_cell, {edge.id}, EdgeEnd::End) : nodeAt(endOf(run.back()));
            links.push_back(addEdge(lineOf(run, own), start, end, m_cell.spatials.at(edge.id).attributes));
            assign(run, links.back());
            m_overlay.m_origins[links.back().target] = edge.id;
        }
        return links;
    }

    static void relink(CellFeature& feature, const std::map<SpatialId, std::vector<SpatialLink>>& parts)
    {
        std::vector<SpatialLink> links;
        for (SpatialLink link : feature.links) {
            const auto found = parts.find(link.target);
            const std::size_t count = found != parts.end() ? found->second.size() : 1;
            for (std::size_t i = 0; i < count; ++i) {
                if (found != parts.end()) {
                    link.target = found->second[link.orientation == Orientation::Reverse ? count - 1 - i : i].target;
                }
                links.push_back(link);
            }
        }
        feature.links = std::move(links);
    }

    void addNewEdge(Use first)
    {
        std::vector<Use> uses{first};
        const SpatialId start = nodeAt(startOf(first));
        for (std::size_t size = m_pieces[first.piece].points.size();
             size < mostVertices && !isNode(endOf(uses.back()));) {
            const std::vector<Use>& leaving = m_junctions.at(positionKey(endOf(uses.back()))).leaving;
            uses.push_back(leaving[leaving[0].piece == uses.back().piece ? 1 : 0]);
            size += m_pieces[uses.back().piece].points.size();
        }
        assign(uses, addEdge(lineOf(uses, m_overlay.m_shapeVertices), start, nodeAt(endOf(uses.back())), {}));
    }

    Overlay& m_overlay;
    const std::vector<Piece>& m_pieces;
    Cell& m_cell;
    std::span<const Fate> m_fates;
    std::map<std::pair<double, double>, Junction> m_junctions;
};

void Overlay::commit(Cell& cell, std::span<const Fate> fates)
{
    Committer(*this, cell, fates).run();
}

} // namespace leadline
