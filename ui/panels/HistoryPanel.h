#pragma once

#include "core/project/StepList.h"
#include "ui/document/Document.h"

#include <QWidget>

class QListWidget;

namespace leadline {

/// The project's steps, each of which can be switched off or removed, and the changes since it was opened.
class HistoryPanel : public QWidget {
    Q_OBJECT

public:
    explicit HistoryPanel(Document& document, QWidget* parent = nullptr);

private:
    void list();
    /// @param isOn With nothing, the step is removed.
    void change(int row, std::optional<bool> isOn);

    Document& m_document;
    std::vector<ListedStep> m_steps;
    QListWidget* m_list;
};

} // namespace leadline
