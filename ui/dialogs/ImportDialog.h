#pragma once

#include "core/io/Readers.h"
#include "core/project/Sources.h"
#include "ui/document/JobRunner.h"
#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QPlainTextEdit;
class QProgressBar;
class QTableWidget;

namespace leadline {

class ImportForm;
class SurveyGlance;
struct Glance;

/// Settles how a survey's files are read. It tries every choice at once, and opens nothing that import would refuse.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    /// It deletes itself when closed.
    ImportDialog(SurveySources sources, QWidget* parent);

    const SurveySources& sources() const { return m_sources; }
    /// What they were read as, so that they need not be read again. It has no survey until Open is enabled.
    const ReadSources& read() const { return m_read; }
    bool isBusy() const { return m_trials.isBusy() || m_previews.isBusy(); }

    /// For file dialogs.
    static QString surveyPatterns();

private:
    QLayout* makeFileRow();
    QWidget* makeButtons();
    void listFiles(int current);
    void showFile();
    void showPreview(const SourcePreview& preview);
    void takeOptions();
    void tryImport();
    void showResult(const QString& text, const Glance& glance);
    void showProblem(const QString& text);

    SurveySources m_sources;
    ReadSources m_read;
    QComboBox* m_files;
    QPushButton* m_remove;
    QCheckBox* m_alike;
    QTableWidget* m_table;
    ImportForm* m_form;
    SurveyGlance* m_glance;
    QLabel* m_problem;
    QPlainTextEdit* m_notes;
    QCheckBox* m_dropStrays;
    QProgressBar* m_progress;
    QPushButton* m_open = nullptr;
    bool m_hasPointed = false;
    JobRunner m_previews;
    JobRunner m_trials;
};

} // namespace leadline
