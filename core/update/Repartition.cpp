#include "core/update/Repartition.h"

#include "core/update/RingTracing.h"

namespace leadline {

Repartition::Repartition(CellEditor& editor, const Overlay& overlay, Rules rules)
    : m_editor(editor), m_overlay(overlay), m_rules(std::move(rules)), m_fates(overlay.pieces().size()),
      m_beside(overlay.pieces().size()), m_bystanders(overlay.pieces().size())
{
    std::map<Owner, std::vector<Side>> outlines;
    std::set<Owner> involved;
    for (std::size_t id = 0; id < overlay.pieces().size(); ++id) {
        const std::array<std::set<Owner>, 2> owners = noteOwnersBeside(id);
        for (const bool isRight : {false, true}) {
            for (const Owner owner : owners[isRight ? 1 : 0]) {
                if (!owners[isRight ? 0 : 1].contains(owner)) {
                    outlines[owner].push_back({id, isRight});
                    if (m_fates[id].isChanged) {
                        involved.insert(owner);
                    }
                }
            }
        }
    }
    for (const auto& [owner, sides] : outlines) {
        if (involved.contains(owner) || m_changed.contains(owner)) {
            findParts(owner, sides);
            continue;
        }
        for (const Side side : sides) {
            ++m_bystanders[side.piece];
        }
    }
    joinNeighbours();
    for (Owner layer = 0; isOld(layer); ++layer) {
        for (const SpatialLink& link : featureOf(layer).links) {
            m_oldLinks[{link.target, layer}] = link;
        }
    }
}

std::array<std::set<Repartition::Owner>, 2> Repartition::noteOwnersBeside(std::size_t id)
{
    const Overlay::Piece& piece = m_overlay.pieces()[id];
    std::array<std::set<Owner>, 2> owners;
    for (const bool isRight : {false, true}) {
        const Overlay::Layers& layers = isRight ? piece.right : piece.left;
        const std::vector<Owner> now = m_rules.ownersOf(layers);
        std::set<Owner>& ofSide = owners[isRight ? 1 : 0] = {now.begin(), now.end()};
        std::vector<Owner> differing;
        std::set_symmetric_difference(layers.begin(), std::ranges::lower_bound(layers, m_overlay.features().size()),
                                      ofSide.begin(), ofSide.end(), std::back_inserter(differing));
        m_changed.insert(differing.begin(), differing.end());
        m_fates[id].isChanged = m_fates[id].isChanged || !differing.empty();
    }
    return owners;
}

void Repartition::joinNeighbours()
{
    for (const auto& [left, right] : m_beside) {
        for (const std::size_t a : left) {
            for (const std::size_t b : right) {
                join(a, b);
                join(b, a);
            }
        }
    }
}

void Repartition::findParts(Owner owner, const std::vector<Side>& sides)
{
    std::vector<Polyline> lines;
    for (const Side side : sides) {
        Polyline& line = lines.emplace_back(m_overlay.pieces()[side.piece].points);
        if (side.isRight) {
            std::ranges::reverse(line);
        }
    }
    const auto first = std::ssize(m_parts);
    for (const TracedArea& area : traceAreas(lines)) {
        Part& part = m_parts.emplace_back(Part{owner, {}, areaOf(area.polygon)});
        part.attributes = isOld(owner) ? featureOf(owner).attributes : m_rules.featureFor(owner).attributes;
        for (const std::vector<std::size_t>& ring : area.rings) {
            for (const std::size_t line : ring) {
                part.sides.push_back(sides[line]);
                m_beside[sides[line].piece][sides[line].isRight ? 1 : 0].push_back(m_parts.size() - 1);
            }
        }
    }
    if (first < std::ssize(m_parts)) {
        std::ranges::max_element(m_parts.begin() + first, m_parts.end(), {}, &Part::area)->isLargest = true;
    }
}

std::size_t Repartition::leaderOf(std::size_t part) const
{
    while (m_parts[part].joinedTo) {
        part = *m_parts[part].joinedTo;
    }
    return part;
}

void Repartition::join(std::size_t ground, std::size_t old)
{
    std::size_t leader = leaderOf(old);
    std::size_t follower = leaderOf(ground);
    if (isOld(m_parts[ground].owner) || !isOld(m_parts[old].owner) || leader == follower || !m_rules.mayJoin ||
        !m_rules.mayJoin(m_parts[ground].owner, m_parts[old].owner)) {
        return;
    }
    const auto rank = [&](std::size_t id) {
        return std::tuple(isOld(m_parts[id].owner), m_parts[id].isLargest, m_parts[id].area);
    };
    if (rank(follower) > rank(leader)) {
        std::swap(leader, follower);
    }
    if (auto attributes = m_rules.merged(m_parts[leader].attributes, m_parts[follower].attributes)) {
        m_parts[leader].attributes = std::move(*attributes);
        m_parts[follower].joinedTo = leader;
        m_changed.insert(m_parts[old].owner);
    }
}

bool Repartition::newGroundIsThinnerThan(double steps) const
{
    return std::ranges::all_of(m_parts, [&](const Part& part) {
        double perimeter = 0;
        for (const Side side : part.sides) {
            perimeter += lengthOf(m_overlay.pieces()[side.piece].points);
        }
        return isOld(part.owner) || part.area < steps * perimeter / 2;
    });
}

std::vector<Overlay::Fate> Repartition::fates() const
{
    std::vector<Overlay::Fate> fates = m_fates;
    for (std::size_t id = 0; id < fates.size(); ++id) {
        std::array<std::set<std::size_t>, 2> leaders;
        for (const std::size_t side : {0U, 1U}) {
            for (const std::size_t part : m_beside[id][side]) {
                leaders[side].insert(leaderOf(part));
            }
        }
        fates[id].use = leaders[0] != leaders[1] || m_bystanders[id] > 0 ? 1 : 0;
        // A border between two old features goes when they merge.
        fates[id].isChanged = fates[id].isChanged || (fates[id].use == 0 && !leaders[0].empty());
    }
    return fates;
}

/// The links of each connected area within some sides.
std::vector<std::vector<SpatialLink>> Repartition::linksOf(const std::vector<std::pair<Side, Owner>>& sides) const
{
    std::vector<SpatialLink> links;
    std::vector<Polyline> lines;
    std::set<std::pair<SpatialId, Orientation>> seen;
    for (const auto& [side, owner] : sides) {
        SpatialLink link = m_overlay.linkOf(side.piece, isOld(owner) ? std::optional(owner) : std::nullopt);
        link = side.isRight ? reversed(link) : link;
        if (!seen.emplace(link.target, link.orientation).second) {
            continue;
        }
        if (const std::optional<SpatialId> origin = m_overlay.originOf(link.target)) {
            // New ground takes over from the feature that lay on this side.
            const Overlay::Piece& piece = m_overlay.pieces()[side.piece];
            for (const Overlay::Layer layer : side.isRight ? piece.right : piece.left) {
                if (const auto old = m_oldLinks.find({*origin, layer}); old != m_oldLinks.end()) {
                    link.boundary = old->second.boundary;
                    link.masking = old->second.masking;
                }
            }
        }
        lines.push_back(stepsOf(m_editor.cell(), link));
        links.push_back(link);
    }
    std::vector<std::vector<SpatialLink>> areas;
    for (const TracedArea& area : traceAreas(lines)) {
        std::vector<SpatialLink>& ofArea = areas.emplace_back();
        for (const std::vector<std::size_t>& ring : area.rings) {
            // S-57 has the inside on the right.
            for (auto line = ring.rbegin(); line != ring.rend(); ++line) {
                SpatialLink& link = ofArea.emplace_back(reversed(links[*line]));
                const Boundary outer = link.boundary == Boundary::OuterOnDataLimit ? link.boundary : Boundary::Outer;
                link.boundary = &ring == area.rings.data() ? outer : Boundary::Inner;
            }
        }
    }
    return areas;
}

void Repartition::apply()
{
    std::map<std::size_t, std::vector<std::pair<Side, Owner>>> outlines;
    for (std::size_t id = 0; id < m_parts.size(); ++id) {
        const std::size_t leader = leaderOf(id);
        for (const Side side : m_parts[id].sides) {
            if (std::ranges::none_of(m_beside[side.piece][side.isRight ? 0 : 1],
                                     [&](std::size_t other) { return leaderOf(other) == leader; })) {
                outlines[leader].emplace_back(side, m_parts[id].owner);
            }
        }
    }
    std::set<Owner> gone = m_changed;
    for (const auto& [leader, sides] : outlines) {
        const Part& part = m_parts[leader];
        if (!m_changed.contains(part.owner)) {
            continue;
        }
        for (std::vector<SpatialLink>& links : linksOf(sides)) {
            CellFeature feature = isOld(part.owner) ? featureOf(part.owner) : m_rules.featureFor(part.owner);
            feature.attributes = part.attributes;
            feature.links = std::move(links);
            if (isOld(part.owner) && part.isLargest && gone.erase(part.owner) > 0) {
                m_editor.cell().features[m_overlay.features()[part.owner]] = std::move(feature);
            } else {
                m_editor.add(std::move(feature));
            }
        }
    }
    for (const Owner owner : gone) {
        if (isOld(owner)) {
            m_editor.remove(m_overlay.features()[owner]);
        }
    }
}

} // namespace leadline
