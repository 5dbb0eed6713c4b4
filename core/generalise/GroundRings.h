#pragma once

#include "core/base/MadeOnDemand.h"
#include "core/generalise/Ground.h"

namespace leadline {

/// The chains of plain ground, joined into rings without being copied. Ground that touches itself counts as joined.
class GroundRings {
public:
    struct Loop {
        std::vector<const Ground::Chain*> chains;
        Box bounds;
        Fingerprint print;
        double lengthMetres = 0;
        /// Negative for a hole.
        double areaSquareMetres = 0;

        Ring points() const;
        bool surrounds(Point point) const;
        /// Whether a circle fits inside, whichever way it runs.
        bool holdsCircle(double radiusMetres) const;
    };

    explicit GroundRings(Ground plain);

    const Ground& ground() const { return m_ground; }
    /// From west to east.
    const std::vector<Loop>& loops() const { return m_loops; }
    /// Where the boundary touches itself.
    const std::vector<Point>& pinches() const { return m_pinches; }

    /// The smallest outer ring round a point. Null if there is none.
    const Loop* shellAround(Point point) const;
    /// Visits the chains that come into the box, each with its ring.
    template <typename Visit>
    void forChains(const Box& box, Visit visit) const
    {
        m_ground.forChains(box, m_ground.grid().tileAt(box.centre()).column,
                           [&](const Ground::Chain& chain) { visit(chain, loopOf(chain)); });
    }

    Polygons polygons() const;

private:
    using LoopOfChain = MadeOnDemand<std::vector<std::pair<const Ground::Chain*, const Loop*>>>;

    const Loop& loopOf(const Ground::Chain& chain) const;

    Ground m_ground;
    std::vector<Loop> m_loops;
    std::vector<Point> m_pinches;
    std::unique_ptr<LoopOfChain> m_loopOfChain = std::make_unique<LoopOfChain>();
    BoxTree m_tree;
};

std::shared_ptr<const GroundRings> ringsOf(const Ground& plain, const Recall& recall);

} // namespace leadline
