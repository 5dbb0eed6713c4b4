#pragma once

#include "core/exchange/ExchangeSet.h"
#include "ui/document/JobRunner.h"

#include <QDialog>

#include <array>

class QLabel;
class QPushButton;
class QTreeWidget;

namespace leadline {

/// Checks an exchange set beside the open project, and lists what it finds.
class SetCheckDialog : public QDialog {
    Q_OBJECT

public:
    /// @param path As checkExchangeSet() takes it.
    SetCheckDialog(QString path, QWidget* parent);

    bool isBusy() const { return m_runner.isBusy(); }

Q_SIGNALS:
    /// @param degrees The places to look at. There may be none.
    void cellRequested(const QString& path, const std::vector<leadline::Point>& degrees);

private:
    /// @param writesCatalogue Whether a new catalogue is written first.
    void check(bool writesCatalogue);
    void showReport(SetReport report);
    void showSelected(qsizetype file);
    void askToWriteCatalogue();
    void askToSaveFindings();
    void updateButtons();
    const SetFinding* selected() const;

    QString m_path;
    std::optional<SetReport> m_report;
    QLabel* m_summary;
    QTreeWidget* m_findings;
    /// For the one or two cells of the selected finding.
    std::array<QPushButton*, 2> m_show{};
    QPushButton* m_again = nullptr;
    QPushButton* m_catalogue = nullptr;
    QPushButton* m_save = nullptr;
    JobRunner m_runner;
};

} // namespace leadline
