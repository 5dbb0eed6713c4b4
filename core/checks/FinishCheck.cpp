#include "core/checks/FinishCheck.h"

#include "core/checks/DangerCheck.h"
#include "core/checks/HiddenShoals.h"
#include "core/checks/LayerTopology.h"
#include "core/checks/LegibilityCheck.h"
#include "core/checks/Places.h"
#include "core/checks/S58Checks.h"
#include "core/checks/SoundingCheck.h"

namespace leadline {

FinishCheck::FinishCheck(const LayerIndex& index, FinishChecks checks, const Progress& progress)
    : m_index(index), m_checks(std::move(checks)), m_recall(m_checks.recall.value_or(Recall()))
{
    const ChartLayers& layers = index.layers;
    const auto checkAreas = [&] {
        const LayerRecall known(layers, m_recall);
        m_isOnTop = areasOnTop(index, known);
        m_ofLines = findS58FaultsOfLines(index, m_isOnTop, known);
        progress.throwIfCancelled();
        append(m_ofLines, findUnflaggedDangers(index));
    };
    std::vector<Finding> illegible;
    together(checkAreas, [&] {
        if (m_checks.legibility) {
            illegible = findIllegibleLines(layers.contours, {*m_checks.legibility, layers.scale}, m_recall);
            append(illegible, findDenseVertices(layers.contours, layers.scale));
        }
        index.areas.indexAll();
    });
    append(m_ofLines, illegible);
}

std::vector<Finding> FinishCheck::withFigures(const Progress& progress) const
{
    std::vector<Finding> hidden;
    const auto findHidden = [&] {
        if (const ScaledSoundings* sheet = m_checks.sheet; m_checks.figures && sheet != nullptr) {
            hidden = m_index.layers.isForeign()
                         ? describeHiddenShoals(m_index, *sheet, m_checks.confidence, progress)
                         : watchForHiddenShoals(m_index, *sheet, m_checks.confidence, m_recall, progress);
        }
    };
    std::vector<Finding> findings = m_ofLines;
    together(findHidden, [&] {
        const std::vector<const AreaFeature*> areas = areasOfSoundings(m_index);
        append(findings, findMisplacedSoundings(m_index, m_isOnTop, areas));
        if (m_checks.figures) {
            append(findings, findFaultyFigures(m_index, areas));
            append(findings, findShoalsWithoutSounding(m_index, m_isOnTop));
        }
    });
    append(findings, hidden);
    return findings;
}

} // namespace leadline
