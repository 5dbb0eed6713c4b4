#include "ui/document/DraftChange.h"

#include "core/base/HilbertOrder.h"

namespace leadline {

DraftChange::DraftChange(const Draft& before, const Draft& after)
    : m_draft(before), m_sharedSteps(std::ranges::mismatch(before.project.steps, after.project.steps).in1 -
                                     before.project.steps.begin()),
      m_isEmpty(before.project == after.project && before.survey == after.survey),
      m_changesOnlySettings(before.surface == after.surface && before.project.steps == after.project.steps &&
                            before.survey == after.survey)
{
    std::vector<Step>& steps = m_draft.project.steps;
    steps.erase(steps.begin(), steps.begin() + static_cast<std::ptrdiff_t>(m_sharedSteps));
    steps.shrink_to_fit();
    if (before.surface->mesh != after.surface->mesh) {
        return;
    }
    m_draft.surface.reset();
    if (before.surface != after.surface) {
        m_vertices = changedVertices(*before.surface, *after.surface);
        m_depths = reordered(before.surface->depths, m_vertices);
    }
}

void DraftChange::swapWith(Draft& draft)
{
    std::vector<Step>& steps = draft.project.steps;
    const auto shared = steps.begin() + static_cast<std::ptrdiff_t>(m_sharedSteps);
    m_draft.project.steps.insert(m_draft.project.steps.begin(), std::make_move_iterator(steps.begin()),
                                 std::make_move_iterator(shared));
    steps.erase(steps.begin(), shared);
    if (!m_draft.surface) {
        std::swap(m_draft.surface, draft.surface);
    }
    if (!m_vertices.empty()) {
        auto surface = std::make_shared<Surface>(*m_draft.surface);
        for (std::size_t i = 0; i < m_vertices.size(); ++i) {
            std::swap(surface->depths[m_vertices[i]], m_depths[i]);
        }
        m_draft.surface = std::move(surface);
    }
    std::swap(m_draft, draft);
}

} // namespace leadline
