#pragma once

#include "ui/series/SeriesOverlay.h"

#include <QDialog>

class QLabel;
class QProgressBar;

namespace leadline {

class CellBrowser;
class SeriesForm;

/// Plans and runs a series, beside the main window, which stays usable. A run goes on when it is closed.
class SeriesDialog : public QDialog {
    Q_OBJECT

public:
    SeriesDialog(Document& document, Files& files, SeriesOverlay& overlay, QWidget* parent);
    ~SeriesDialog() override;

    const SeriesState& state() const { return m_state; }
    bool isBusy() const { return m_runner.isBusy() || m_looks.isBusy(); }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QLayout* makeButtons();
    void openFolder();
    /// Finds out how the cells stand now.
    void look();
    void showState(SeriesState state);
    void enableControls();
    /// The open cell's edits are saved first.
    void afterSaving(const std::function<void()>& then);
    void start(bool makesCells);
    JobRunner::Finish run(const QString& folder, const series::Request& request, bool makesCells, bool onSlurm,
                          const Progress& progress);
    /// From the job's thread.
    void post(const SeriesState& state, std::size_t done, std::size_t all);
    void askHowToRead(const ChoiceNeeded& choice, bool makesCells);
    void editCell(std::optional<Point> degrees);

    Document& m_document;
    Files& m_files;
    SeriesOverlay& m_overlay;
    SeriesState m_state;
    SeriesForm* m_form;
    CellBrowser* m_browser;
    QLabel* m_status;
    QProgressBar* m_progress;
    QPushButton* m_plan = nullptr;
    QPushButton* m_run = nullptr;
    QPushButton* m_cancel = nullptr;
    QPushButton* m_edit = nullptr;
    JobRunner m_looks;
    JobRunner m_runner;
};

} // namespace leadline
