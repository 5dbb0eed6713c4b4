#pragma once

#include "core/update/UpdatedChart.h"
#include "ui/document/Document.h"
#include "ui/document/ViewState.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QTreeWidget;
class QTreeWidgetItem;

namespace leadline {

/// Steers the update of an existing chart, lists what changes, and hands out the result.
class UpdatePanel : public QWidget {
    Q_OBJECT

public:
    UpdatePanel(Document& document, ViewState& view, QWidget* parent = nullptr);

    /// The list of changes, as .csv or .json.
    void writeChangesTo(const QString& path);

Q_SIGNALS:
    void exportRequested(const QString& path);
    void done(const QString& message);

private:
    QWidget* makeSwitch();
    QLayout* makeViewRow();
    QLayout* makeEditRow();
    QLayout* makeDates();
    QLayout* makeOutputRow();
    QPushButton* button(const char* id, const QString& text, const std::function<void()>& run,
                        const std::function<bool()>& isUseful);
    const ChartChange* changeOf(const QTreeWidgetItem* item) const;
    /// What would take the selected change's old depth off the chart.
    std::optional<DisproveStep> disproofOfCurrent() const;
    void fill();
    void list(const std::shared_ptr<const UpdatedChart>& edition);
    void goToCurrent();
    void chooseDanger(const QTreeWidgetItem* item);
    QString state() const;

    Document& m_document;
    ViewState& m_view;
    QLabel* m_state;
    QTreeWidget* m_list;
    /// The edition whose changes are listed. May be null.
    std::shared_ptr<const UpdatedChart> m_listed;
    std::vector<std::function<void()>> m_enablers;
};

} // namespace leadline
