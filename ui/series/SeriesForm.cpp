#include "ui/series/SeriesForm.h"

#include "core/base/LocalNumber.h"
#include "core/series/Slurm.h"
#include "ui/dialogs/ImportDialog.h"
#include "ui/panels/Fields.h"

#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>

namespace leadline {
namespace {

/// @param separators A comma is none where it may be a decimal sign.
std::vector<double> numbersIn(const QString& text, const char* separators)
{
    std::vector<double> numbers;
    for (QString word : text.split(QRegularExpression(separators), Qt::SkipEmptyParts)) {
        bool isNumber = false;
        numbers.push_back(word.remove(QRegularExpression("^1:|°$")).replace(',', '.').toDouble(&isNumber));
        if (!isNumber) {
            throw InputError(SeriesForm::tr("\"%1\" is not a number.").arg(word));
        }
    }
    return numbers;
}

} // namespace

SeriesForm::SeriesForm(Document& document)
    : m_document(document), m_folderName(plainLabel()), m_survey(plainLabel()), m_scales(new QLineEdit),
      m_sizes(new QLineEdit), m_engine(new QComboBox)
{
    const auto button = [this](const char* id, const QString& text, void (SeriesForm::*action)()) {
        auto* made = new QPushButton(text);
        made->setObjectName(id);
        made->setAutoDefault(false);
        connect(made, &QPushButton::clicked, this, action);
        return made;
    };
    auto* layout = new QFormLayout(this);
    layout->setContentsMargins({});
    auto* folderRow = new QHBoxLayout;
    folderRow->addWidget(m_folderName, 1);
    folderRow->addWidget(button("series.folder", tr("Choose Folder…"), &SeriesForm::askForFolder));
    layout->addRow(tr("Folder"), folderRow);

    auto* surveyRow = new QHBoxLayout;
    QPushButton* ofProject = button("series.project", tr("Use the Open Project"), &SeriesForm::takeOpenProject);
    const auto followProject = [this, ofProject] { ofProject->setEnabled(m_document.draft().measured() != nullptr); };
    followProject();
    connect(&document, &Document::opened, this, followProject);
    surveyRow->addWidget(m_survey, 1);
    surveyRow->addWidget(ofProject);
    surveyRow->addWidget(button("series.files", tr("Choose Files…"), &SeriesForm::askForFiles));
    layout->addRow(tr("Survey"), surveyRow);

    m_scales->setObjectName("series.scales");
    m_scales->setAccessibleName(tr("Scales"));
    m_scales->setPlaceholderText("22000 45000");
    m_sizes->setObjectName("series.sizes");
    m_sizes->setPlaceholderText(tr("NOAA's for each scale"));
    m_engine->setObjectName("series.engine");
    m_engine->addItem(tr("This computer"));
    if (series::hasSlurm()) {
        m_engine->addItem("Slurm");
    }
    auto* gridRow = new QHBoxLayout;
    gridRow->addWidget(m_scales, 1);
    for (const auto& [text, field] :
         {std::pair<QString, QWidget*>{tr("Cell size, degrees"), m_sizes}, {tr("Run on"), m_engine}}) {
        auto* label = new QLabel(text);
        label->setBuddy(field);
        gridRow->addWidget(label);
        gridRow->addWidget(field, field == m_sizes ? 1 : 0);
    }
    layout->addRow(tr("Scales"), gridRow);
    setFolder({});
    describeSurvey();
}

void SeriesForm::setFolder(const QString& folder)
{
    m_folder = folder;
    m_folderName->setText(folder.isEmpty() ? tr("None yet. Choose an empty folder, or that of a series.") : folder);
    Q_EMIT changed();
}

void SeriesForm::askForFolder()
{
    const QString start = m_folder.isEmpty() ? QSettings().value("folder", QDir::homePath()).toString() : m_folder;
    if (const QString folder = QFileDialog::getExistingDirectory(this, tr("Folder of the Series"), start);
        !folder.isEmpty()) {
        setFolder(folder);
        Q_EMIT folderChosen();
    }
}

void SeriesForm::askForFiles()
{
    const QStringList paths = QFileDialog::getOpenFileNames(
        this, tr("Survey of the Series"), QSettings().value("folder", QDir::homePath()).toString(),
        tr("Surveys and charts (%1)").arg(ImportDialog::surveyPatterns()) + ";;" + tr("All files (*)"));
    if (paths.isEmpty()) {
        return;
    }
    const std::vector<SurveyFile> before = std::exchange(m_request.model.sources.files, {});
    for (const QString& path : paths) {
        const auto known = std::ranges::find(before, path, &SurveyFile::path);
        m_request.model.sources.files.push_back(known != before.end() ? *known : SurveyFile{path});
    }
    describeSurvey();
}

void SeriesForm::describeSurvey()
{
    QStringList names;
    for (const SurveyFile& file : std::span(files()).first(std::min<std::size_t>(files().size(), 3))) {
        names << QFileInfo(file.path).fileName();
    }
    m_survey->setText(files().empty()      ? tr("None yet.")
                      : files().size() > 3 ? tr("%1 files").arg(files().size())
                                           : names.join(", "));
    Q_EMIT changed();
}

void SeriesForm::showRequest(const series::Request& request)
{
    m_request = request;
    QStringList scales;
    QStringList sizes;
    for (const series::Grid& grid : request.grids) {
        scales << shortNumber(grid.scale.denominator);
        if (!grid.widens) {
            sizes << localNumber(grid.sideDegrees, 7);
        }
    }
    m_scales->setText(scales.join(' '));
    m_sizes->setText(sizes.join(' '));
    describeSurvey();
}

void SeriesForm::takeOpenProject()
{
    const Draft& draft = m_document.draft();
    if (!draft.measured()) {
        return;
    }
    m_request = series::requestLike(draft.project, draft.survey->reference);
    if (m_scales->text().isEmpty()) {
        m_scales->setText(shortNumber(draft.project.settings.scale.denominator));
    }
    describeSurvey();
}

void SeriesForm::takeOptionsOf(const SurveyFile& file)
{
    for (SurveyFile& other : m_request.model.sources.files) {
        if (QFileInfo(other.path).suffix() == QFileInfo(file.path).suffix()) {
            const bool supersedes = other.options.supersedes;
            other.options = file.options;
            other.options.supersedes = supersedes;
        }
    }
}

series::Request SeriesForm::request() const
{
    series::Request request = m_request;
    request.grids = series::gridsFor(numbersIn(m_scales->text(), "[\\s;,]"), numbersIn(m_sizes->text(), ",?[\\s;]"));
    return request;
}

bool SeriesForm::usesSlurm() const
{
    return m_engine->currentIndex() == 1;
}

} // namespace leadline
