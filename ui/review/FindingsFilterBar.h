#pragma once

#include "ui/review/FindingsModel.h"

#include <QWidget>

class QComboBox;
class QLineEdit;

namespace leadline {

/// The fields that narrow the table of findings.
class FindingsFilterBar : public QWidget {
    Q_OBJECT

public:
    explicit FindingsFilterBar(QWidget* parent = nullptr);

    FindingsFilter filter() const;
    /// The ground that "In view" means.
    void setView(const Box& bounds);

Q_SIGNALS:
    void changed();

private:
    QLineEdit* m_text;
    QComboBox* m_severity;
    QComboBox* m_status;
    QComboBox* m_place;
    Box m_view;
};

} // namespace leadline
