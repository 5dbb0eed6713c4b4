#pragma once

#include "core/checks/LayerCheck.h"
#include "core/checks/PolygonIndex.h"

namespace leadline {

/// checkFinish() in two steps, so that a chart's lines can be checked while its figures are being chosen.
class FinishCheck {
public:
    /// Checks the lines and areas. The index, and the sheet in the checks, must outlive this.
    FinishCheck(const LayerIndex& index, FinishChecks checks, const Progress& progress);

    /// All findings, with those on the figures that the layers have now.
    std::vector<Finding> withFigures(const Progress& progress) const;

private:
    const LayerIndex& m_index;
    FinishChecks m_checks;
    Recall m_recall;
    std::vector<bool> m_isOnTop;
    std::vector<Finding> m_ofLines;
};

} // namespace leadline
