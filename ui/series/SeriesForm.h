#pragma once

#include "core/series/Plan.h"
#include "ui/document/Document.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;

namespace leadline {

/// What a series is made from, where it goes, and what runs it.
class SeriesForm : public QWidget {
    Q_OBJECT

public:
    explicit SeriesForm(Document& document);

    const QString& folder() const { return m_folder; }
    void setFolder(const QString& folder);
    void showRequest(const series::Request& request);
    /// The sources, settings and edits of the open project, if it has a survey.
    void takeOpenProject();
    /// For all files of that one's type.
    void takeOptionsOf(const SurveyFile& file);
    const std::vector<SurveyFile>& files() const { return m_request.model.sources.files; }
    /// @throws InputError if a field is not understood.
    series::Request request() const;
    bool usesSlurm() const;

Q_SIGNALS:
    void folderChosen();
    void changed();

private:
    void askForFolder();
    void askForFiles();
    void describeSurvey();

    Document& m_document;
    QString m_folder;
    series::Request m_request;
    QLabel* m_folderName;
    QLabel* m_survey;
    QLineEdit* m_scales;
    QLineEdit* m_sizes;
    QComboBox* m_engine;
};

} // namespace leadline
