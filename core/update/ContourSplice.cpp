#include "core/update/ContourSplice.h"

#include "core/update/Noding.h"

namespace leadline {

namespace {

struct ContourEdge {
    SpatialLink link;
    Polyline steps;
    /// The feature that had it, if one did.
    std::optional<Overlay::Layer> layer;
};

/// Runs of edges that follow on. They end wherever other than two meet.
std::vector<std::vector<ContourEdge>> chainsOf(const std::vector<ContourEdge>& edges)
{
    std::map<std::pair<double, double>, std::vector<std::size_t>> meeting;
    for (std::size_t id = 0; id < edges.size(); ++id) {
        meeting[positionKey(edges[id].steps.front())].push_back(id);
        meeting[positionKey(edges[id].steps.back())].push_back(id);
    }
    const auto turn = [](ContourEdge& edge) {
        edge.link = reversed(edge.link);
        std::ranges::reverse(edge.steps);
    };
    std::vector<bool> done(edges.size());
    std::vector<std::vector<ContourEdge>> chains;
    for (std::size_t first = 0; first < edges.size(); ++first) {
        if (done[first]) {
            continue;
        }
        done[first] = true;
        std::vector<ContourEdge>& chain = chains.emplace_back(1, edges[first]);
        for (int end = 0; end < 2; ++end) {
            for (;;) {
                const Point at = chain.back().steps.back();
                const std::vector<std::size_t>& met = meeting.at(positionKey(at));
                const std::size_t next = done[met.front()] ? met.back() : met.front();
                if (met.size() != 2 || done[next]) {
                    break;
                }
                done[next] = true;
                if (chain.emplace_back(edges[next]).steps.front() != at) {
                    turn(chain.back());
                }
            }
            std::ranges::reverse(chain);
            std::ranges::for_each(chain, turn);
        }
    }
    return chains;
}

/// A new contour is shown at the same scales as the chart's own of its level.
CellFeature blankContour(const Cell& cell, double levelMetres)
{
    CellFeature contour{ObjectClass::Depcnt, Primitive::Line};
    contour.attributes.setNumber("VALDCO", levelMetres);
    const auto model = std::ranges::find_if(cell.features, [&](const CellFeature& feature) {
        return feature.objectClass == ObjectClass::Depcnt && feature.attributes.number("VALDCO") == levelMetres;
    });
    if (model != cell.features.end() && model->attributes.number("SCAMIN")) {
        contour.attributes.setNumber("SCAMIN", model->attributes.number("SCAMIN"));
    }
    return contour;
}

std::optional<Overlay::Layer> mainGiverOf(const std::vector<ContourEdge>& chain)
{
    std::map<Overlay::Layer, double> lengths;
    for (const ContourEdge& edge : chain) {
        if (edge.layer) {
            lengths[*edge.layer] += lengthOf(edge.steps);
        }
    }
    const auto most = std::ranges::max_element(lengths, {}, [](const auto& entry) { return entry.second; });
    return most != lengths.end() ? std::optional(most->first) : std::nullopt;
}

class ContourSplicer {
public:
    ContourSplicer(CellEditor& editor, const Overlay& overlay, std::span<const ContourFate> fates)
        : m_editor(editor), m_overlay(overlay), m_fates(fates)
    {
        for (std::size_t id = 0; id < fates.size(); ++id) {
            for (const Overlay::Layer layer : overlay.pieces()[id].along) {
                if (!keeps(id, layer)) {
                    m_cut.insert(layer);
                }
            }
        }
        for (std::size_t id = 0; id < fates.size(); ++id) {
            gather(id);
        }
    }

    void run()
    {
        for (const auto& [level, edges] : m_edges) {
            const CellFeature blank = level ? blankContour(m_editor.cell(), *level) : CellFeature{};
            std::vector<std::vector<ContourEdge>> chains = chainsOf(edges);
            std::ranges::stable_sort(chains, std::greater(), &std::vector<ContourEdge>::size);
            for (const std::vector<ContourEdge>& chain : chains) {
                const std::optional<Overlay::Layer> giver = mainGiverOf(chain);
                CellFeature contour = giver ? featureOf(*giver) : blank;
                contour.links.clear();
                std::ranges::transform(chain, std::back_inserter(contour.links), &ContourEdge::link);
                if (giver && m_cut.erase(*giver) > 0) {
                    featureOf(*giver) = std::move(contour);
                } else {
                    m_editor.add(std::move(contour));
                }
            }
        }
        for (const Overlay::Layer layer : m_cut) {
            m_editor.remove(m_overlay.features()[layer]);
        }
    }

private:
    CellFeature& featureOf(Overlay::Layer layer) const { return m_editor.cell().features[m_overlay.features()[layer]]; }
    std::optional<double> levelOf(Overlay::Layer layer) const { return featureOf(layer).attributes.number("VALDCO"); }

    bool keeps(std::size_t piece, Overlay::Layer layer) const
    {
        return !m_fates[piece].isChanged ||
               (m_fates[piece].levelMetres && m_fates[piece].levelMetres == levelOf(layer));
    }

    void gather(std::size_t piece)
    {
        bool isDrawn = false;
        for (const Overlay::Layer layer : m_overlay.pieces()[piece].along) {
            isDrawn = isDrawn || keeps(piece, layer);
            if (keeps(piece, layer) && m_cut.contains(layer)) {
                const SpatialLink link = m_overlay.linkOf(piece, layer);
                const std::vector<SpatialLink>& own = featureOf(layer).links;
                const auto asItWas = std::ranges::find(own, link.target, &SpatialLink::target);
                add(levelOf(layer), asItWas != own.end() ? *asItWas : link, layer);
            }
        }
        if (const ContourFate& fate = m_fates[piece]; !isDrawn && fate.isChanged && fate.levelMetres) {
            const SpatialLink link = m_overlay.linkOf(piece, std::nullopt);
            add(fate.levelMetres, fate.hasShoalOnLeft ? link : reversed(link), std::nullopt);
        }
    }

    void add(std::optional<double> level, const SpatialLink& link, std::optional<Overlay::Layer> layer)
    {
        if (m_seen.emplace(level, link.target).second) {
            m_edges[level].push_back({link, stepsOf(m_editor.cell(), link), layer});
        }
    }

    CellEditor& m_editor;
    const Overlay& m_overlay;
    std::span<const ContourFate> m_fates;
    /// The features that lose a piece.
    std::set<Overlay::Layer> m_cut;
    std::set<std::pair<std::optional<double>, SpatialId>> m_seen;
    std::map<std::optional<double>, std::vector<ContourEdge>> m_edges;
};

} // namespace

void spliceContours(CellEditor& editor, const Overlay& overlay, std::span<const ContourFate> fates)
{
    ContourSplicer(editor, overlay, fates).run();
}

} // namespace leadline
