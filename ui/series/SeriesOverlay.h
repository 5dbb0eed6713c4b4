#pragma once

#include "ui/document/ViewState.h"
#include "ui/series/SeriesState.h"
#include "ui/window/Files.h"

namespace leadline {

/// Keeps the chart view's surroundings up to date: the grid of a series over the open survey, and the neighbours of a
/// cell's project, however that was opened.
class SeriesOverlay : public QObject {
    Q_OBJECT

public:
    SeriesOverlay(Document& document, ViewState& view, Files& files, QObject* parent);

    /// @param grid Which scale's cells to draw. A state with no plan takes them away.
    void showGrid(const SeriesState& state, std::size_t grid);
    /// Opens the project unless it is open, and then shows the place, if there is one.
    void open(const QString& project, std::optional<Point> degrees);
    bool isBusy() const { return m_runner.isBusy(); }

private:
    void refresh();
    void showPlace();

    Document& m_document;
    ViewState& m_view;
    Files& m_files;
    SeriesState m_state;
    std::size_t m_grid = 0;
    QString m_awaitedProject;
    std::optional<Point> m_awaitedDegrees;
    JobRunner m_runner;
};

} // namespace leadline
