#pragma once

#include "core/project/Draft.h"

namespace leadline {

/// The difference between two drafts: the steps and depths that one has and the other has not.
/// Only a change of triangulation keeps a whole surface.
class DraftChange {
public:
    /// Holds the side of `before`, ready to undo.
    DraftChange(const Draft& before, const Draft& after);

    /// Turns the draft into the other one, and keeps what it takes to turn it back.
    void swapWith(Draft& draft);
    bool isEmpty() const { return m_isEmpty; }
    bool changesOnlySettings() const { return m_changesOnlySettings; }
    /// Roughly, for tests and benchmarks.
    std::size_t depthsHeld() const { return m_draft.surface ? m_draft.surface->depths.size() : m_depths.size(); }

private:
    Draft m_draft; // Less the steps that both have, and without its surface if they have the same mesh.
    std::size_t m_sharedSteps;
    std::vector<VertexId> m_vertices;
    std::vector<double> m_depths;
    bool m_isEmpty;
    bool m_changesOnlySettings;
};

} // namespace leadline
