#pragma once

#include "core/io/Readers.h"
#include <QWidget>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLineEdit;

namespace leadline {

/// The import options of one file.
class ImportForm : public QWidget {
    Q_OBJECT

public:
    explicit ImportForm(QWidget* parent = nullptr);

    void setFile(const ImportOptions& options, const SourcePreview& preview);
    ImportOptions options() const;
    void offerSuperseding(bool offers);
    /// Puts the focus on the field that settles a question.
    void pointAt(ChoiceNeeded::Topic topic);

Q_SIGNALS:
    /// By the user.
    void changed();

private:
    QComboBox* addChoice(const char* id, const QString& label, const QStringList& choices = {});
    QLineEdit* addText(const char* id, const QString& label, const QString& placeholder);
    QCheckBox* addSwitch(const char* id, const QString& label);
    void showRows();

    QFormLayout* m_form;
    QCheckBox* m_isChart;
    QComboBox* m_layer;
    QComboBox* m_x;
    QComboBox* m_y;
    QComboBox* m_values;
    QComboBox* m_coherence;
    QLineEdit* m_crs;
    QComboBox* m_sense;
    QComboBox* m_unit;
    QDoubleSpinBox* m_offset;
    QLineEdit* m_datum;
    QLineEdit* m_area;
    QCheckBox* m_skipsRows;
    QCheckBox* m_dropsZeros;
    QCheckBox* m_ballpark;
    QCheckBox* m_supersedes;
    SourcePreview m_preview;
};

} // namespace leadline
