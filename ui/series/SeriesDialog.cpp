#include "ui/series/SeriesDialog.h"

#include "core/series/Slurm.h"
#include "ui/dialogs/ImportDialog.h"
#include "ui/panels/Fields.h"
#include "ui/series/CellBrowser.h"
#include "ui/series/SeriesForm.h"

#include <QProgressBar>
#include <QPushButton>
#include <QStandardPaths>
#include <QTextDocument>
#include <QVBoxLayout>

namespace leadline {
namespace {

QString commandLineProgram()
{
    const QString beside = QStandardPaths::findExecutable("leadline-cli", {QCoreApplication::applicationDirPath()});
    QString program = beside.isEmpty() ? QStandardPaths::findExecutable("leadline-cli") : beside;
    if (program.isEmpty()) {
        throw InputError(SeriesDialog::tr("Slurm's jobs run leadline-cli, which is not installed."));
    }
    return program;
}

QString verdictOn(const SeriesState& state)
{
    const series::Summary summary{state.cells, {.root = {}, .findings = state.betweenCells}};
    const std::size_t made = summary.count(series::CellState::Done) + summary.count(series::CellState::Empty);
    QString verdict = SeriesDialog::tr("Cells done: %1 of %2.").arg(made).arg(state.cells.size());
    if (summary.hasHardFindings()) {
        verdict += ' ' + SeriesDialog::tr("There are hard findings.");
    } else if (summary.isComplete() && QFile::exists(series::Folder(state.folder).catalogueFile())) {
        verdict += ' ' + SeriesDialog::tr("The exchange set is complete, and its borders match.");
    }
    return verdict;
}

} // namespace

SeriesDialog::SeriesDialog(Document& document, Files& files, SeriesOverlay& overlay, QWidget* parent)
    : QDialog(parent), m_document(document), m_files(files), m_overlay(overlay), m_form(new SeriesForm(document)),
      m_browser(new CellBrowser(m_state)), m_status(plainLabel()), m_progress(new QProgressBar)
{
    setWindowTitle(tr("Series of Cells"));
    m_status->setObjectName("series.status");
    m_progress->setAccessibleName(tr("Cells"));
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_form);
    layout->addWidget(m_browser, 1);
    layout->addWidget(m_status);
    layout->addLayout(makeButtons());
    resize(sizeHint().expandedTo({920, 640}));

    connect(m_form, &SeriesForm::folderChosen, this, &SeriesDialog::openFolder);
    connect(m_form, &SeriesForm::changed, this, &SeriesDialog::enableControls);
    connect(m_browser, &CellBrowser::cellChosen, this, &SeriesDialog::enableControls);
    connect(m_browser, &CellBrowser::gridChosen, this, [this] { m_overlay.showGrid(m_state, m_browser->grid()); });
    connect(m_browser, &CellBrowser::editRequested, this, &SeriesDialog::editCell);
    connect(&m_runner, &JobRunner::progressed, m_status,
            [this](const QString& stage) { m_status->setText(stage + "…"); });
    connect(&m_runner, &JobRunner::busyChanged, this, [this] {
        m_progress->setRange(0, 0);
        enableControls();
        look();
    });
    for (JobRunner* runner : {&m_runner, &m_looks}) {
        connect(runner, &JobRunner::failed, m_status, &QLabel::setText);
    }
    // Saving an edit puts its cell out of date.
    connect(&document.history(), &QUndoStack::cleanChanged, this, [this](bool isClean) {
        if (isClean && isVisible()) {
            look();
        }
    });
    if (const QString folder = seriesFolderOf(files.projectPath()); !folder.isEmpty()) {
        m_form->setFolder(folder);
        openFolder();
    } else {
        m_form->takeOpenProject();
    }
    enableControls();
}

SeriesDialog::~SeriesDialog()
{
    m_runner.disconnect(this);
    m_runner.stopAndWait();
    m_looks.stopAndWait();
    // It refers to the state.
    delete m_browser;
}

QLayout* SeriesDialog::makeButtons()
{
    auto* row = new QHBoxLayout;
    row->addWidget(m_progress, 1);
    row->addStretch();
    const auto add = [&](const char* id, const QString& text, const std::function<void()>& action) {
        auto* button = new QPushButton(text);
        button->setObjectName(id);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, action);
        row->addWidget(button);
        return button;
    };
    m_cancel = add("series.cancel", tr("Cancel"), [this] {
        m_runner.cancel();
        m_status->setText(tr("Cancelled. The cells that are done are kept."));
    });
    m_plan = add("series.plan", tr("Plan"), [this] { start(false); });
    m_run = add("series.run", tr("Run"), [this] { afterSaving([this] { start(true); }); });
    m_edit = add("series.edit", tr("Edit Cell"), [this] { editCell({}); });
    add("series.close", tr("Close"), [this] { close(); });
    return row;
}

void SeriesDialog::enableControls()
{
    const bool isIdle = !m_runner.isBusy();
    const bool canStart = isIdle && !m_form->folder().isEmpty() && !m_form->files().empty();
    m_form->setEnabled(isIdle);
    m_plan->setEnabled(canStart);
    m_run->setEnabled(canStart);
    m_edit->setEnabled(isIdle && m_browser->chosenCell());
    m_cancel->setVisible(!isIdle);
    m_progress->setVisible(!isIdle);
}

void SeriesDialog::showEvent(QShowEvent* event)
{
    QDialog::showEvent(event);
    m_overlay.showGrid(m_state, m_browser->grid());
    look();
}

void SeriesDialog::hideEvent(QHideEvent* event)
{
    QDialog::hideEvent(event);
    m_overlay.showGrid({}, 0);
}

void SeriesDialog::openFolder()
{
    showState({});
    m_status->clear();
    m_looks.cancel();
    if (series::Folder(m_form->folder()).hasPlan()) {
        m_runner.append([this, folder = m_form->folder()](const Progress& progress) {
            return [this, state = SeriesState::of(folder, {}, progress)] {
                m_form->showRequest(state.plan->request());
                showState(state);
                m_status->setText(verdictOn(state));
            };
        });
    }
}

void SeriesDialog::look()
{
    if (m_runner.isBusy()) {
        m_looks.cancel();
    } else if (m_state.plan) {
        m_looks.replace([this, folder = m_state.folder](const Progress& progress) {
            return [this, state = SeriesState::of(folder, {}, progress)] {
                if (m_status->text() == verdictOn(m_state)) {
                    m_status->setText(verdictOn(state));
                }
                showState(state);
            };
        });
    }
}

void SeriesDialog::showState(SeriesState state)
{
    m_state = std::move(state);
    m_browser->refresh();
    m_overlay.showGrid(isVisible() ? m_state : SeriesState{}, m_browser->grid());
}

void SeriesDialog::afterSaving(const std::function<void()>& then)
{
    const QString folder = seriesFolderOf(m_files.projectPath());
    if (!folder.isEmpty() && QFileInfo(folder) == QFileInfo(m_form->folder()) && m_document.hasUnsavedWork()) {
        m_files.save(then);
    } else {
        then();
    }
}

void SeriesDialog::start(bool makesCells)
{
    if (m_runner.isBusy()) {
        return;
    }
    try {
        m_runner.append([this, makesCells, folder = m_form->folder(), request = m_form->request(),
                         onSlurm = m_form->usesSlurm()](const Progress& progress) -> JobRunner::Finish {
            try {
                return run(folder, request, makesCells, onSlurm, progress);
            } catch (const ChoiceNeeded& choice) {
                return [this, choice, makesCells] { askHowToRead(choice, makesCells); };
            }
        });
    } catch (const InputError& error) {
        m_status->setText(error.message());
    }
}

JobRunner::Finish SeriesDialog::run(const QString& folder, const series::Request& request, bool makesCells,
                                    bool onSlurm, const Progress& progress)
{
    const series::Run run(series::Folder(folder), request, false, progress);
    const std::vector<series::CellIndex>& cells = run.cellsToMake();
    SeriesState state = SeriesState::of(folder, std::make_shared<const series::Plan>(run.plan()), progress);
    if (makesCells && onSlurm) {
        series::SlurmJobs(run, {commandLineProgram()}).wait(progress, [&] {
            state = SeriesState::of(folder, state.plan, progress);
            const auto isMade = [&](series::CellIndex cell) {
                return state.cells[cell].state > series::CellState::Working;
            };
            post(state, static_cast<std::size_t>(std::ranges::count_if(cells, isMade)), cells.size());
        });
    } else if (makesCells) {
        run.makeHere(progress, [&](std::size_t done, series::Maker& maker) {
            if (done > 0) {
                state.cells[cells[done - 1]] = maker.statusOf(cells[done - 1]);
            }
            if (done < cells.size()) {
                state.cells[cells[done]].state = series::CellState::Working;
            }
            post(state, done, cells.size());
        });
    }
    return [this, last = SeriesState::of(folder, state.plan, progress), notes = run.notes()] {
        showState(last);
        m_status->setText(verdictOn(last));
        m_status->setToolTip(notes.isEmpty() ? QString() : Qt::convertFromPlainText(notes.join('\n')));
    };
}

void SeriesDialog::post(const SeriesState& state, std::size_t done, std::size_t all)
{
    QMetaObject::invokeMethod(this, [this, state, done, all] {
        m_progress->setRange(0, static_cast<int>(all));
        m_progress->setValue(static_cast<int>(done));
        m_progress->setFormat("%v / %m");
        showState(state);
    });
}

void SeriesDialog::askHowToRead(const ChoiceNeeded& choice, bool makesCells)
{
    m_status->setText(choice.message());
    const auto file = std::ranges::find(m_form->files(), choice.path(), &SurveyFile::path);
    if (file == m_form->files().end()) {
        return;
    }
    auto* dialog = new ImportDialog({{*file}}, this);
    connect(dialog, &QDialog::accepted, this, [this, dialog, makesCells] {
        m_form->takeOptionsOf(dialog->sources().files.front());
        start(makesCells);
    });
    dialog->open();
}

void SeriesDialog::editCell(std::optional<Point> degrees)
{
    const std::optional<series::CellIndex> cell = m_browser->chosenCell();
    if (!cell || m_runner.isBusy()) {
        return;
    }
    afterSaving([this, degrees, state = m_state, cell = *cell] {
        m_runner.append([this, degrees, state, cell](const Progress& progress) {
            const QString project =
                series::Maker(series::Folder(state.folder), *state.plan, progress).prepareEditing(cell);
            return [this, project, degrees] {
                m_status->setText(verdictOn(m_state));
                m_overlay.open(project, degrees);
                close();
            };
        });
    });
}

} // namespace leadline
