#pragma once

#include "core/cell/S57File.h"
#include "core/project/Output.h"

namespace leadline {

/// Writes an existing chart in other formats, as it is. The chart is its maker's: what is wrong with it is marked in
/// a drawn output, and does not stop it.
class ChartConverter {
public:
    /// @throws InputError if it is a damaged cell.
    explicit ChartConverter(SurveyFile file, const Progress& progress = {});

    /// Nothing if the chart is no cell.
    const std::optional<ReadCell>& cell() const { return m_cell; }
    /// For a sheet's title and safety contour.
    void adjustSettings(std::function<ChartSettings(const ChartSettings&)> adjust) { m_adjust = std::move(adjust); }

    /// @returns Notes for the user.
    /// @throws InputError
    QStringList writeTo(const QString& path, const SheetWriter& writeSheet, const Progress& progress = {});

private:
    SurveyFile m_file;
    std::optional<ReadCell> m_cell;
    std::function<ChartSettings(const ChartSettings&)> m_adjust;
    /// The chart as the window would show it, for the outputs that are drawn or hold only its bathymetry.
    std::optional<Compilation> m_shown;
};

} // namespace leadline
