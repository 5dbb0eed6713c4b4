#include "ui/dialogs/ImportDialog.h"

#include "core/base/LocalNumber.h"
#include "core/base/Text.h"
#include "ui/dialogs/ImportForm.h"
#include "ui/dialogs/SurveyGlance.h"
#include "ui/panels/Fields.h"
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QHeaderView>

#include <QPlainTextEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QTableWidget>
#include <QVBoxLayout>

namespace leadline {

namespace {

QString summaryOf(const ReadSources& read)
{
    const Survey& survey = *read.survey;
    const Box bounds = survey.soundings.bounds();
    QStringList lines;
    if (!survey.charted) {
        lines << ImportDialog::tr("%L1 soundings from %2 to %3 m deep, over %4 by %5 m. CRS: %6.")
                     .arg(survey.count())
                     .arg(localNumber(survey.soundings.leastDepthMetres()), localNumber(survey.greatestDepthMetres()),
                          localNumber(bounds.width(), 0), localNumber(bounds.height(), 0), survey.reference.crsName);
    }
    return (lines + survey.assumptions + (read.existing ? read.existing->assumptions : QStringList{})).join('\n');
}

/// Where the message and the field that gets the focus do not say it all.
QString hintFor(ChoiceNeeded::Topic topic)
{
    switch (topic) {
    case ChoiceNeeded::Topic::Crs:
        return ImportDialog::tr("Under CRS, type \"degrees\", \"local\", or a name or code.");
    case ChoiceNeeded::Topic::UnusableRows:
        return ImportDialog::tr("Choose other columns, or leave out the unusable rows.");
    case ChoiceNeeded::Topic::Area:
        return ImportDialog::tr("Under Part in degrees, type its west, south, east and north.");
    default:
        return {};
    }
}

bool areOfOneType(const SurveyFile& a, const SurveyFile& b)
{
    return QFileInfo(a.path).suffix().compare(QFileInfo(b.path).suffix(), Qt::CaseInsensitive) == 0 &&
           a.options.isChart == b.options.isChart;
}

} // namespace

QString ImportDialog::surveyPatterns()
{
    return "*.xyz *.csv *.txt *.tsv *.gz *.xlsx *.tif *.tiff *.asc *.nc *.grd *.bag *.h5 *.las *.laz *.gpkg *.shp "
           "*.geojson *.gpx *.000";
}

ImportDialog::ImportDialog(SurveySources sources, QWidget* parent)
    : QDialog(parent), m_sources(std::move(sources)), m_files(new QComboBox), m_remove(new QPushButton(tr("Remove"))),
      m_alike(new QCheckBox(tr("Read all files of this type alike"))), m_table(new QTableWidget),
      m_form(new ImportForm), m_glance(new SurveyGlance), m_problem(plainLabel()), m_notes(new QPlainTextEdit),
      m_dropStrays(new QCheckBox), m_progress(new QProgressBar)
{
    setWindowTitle(tr("Import"));
    setAttribute(Qt::WA_DeleteOnClose);
    m_table->setAccessibleName(tr("The first rows of the file"));
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_table->setTabKeyNavigation(false);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    m_notes->setAccessibleName(tr("What is read"));
    m_notes->setReadOnly(true);
    m_notes->setTabChangesFocus(true);
    m_notes->setFixedHeight(6 * fontMetrics().lineSpacing());
    m_problem->setObjectName("importProblem");
    m_problem->setStyleSheet("background: #ffe7a8; color: #222; padding: 6px");
    m_dropStrays->setObjectName("dropStrays");
    m_dropStrays->setText(tr("Leave out the far-off strays"));
    m_dropStrays->setChecked(m_sources.dropsFarStrays);

    auto* views = new QVBoxLayout;
    views->addWidget(m_table, 1);
    views->addWidget(m_glance, 0, Qt::AlignTop);
    auto* middle = new QHBoxLayout;
    middle->addWidget(m_form);
    middle->addSpacing(8);
    middle->addLayout(views, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(makeFileRow());
    layout->addLayout(middle, 1);
    layout->addWidget(m_problem);
    layout->addWidget(m_notes);
    layout->addWidget(makeButtons());
    m_problem->hide();
    m_dropStrays->setVisible(m_sources.dropsFarStrays);
    resize(QSize(62, 36) * fontMetrics().height());

    connect(m_form, &ImportForm::changed, this, &ImportDialog::takeOptions);
    connect(m_dropStrays, &QCheckBox::toggled, this, [this](bool drops) {
        m_sources.dropsFarStrays = drops;
        tryImport();
    });
    connect(&m_trials, &JobRunner::failed, this, &ImportDialog::showProblem);
    connect(&m_trials, &JobRunner::busyChanged, this, [this] { m_progress->setVisible(m_trials.isBusy()); });
    connect(&m_trials, &JobRunner::progressed, this, [this](const QString& stage, double share) {
        m_progress->setFormat(stage);
        m_progress->setValue(qRound(100 * share));
    });
    listFiles(0);
}

QLayout* ImportDialog::makeFileRow()
{
    m_files->setObjectName("importFiles");
    m_files->setAccessibleName(tr("File"));
    m_files->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(m_files, &QComboBox::currentIndexChanged, this, &ImportDialog::showFile);
    m_alike->setChecked(std::ranges::all_of(m_sources.files, [&](const SurveyFile& file) {
        return !areOfOneType(file, m_sources.files.front()) || file.options == m_sources.files.front().options;
    }));
    auto* add = new QPushButton(tr("Add…"));
    connect(add, &QPushButton::clicked, this, [this] {
        const QString folder = QFileInfo(m_sources.files.back().path).absolutePath();
        SurveySources added;
        for (const QString& path : QFileDialog::getOpenFileNames(this, tr("Add Files"), folder,
                                                                 tr("Surveys and charts (%1)").arg(surveyPatterns()) +
                                                                     ";;" + tr("All files (*)"))) {
            added.files.push_back({path});
        }
        std::ranges::copy(withChartsMarked(added).files, std::back_inserter(m_sources.files));
        listFiles(static_cast<int>(m_sources.files.size()) - 1);
    });
    connect(m_remove, &QPushButton::clicked, this, [this] {
        m_sources.files.erase(m_sources.files.begin() + m_files->currentIndex());
        listFiles(0);
    });
    auto* row = new QHBoxLayout;
    row->addWidget(m_files, 1);
    row->addWidget(m_alike);
    for (QPushButton* button : {add, m_remove}) {
        button->setAutoDefault(false);
        row->addWidget(button);
    }
    return row;
}

QWidget* ImportDialog::makeButtons()
{
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::finished, &m_trials, &JobRunner::cancel);
    m_open = buttons->button(QDialogButtonBox::Open);
    auto* bar = new QWidget;
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins({});
    row->addWidget(m_dropStrays);
    row->addWidget(m_progress, 1);
    row->addWidget(buttons, 1);
    return bar;
}

void ImportDialog::listFiles(int current)
{
    {
        const QSignalBlocker blocker(m_files);
        m_files->clear();
        for (const SurveyFile& file : m_sources.files) {
            m_files->addItem(QFileInfo(file.path).fileName());
        }
        m_files->setCurrentIndex(current);
    }
    m_alike->setVisible(m_sources.files.size() > 1);
    m_form->offerSuperseding(m_sources.files.size() > 1);
    m_remove->setEnabled(m_sources.files.size() > 1);
    showFile();
    tryImport();
}

void ImportDialog::showFile()
{
    // Until the form shows this file, a change in it would be given to the wrong one.
    m_form->blockSignals(true);
    m_previews.replace([this, file = m_sources.files[m_files->currentIndex()]](const Progress&) {
        return [this, preview = previewSource(file)] { showPreview(preview); };
    });
}

void ImportDialog::showPreview(const SourcePreview& preview)
{
    m_form->setFile(m_sources.files[m_files->currentIndex()].options, preview);
    m_form->blockSignals(false);
    constexpr int mostColumns = 200;
    m_table->clear();
    m_table->setColumnCount(preview.rows.isEmpty() ? 0 : std::min(mostColumns, static_cast<int>(preview.names.size())));
    m_table->setRowCount(static_cast<int>(preview.rows.size()));
    for (int column = 0; column < m_table->columnCount(); ++column) {
        const QString& name = preview.names[column];
        m_table->setHorizontalHeaderItem(
            column, new QTableWidgetItem(QString::number(column + 1) + (name.isEmpty() ? "" : ": " + name)));
        for (int row = 0; row < m_table->rowCount(); ++row) {
            m_table->setItem(row, column, new QTableWidgetItem(preview.rows[row].value(column)));
        }
    }
    m_table->resizeColumnsToContents();
    m_table->setVisible(!preview.rows.isEmpty());
}

void ImportDialog::takeOptions()
{
    const SurveyFile before = m_sources.files[m_files->currentIndex()];
    const ImportOptions options = m_form->options();
    if (options == before.options) {
        return;
    }
    for (SurveyFile& file : m_sources.files) {
        if (m_alike->isChecked() && areOfOneType(file, before)) {
            // These two are said of one file against the rest.
            const ImportOptions own = std::exchange(file.options, options);
            file.options.supersedes = own.supersedes;
            file.options.isChart = own.isChart;
        }
    }
    m_sources.files[m_files->currentIndex()].options = options;
    if (options.layer != before.options.layer) {
        showFile();
    }
    tryImport();
}

void ImportDialog::tryImport()
{
    m_open->setEnabled(false);
    m_read = {};
    m_trials.replace([this, sources = m_sources](const Progress& progress) -> JobRunner::Finish {
        try {
            const ReadSources read = readSources(sources, progress);
            return [this, read, text = summaryOf(read), glance = Glance::of(*read.survey)] {
                m_read = read;
                showResult(text, glance);
            };
        } catch (const ChoiceNeeded& choice) {
            return [this, choice] {
                showProblem((choice.message() + ' ' + hintFor(choice.topic())).trimmed());
                const auto file = std::ranges::find(m_sources.files, choice.path(), &SurveyFile::path);
                if (file != m_sources.files.end() && !std::exchange(m_hasPointed, true)) {
                    m_files->setCurrentIndex(static_cast<int>(file - m_sources.files.begin()));
                    m_form->pointAt(choice.topic());
                }
            };
        }
    });
}

void ImportDialog::showResult(const QString& text, const Glance& glance)
{
    m_notes->setPlainText(text);
    m_glance->setGlance(glance);
    m_problem->setText(
        tr("Soundings far from all the rest, ringed in the thumbnail: %1. They are charted unless you leave them out.")
            .arg(glance.farStrays));
    m_problem->setVisible(glance.farStrays > 0);
    m_dropStrays->setVisible(glance.farStrays > 0 || m_sources.dropsFarStrays);
    m_open->setEnabled(true);
}

void ImportDialog::showProblem(const QString& text)
{
    m_notes->clear();
    m_glance->setGlance({});
    m_problem->setText(text);
    m_problem->show();
}

} // namespace leadline
