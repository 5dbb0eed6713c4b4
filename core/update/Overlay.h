#pragma once

#include "core/base/SegmentIndex.h"
#include "core/cell/Cell.h"

namespace leadline {

/// Some features of a cell and some new shapes, laid over one another in the cell's steps. Their outlines are cut into
/// pieces that meet at their ends only, and each piece knows exactly what lies on either side of it.
/// Features and shapes are its layers, numbered in that order.
class Overlay {
public:
    using Layer = std::uint32_t;
    /// In order.
    using Layers = std::vector<Layer>;

    struct Piece {
        Polyline points;
        /// The areas on either side, and the line features that run along it.
        Layers left = {};
        Layers right = {};
        Layers along = {};
        /// The cell's edges that it is part of: none if it is new.
        std::vector<std::size_t> edges = {};
    };

    /// What is to become of a piece.
    struct Fate {
        /// 0 if none of the features will use it. Pieces of different uses never become one edge.
        int use = 0;
        bool isChanged = false;
    };

    Overlay(const Cell& cell, std::vector<std::size_t> features, const std::vector<std::vector<Ring>>& shapes);

    /// The places in the cell of the features, which are the first layers.
    const std::vector<std::size_t>& features() const { return m_features; }
    const std::vector<Piece>& pieces() const { return m_pieces; }

    /// Gives the cell edges for the pieces that are used. Its own edges are cut only where a changed piece meets them,
    /// and every feature that used such an edge, of whatever class, then uses its parts.
    void commit(Cell& cell, std::span<const Fate> fates);
    /// After commit(): the edge that holds a used piece, running the same way. Of several, that of the feature.
    SpatialLink linkOf(std::size_t piece, std::optional<Layer> feature) const;
    /// After commit(): the cell's earlier edge that an edge is, or is part of.
    std::optional<SpatialId> originOf(SpatialId edge) const;

private:
    struct Use {
        std::size_t piece;
        bool isReversed;
    };
    struct OldEdge {
        SpatialId id;
        Layers users = {};
        std::vector<Use> uses = {};
    };
    class Committer;

    void cutIntoPieces(const std::vector<Polyline>& lines, const std::vector<Layers>& outlineOf);
    void findSides(const std::vector<Layers>& outlineOf);

    std::vector<std::size_t> m_features;
    std::vector<OldEdge> m_edges;
    std::vector<Piece> m_pieces;
    SegmentIndex m_index;
    /// The vertices that the shapes had before noding, in order.
    std::vector<Point> m_shapeVertices;
    /// For each piece, a link for each of its edges, or one for a new piece.
    std::vector<std::vector<SpatialLink>> m_links;
    std::map<SpatialId, SpatialId> m_origins;
};

/// The same edge, run the other way.
SpatialLink reversed(SpatialLink link);
/// An edge in steps, as the link runs along it.
Polyline stepsOf(const Cell& cell, const SpatialLink& edge);

} // namespace leadline
