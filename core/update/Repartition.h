#pragma once

#include "core/update/CellEditor.h"
#include "core/update/Overlay.h"

#include <functional>

namespace leadline {

/// Hands the ground of an overlay's area features out anew. A feature keeps its identity for the largest part that is
/// left of it, and one whose ground is the same is not touched.
class Repartition {
public:
    /// A feature of the overlay by its layer or, from the number of those on, a kind of new ground.
    using Owner = std::uint32_t;

    struct Rules {
        /// Who gets the ground that lies in these layers.
        std::function<std::vector<Owner>(const Overlay::Layers&)> ownersOf;
        /// A feature for a kind of new ground, with no geometry.
        std::function<CellFeature(Owner)> featureFor;
        /// Whether new ground may become part of a feature beside it.
        std::function<bool(Owner ground, Owner feature)> mayJoin = {};
        /// Two features that have become one: the first's attributes, amended. Nothing if they must stay apart.
        std::function<std::optional<CellAttributes>(const CellAttributes&, const CellAttributes&)> merged = {};
    };

    Repartition(CellEditor& editor, const Overlay& overlay, Rules rules);

    /// True also if there is none. Simplifying and rounding leave slivers where an outline is laid over its own earlier
    /// copy.
    bool newGroundIsThinnerThan(double steps) const;
    /// For each piece: use 1 if it will bound an area, and whether the ground on either side changes hands.
    std::vector<Overlay::Fate> fates() const;
    /// After the overlay's commit().
    void apply();

private:
    struct Side {
        std::size_t piece;
        bool isRight;
    };
    /// Connected ground of one owner, or of several once they have joined.
    struct Part {
        Owner owner;
        std::vector<Side> sides;
        double area = 0;
        bool isLargest = false;
        CellAttributes attributes = {};
        std::optional<std::size_t> joinedTo = {};
    };

    bool isOld(Owner owner) const { return owner < m_overlay.features().size(); }
    const CellFeature& featureOf(Owner owner) const { return m_editor.cell().features[m_overlay.features()[owner]]; }
    /// The new owners on the left and the right of a piece. Notes where they differ from the old.
    std::array<std::set<Owner>, 2> noteOwnersBeside(std::size_t id);
    void findParts(Owner owner, const std::vector<Side>& sides);
    std::size_t leaderOf(std::size_t part) const;
    void joinNeighbours();
    void join(std::size_t ground, std::size_t old);
    std::vector<std::vector<SpatialLink>> linksOf(const std::vector<std::pair<Side, Owner>>& sides) const;

    CellEditor& m_editor;
    const Overlay& m_overlay;
    Rules m_rules;
    std::vector<Overlay::Fate> m_fates;
    /// The old features that lose or gain ground.
    std::set<Owner> m_changed;
    std::vector<Part> m_parts;
    /// For each piece, the parts on its left and on its right.
    std::vector<std::array<std::vector<std::size_t>, 2>> m_beside;
    /// For each piece, how many features that are no part of the change it bounds.
    std::vector<int> m_bystanders;
    /// How the features used the cell's edges, by edge and layer.
    std::map<std::pair<SpatialId, Owner>, SpatialLink> m_oldLinks;
};

} // namespace leadline
