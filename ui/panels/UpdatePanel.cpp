#include "ui/panels/UpdatePanel.h"

#include "core/base/LocalNumber.h"
#include "core/base/Text.h"
#include "core/cell/Cell.h"
#include "core/io/Geography.h"
#include "core/io/StagedOutput.h"
#include "core/project/StartUpdate.h"
#include "core/project/Updating.h"
#include "core/update/UpdateExport.h"
#include "ui/dialogs/Disproving.h"
#include "ui/dialogs/SaveName.h"
#include "ui/panels/Fields.h"

#include <QFileInfo>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QTextDocument>
#include <QTreeWidget>

namespace leadline {
namespace {

constexpr int mostListedChanges = 300;

bool isAmong(std::span<const Point> places, Point place)
{
    return std::ranges::any_of(places, [&](Point other) { return distance(other, place) < onePlaceMetres; });
}

} // namespace

UpdatePanel::UpdatePanel(Document& document, ViewState& view, QWidget* parent)
    : QWidget(parent), m_document(document), m_view(view), m_state(plainLabel()), m_list(new QTreeWidget)
{
    m_state->setObjectName("updateState");
    m_list->setObjectName("changes");
    m_list->setAccessibleName(tr("Changes"));
    m_list->setHeaderHidden(true);
    m_list->setIndentation(12);
    m_list->setMinimumHeight(4 * fontMetrics().height());
    m_list->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(4);
    layout->addWidget(makeSwitch());
    layout->addWidget(m_state);
    layout->addWidget(m_list, 1);
    layout->addLayout(makeEditRow());
    layout->addLayout(makeViewRow());
    layout->addLayout(makeDates());
    layout->addLayout(makeOutputRow());
    connect(m_list, &QTreeWidget::currentItemChanged, this, &UpdatePanel::goToCurrent);
    connect(m_list, &QTreeWidget::itemActivated, this, &UpdatePanel::goToCurrent);
    connect(m_list, &QTreeWidget::itemChanged, this, &UpdatePanel::chooseDanger);
    connect(&document, &Document::opened, this, [this] {
        m_listed.reset();
        m_list->clear();
    });
    connect(&document, &Document::pictureChanged, this, &UpdatePanel::fill);
}

QWidget* UpdatePanel::makeSwitch()
{
    auto* box = new QCheckBox(tr("Update the chart with the survey"));
    box->setObjectName("updatesExisting");
    box->setToolTip(tr("Switch it off to check the existing chart against the survey"));
    connect(box, &QCheckBox::toggled, this, [this](bool on) {
        if (on) {
            m_document.edit(tr("Update the chart"), asUpdate);
            return;
        }
        m_document.changeSettings(tr("Stop updating"), [](ChartSettings& settings) {
            settings.updatesExisting = false;
            settings.showsExisting = true;
        });
    });
    followDraft(m_document, box, [this, box](const ChartSettings&) { box->setChecked(isUpdate(m_document.draft())); });
    return box;
}

QPushButton* UpdatePanel::button(const char* id, const QString& text, const std::function<void()>& run,
                                 const std::function<bool()>& isUseful)
{
    auto* result = new QPushButton(text);
    result->setObjectName(id);
    result->setEnabled(false);
    connect(result, &QPushButton::clicked, this, run);
    m_enablers.emplace_back([this, result, isUseful] { result->setEnabled(m_listed && isUseful()); });
    return result;
}

QLayout* UpdatePanel::makeEditRow()
{
    auto* row = new QHBoxLayout;
    row->addWidget(button(
        "disproveChange", tr("Disprove…"),
        [this] {
            askToDisprove(*window(), m_document, *disproofOfCurrent(), changeOf(m_list->currentItem())->message);
        },
        [this] { return disproofOfCurrent().has_value(); }));
    QPushButton* proposed = button(
        "proposedArea", tr("Whole Survey"),
        [this] {
            m_document.changeSettings(tr("Replace all that was surveyed"),
                                      [](ChartSettings& settings) { settings.replacement.clear(); });
        },
        [this] { return !m_document.settings().replacement.empty(); });
    proposed->setToolTip(tr("Give up the area of replacement that was drawn"));
    row->addWidget(proposed);
    return row;
}

QLayout* UpdatePanel::makeViewRow()
{
    auto* swipe = new QCheckBox(tr("Swipe"));
    swipe->setObjectName("updateSwipe");
    swipe->setToolTip(tr("Show the existing chart left of a divider"));
    connect(swipe, &QCheckBox::clicked, this, [this](bool on) {
        m_view.setSwipe({on ? Swipe::Before::OtherChart : Swipe::Before::Nothing, m_view.swipe().share});
    });
    connect(&m_view, &ViewState::swipeChanged, swipe,
            [this, swipe] { swipe->setChecked(m_view.swipe().before == Swipe::Before::OtherChart); });
    auto* change = new QCheckBox(tr("Difference map"));
    change->setObjectName("updateDifference");
    change->setToolTip(tr("Red where the survey is shoaler than the existing chart suggests, blue where it is deeper"));
    connect(change, &QCheckBox::clicked, this, [this](bool on) { m_view.showLayer(Layer::Change, on); });
    connect(&m_view, &ViewState::appearanceChanged, change,
            [this, change] { change->setChecked(m_view.appearance().shows(Layer::Change)); });
    auto* row = new QHBoxLayout;
    row->addWidget(swipe);
    row->addWidget(change);
    return row;
}

QLayout* UpdatePanel::makeDates()
{
    const auto field = [this](const char* id, const QString& name, const QString& blank, QString ChartSettings::*date) {
        auto* edit = new QLineEdit;
        edit->setObjectName(id);
        edit->setAccessibleName(name);
        edit->setToolTip(tr("%1, such as 2024-05-31").arg(name));
        edit->setPlaceholderText(blank);
        connect(edit, &QLineEdit::editingFinished, this, [this, edit, name, date] {
            if (edit->isModified()) {
                edit->setModified(false);
                m_document.changeSettings(name, [date, text = edit->text().trimmed()](ChartSettings& settings) {
                    parseChartDate(text);
                    settings.*date = text;
                });
            }
        });
        followDraft(m_document, edit, [edit, date](const ChartSettings& settings) { edit->setText(settings.*date); });
        return edit;
    };
    auto* surveyed = new QHBoxLayout;
    surveyed->addWidget(field("surveyStart", tr("Start of the survey"), tr("from"), &ChartSettings::surveyStart));
    surveyed->addWidget(field("surveyEnd", tr("End of the survey"), tr("to"), &ChartSettings::surveyEnd));
    auto* form = new QFormLayout;
    form->addRow(tr("Surveyed"), surveyed);
    form->addRow(tr("Issued"), field("issueDate", tr("Date of issue"), tr("today"), &ChartSettings::issueDate));
    return form;
}

QLayout* UpdatePanel::makeOutputRow()
{
    const auto askFor = [this](const QString& caption, const QString& name, const QStringList& filters) {
        return askForSaveName(*this, caption, QFileInfo(name).completeBaseName(), filters);
    };
    const auto newEdition = [this, askFor] {
        const QString path = askFor(tr("Export the New Edition"), m_listed->layers.cell->header.name,
                                    {tr("Chart as an S-57 cell (*.000)"), tr("Chart as GeoPackage (*.gpkg)")});
        if (!path.isEmpty()) {
            Q_EMIT exportRequested(path);
        }
    };
    const auto updateFile = [this, askFor] {
        const QString name = nextUpdateNameOf(*m_document.draft().existing->cell);
        if (const QString path =
                askFor(tr("Export an Update File"), name, {tr("S-57 update (*.%1)").arg(name.right(3))});
            !path.isEmpty()) {
            Q_EMIT exportRequested(path);
        }
    };
    const auto list = [this, askFor] {
        const QString path =
            askFor(tr("Export the Changes"), titleOf(m_document.committed().compilation) + "-changes.csv",
                   {tr("Changes as CSV (*.csv)"), tr("Changes as JSON (*.json)")});
        if (!path.isEmpty()) {
            writeChangesTo(path);
        }
    };
    auto* row = new QHBoxLayout;
    row->addWidget(button("newEdition", tr("Edition…"), newEdition, [] { return true; }));
    QPushButton* file = button("updateFile", tr("Update File…"), updateFile, [this] {
        return m_document.draft().existing->cell && !m_document.settings().onlyDangers.empty();
    });
    file->setToolTip(tr("Tick candidate dangers in the list to issue those alone, as an update of the old edition"));
    row->addWidget(file);
    row->addWidget(button("exportChanges", tr("List…"), list, [] { return true; }));
    return row;
}

void UpdatePanel::writeChangesTo(const QString& path)
{
    m_document.writeFinishedChart([this, path](const Compilation& compilation, const Progress&) {
        if (!compilation.updated) {
            throw InputError(tr("An update needs an existing chart and a survey."));
        }
        requireNotASource(path, compilation.draft.project.sources.files);
        writeChanges(compilation.updated->changes, path);
        return [this, path] { Q_EMIT done(tr("Wrote %1").arg(path)); };
    });
}

const ChartChange* UpdatePanel::changeOf(const QTreeWidgetItem* item) const
{
    return item != nullptr && item->parent() != nullptr && m_listed
               ? &m_listed->changes[item->data(0, Qt::UserRole).value<std::size_t>()]
               : nullptr;
}

std::optional<DisproveStep> UpdatePanel::disproofOfCurrent() const
{
    using enum ChangeKind;
    const ChartChange* change = changeOf(m_list->currentItem());
    if (change == nullptr || !isUpdate(m_document.draft())) {
        return std::nullopt;
    }
    if (change->kind == KeptDrying) {
        return DisproveStep{"DEPARE", change->place, {}};
    }
    return change->kind == UnsupportedDepth || change->kind == KeptSounding
               ? disproofAt(*m_document.draft().existing, change->place, {})
               : std::nullopt;
}

QString UpdatePanel::state() const
{
    if (!isUpdate(m_document.draft())) {
        return {};
    }
    if (!m_listed || !m_document.isFinished()) {
        return tr("The new edition is being made…");
    }
    if (const std::size_t chosen = m_document.settings().onlyDangers.size(); chosen > 0) {
        return tr("Only the ticked dangers are charted (%1). All else is as in the old edition.").arg(chosen);
    }
    const CellHeader& header = m_listed->layers.cell->header;
    return tr("%1, edition %2: %3 km² replaced.")
        .arg(QFileInfo(header.name).completeBaseName(), QString::number(header.edition),
             localNumber(areaOf(m_listed->area) / 1e6));
}

void UpdatePanel::fill()
{
    // While an edit is being finished, the last list stands.
    const Compilation& shown = m_document.committed().compilation;
    const auto latest = shown.updated ? shown.updated : m_listed;
    const auto edition = isUpdate(m_document.draft()) ? latest : nullptr;
    if (edition != m_listed) {
        list(edition);
    }
    m_state->setText(state());
    std::ranges::for_each(m_enablers, [](const auto& enable) { enable(); });
}

void UpdatePanel::list(const std::shared_ptr<const UpdatedChart>& edition)
{
    const QSignalBlocker blocker(m_list);
    const ChartChange* current = changeOf(m_list->currentItem());
    const std::optional<ChartChange> wanted = current ? std::optional(*current) : std::nullopt;
    m_list->clear();
    m_listed = edition;
    const std::span<const ChartChange> changes = edition ? std::span(edition->changes) : std::span<const ChartChange>();
    QTreeWidgetItem* group = nullptr;
    for (std::size_t i = 0; i < changes.size(); ++i) {
        const ChartChange& change = changes[i];
        if (i == 0 || change.kind != changes[i - 1].kind) {
            const auto count = std::ranges::count(changes, change.kind, &ChartChange::kind);
            const QString title =
                count > mostListedChanges
                    ? tr("%1 (%L2; the first %3 are listed)").arg(nameOf(change.kind)).arg(count).arg(mostListedChanges)
                    : tr("%1 (%L2)").arg(nameOf(change.kind)).arg(count);
            group = new QTreeWidgetItem(m_list, {title});
            group->setExpanded(change.kind <= ChangeKind::DredgedShoaling ||
                               change.kind == ChangeKind::UnsupportedDepth || (wanted && wanted->kind == change.kind));
        }
        if (group->childCount() < mostListedChanges) {
            auto* item =
                new QTreeWidgetItem(group, {QString("%1. %2").arg(QString::number(change.rank), change.message)});
            // A tool tip would read a note as markup.
            item->setToolTip(0, Qt::convertFromPlainText(change.message + '\n' + degreesAndMinutes(change.degrees),
                                                         Qt::WhiteSpaceNormal));
            item->setData(0, Qt::UserRole, QVariant::fromValue(i));
            if (change.kind == ChangeKind::CandidateDanger) {
                item->setCheckState(
                    0, isAmong(m_document.committed().compilation.draft.project.settings.onlyDangers, change.place)
                           ? Qt::Checked
                           : Qt::Unchecked);
            }
            if (wanted && wanted->kind == change.kind && wanted->place == change.place) {
                m_list->setCurrentItem(item);
            }
        }
    }
}

void UpdatePanel::goToCurrent()
{
    if (const ChartChange* change = changeOf(m_list->currentItem())) {
        const Box ground = boundsOf(change->ground);
        m_view.focusOn(change->ground.empty() ? std::vector{change->place}
                                              : std::vector{change->place, ground.min, ground.max},
                       m_listed->layers.scale);
        Marks marks{{{change->place, Marks::Symbol::Circle, Palette::of(Lighting::Day).danger}}, {}};
        marks.addOutline(change->ground, Palette::of(Lighting::Day).danger, Qt::DashLine);
        m_view.setMarks(ViewState::Owner::Focus, std::move(marks));
    }
    std::ranges::for_each(m_enablers, [](const auto& enable) { enable(); });
}

void UpdatePanel::chooseDanger(const QTreeWidgetItem* item)
{
    const ChartChange* change = changeOf(item);
    if (change == nullptr) {
        return;
    }
    m_document.changeSettings(
        tr("Choose dangers for an update file"),
        [place = change->place, isChosen = item->checkState(0) == Qt::Checked](ChartSettings& settings) {
            std::erase_if(settings.onlyDangers, [&](Point other) { return distance(other, place) < onePlaceMetres; });
            if (isChosen) {
                settings.onlyDangers.push_back(place);
            }
        });
}

} // namespace leadline
