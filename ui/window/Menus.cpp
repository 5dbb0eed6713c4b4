#include "ui/window/MainWindow.h"

#include "ui/panels/FindingsPanel.h"
#include "ui/panels/SmoothingPanel.h"
#include "ui/review/Printing.h"
#include "ui/review/ReviewPanel.h"
#include "ui/review/SheetDialog.h"
#include "ui/views/LinkedViews.h"
#include "ui/window/FocusRing.h"
#include "ui/window/Messages.h"
#include "ui/window/PositionCommands.h"
#include "ui/window/SetCheck.h"
#include "ui/window/StartPage.h"

#include <QDockWidget>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>

namespace leadline {
namespace {

void addIconOnly(QToolBar& bar, QAction* action)
{
    action->setPriority(QAction::LowPriority);
    bar.addAction(action);
}

QAction* asSwitch(QAction* action)
{
    action->setCheckable(true);
    action->setChecked(true);
    return action;
}

} // namespace

QAction* MainWindow::addCommand(QMenu& menu, QAction* action, const std::function<void()>& run,
                                const std::function<bool()>& enabled)
{
    menu.addAction(action);
    connect(action, &QAction::triggered, this, run);
    if (enabled) {
        action->setEnabled(enabled());
        connect(&m_document, &Document::pictureChanged, action, [action, enabled] { action->setEnabled(enabled()); });
    }
    return action;
}

void MainWindow::makeFileMenu(QToolBar& bar)
{
    const auto isOpen = [this] { return m_document.isOpen(); };
    QMenu& menu = *menuBar()->addMenu(tr("&File"));
    bar.addAction(addCommand(
        menu,
        makeAction(this, "open", tr("&Open…"), QKeySequence::Open, tr("A survey of one or more files, or a project")),
        [this] { m_files.askToOpen(); }));
    addCommand(menu,
               makeAction(this, "import", tr("&Import…"), QKeySequence(Qt::CTRL | Qt::Key_I),
                          tr("Open a survey, choosing its columns, CRS, sign and unit")),
               [this] { m_files.askToImport(); });
    QMenu* recent = menu.addMenu(tr("Open &Recent"));
    const auto listRecent = [this, recent] {
        recent->clear();
        for (const QStringList& paths : Files::recent()) {
            recent->addAction(describeRecent(paths).replace('&', "&&"), this, [this, paths] { m_files.open(paths); });
        }
        recent->setEnabled(!recent->isEmpty());
    };
    listRecent();
    connect(&m_files, &Files::recentChanged, recent, listRecent);
    addCommand(menu, makeAction(this, "demo", tr("Open &Demo")), [this] { m_files.open({}); });
    addCommand(
        menu, makeAction(this, "resurvey", tr("Replay on Another Sur&vey…")), [this] { m_files.askForResurvey(); },
        [this] { return m_document.isEditable(); });
    addCommand(menu,
               makeAction(this, "update-chart", tr("&Update a Chart…"), {},
                          tr("Bring an existing chart and a new survey together")),
               [this] { m_files.askToUpdate(); });
    addCommand(menu, makeAction(this, "update-demo", tr("Open Update De&mo")), [this] { m_files.openUpdateDemo(); });
    addCommand(menu,
               makeAction(this, "convert", tr("&Convert a Chart…"), {},
                          tr("Write an existing chart in another format, as it is")),
               [this] { m_files.askToConvert(); });
    addCommand(menu,
               makeAction(this, "series", tr("Series o&f Cells…"), {},
                          tr("Chart a whole coast as an exchange set, on a grid of degrees")),
               [this] { showSeries(); });
    addCommand(menu,
               makeAction(this, "check-set", tr("Chec&k an Exchange Set…"), {},
                          tr("Checksums, borders and scales of a folder of cells")),
               [this] { askToCheckSet(*this); });
    connect(&m_files, &Files::catalogueOpened, this, [this](const QString& path) { showSetCheck(*this, path); });
    menu.addSeparator();
    bar.addAction(addCommand(
        menu, makeAction(this, "save", tr("&Save"), QKeySequence::Save), [this] { m_files.save(); }, isOpen));
    addCommand(
        menu, makeAction(this, "save-as", tr("Save &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S),
        [this] { m_files.askToSave(); }, isOpen);
    bar.addAction(addCommand(
        menu,
        makeAction(this, "export", tr("&Export…"), Qt::CTRL | Qt::Key_E, tr("The chart, its soundings or the surface")),
        [this] { m_files.askToExport(); }, isOpen));
    addCommand(
        menu,
        makeAction(this, "export-sheet", tr("Export S&heet…"), Qt::CTRL | Qt::SHIFT | Qt::Key_E,
                   tr("A paper chart, as PDF, GeoTIFF, SVG or PNG")),
        [this] { (new SheetDialog(m_document, this))->open(); }, isOpen);
    addCommand(
        menu, makeAction(this, "print", tr("&Print…"), QKeySequence::Print), [this] { askToPrint(m_document, *this); },
        isOpen);
    menu.addSeparator();
    addCommand(menu, makeAction(this, "quit", tr("&Quit"), Qt::CTRL | Qt::Key_Q), [this] { close(); });
}

QMenu& MainWindow::makeEditMenu(QToolBar& bar)
{
    const auto isEditable = [this] { return m_document.isEditable(); };
    QMenu& menu = *menuBar()->addMenu(tr("&Edit"));
    bar.addSeparator();
    QAction* undo =
        addCommand(menu, makeAction(this, "undo", tr("Undo"), Qt::CTRL | Qt::Key_Z), [this] { m_document.undo(); });
    QAction* redo = addCommand(menu, makeAction(this, "redo", tr("Redo")), [this] { m_document.history().redo(); });
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    for (QAction* action : {undo, redo}) {
        // Its text names the step; the list of shortcuts needs a name that stays.
        action->setIconText(action->text());
        addIconOnly(bar, action);
    }
    const auto followHistory = [this, undo, redo] {
        const QUndoStack& history = m_document.history();
        const bool isEditing = m_document.hasPendingEdits();
        undo->setEnabled(isEditing || history.canUndo());
        redo->setEnabled(!isEditing && history.canRedo());
        undo->setText(tr("Undo %1").arg(isEditing ? QString() : history.undoText()).trimmed());
        redo->setText(tr("Redo %1").arg(history.redoText()).trimmed());
    };
    followHistory();
    connect(&m_document, &Document::busyChanged, this, followHistory);
    connect(&m_document.history(), &QUndoStack::indexChanged, this, followHistory);
    addCommand(menu, makeAction(this, "cancel", tr("&Cancel"), Qt::Key_Escape), [this] { escape(); });
    menu.addSeparator();
    bar.addSeparator();
    bar.addAction(addCommand(
        menu,
        makeAction(this, "smooth", tr("&Smooth"), Qt::CTRL | Qt::Key_M,
                   tr("Smooth the whole seabed by the passes set in the Smoothing panel")),
        [this] { m_smoothing->smooth(); }, isEditable));
    addCommand(
        menu, makeAction(this, "densify", tr("&Densify")), [this] { m_document.addStep(DensifyStep{}); }, isEditable);
    menuBar()->addMenu(tr("&Tools"))->addActions(m_tools.actions());

    QMenu& check = *menuBar()->addMenu(tr("&Check"));
    addCommand(check, makeAction(this, "next-finding", tr("&Next Finding"), Qt::Key_F8),
               [this] { m_findings->step(1); });
    addCommand(check, makeAction(this, "previous-finding", tr("&Previous Finding"), Qt::SHIFT | Qt::Key_F8),
               [this] { m_findings->step(-1); });
    addCommand(
        check, makeAction(this, "accept-findings", tr("Accept the &Selected Findings"), Qt::Key_F9),
        [this] {
            showPanel("review");
            findChild<ReviewPanel*>()->askForNote();
        },
        isEditable);
    addCommand(
        check, makeAction(this, "report", tr("Write the &QA Report…"), Qt::CTRL | Qt::Key_R),
        [this] { findChild<ReviewPanel*>()->askForReport(); }, [this] { return m_document.isOpen(); });
    addCommand(
        check, makeAction(this, "restore-safety", tr("&Restore Safety")), [this] { m_findings->restoreSafety(); },
        [this] { return m_findings->needsRestoring(); });
    addCommand(
        check, makeAction(this, "update", tr("Check &Again"), Qt::Key_F5), [this] { m_document.refresh(); },
        isEditable);
    check.addSeparator();
    addCommand(
        check, makeAction(this, "compare", tr("&Compare Methods")), [this] { showPanel("compare"); }, isEditable);
    return menu;
}

void MainWindow::makeViewMenu(QToolBar& bar)
{
    const auto isOpen = [this] { return m_document.isOpen(); };
    QMenu& menu = *menuBar()->addMenu(tr("&View"));
    ChartView* chart = &m_views->chart();
    const auto zoomBy = [chart](double factor) {
        return [chart, factor] { chart->zoomAt(QRectF(chart->rect()).center(), factor); };
    };
    addCommand(menu, makeAction(this, "zoom-in", tr("Zoom &In")), zoomBy(1.5), isOpen)
        ->setShortcuts({QKeySequence::ZoomIn, Qt::CTRL | Qt::Key_Equal});
    addCommand(menu, makeAction(this, "zoom-out", tr("Zoom &Out"), QKeySequence::ZoomOut), zoomBy(1 / 1.5), isOpen);
    bar.addSeparator();
    bar.addAction(addCommand(
        menu, makeAction(this, "zoom-all", tr("&Whole Chart"), Qt::CTRL | Qt::SHIFT | Qt::Key_F),
        [chart] { chart->zoomToAll(); }, isOpen));
    bar.addAction(addCommand(
        menu,
        makeAction(this, "true-scale", tr("&True Scale"), Qt::CTRL | Qt::Key_1,
                   tr("Show the chart as large as it would be printed")),
        [chart] { chart->zoomToTrueScale(); }, isOpen));
    menu.addSeparator();
    menu.addActions(makePositionCommands(*this, m_document, m_view, *chart));
    if (SceneView* scene = m_views->scene()) {
        menu.addSeparator();
        QAction* shown = asSwitch(makeAction(this, "scene", tr("&3D View"), Qt::Key_F3));
        bar.addAction(addCommand(
            menu, shown, [this, shown] { m_views->showScene(shown->isChecked()); }, isOpen));
        QAction* linked = asSwitch(makeAction(this, "link", tr("&Link Views"), Qt::CTRL | Qt::Key_L,
                                              tr("The 3D camera follows the chart, and the reverse")));
        bar.addAction(addCommand(
            menu, linked, [this, linked] { m_views->setLinked(linked->isChecked()); }, isOpen));
        addCommand(
            menu, makeAction(this, "from-above", tr("Look from &Above"), Qt::Key_8),
            [scene] { scene->setAngles(0, 90); }, isOpen);
        addCommand(
            menu, makeAction(this, "from-south", tr("Look from the &South"), Qt::Key_2),
            [scene] { scene->setAngles(0, 40); }, isOpen);
    }
    menu.addSeparator();
    makePanelMenu(*menu.addMenu(tr("&Panels")));
    addCommand(menu, makeAction(this, "full-screen", tr("&Full Screen"), Qt::Key_F11),
               [this] { setWindowState(windowState() ^ Qt::WindowFullScreen); });
}

void MainWindow::makePanelMenu(QMenu& menu)
{
    const auto isOpen = [this] { return m_document.isOpen(); };
    QList<QWidget*> parts{&m_views->chart(), m_views->scene()};
    for (QDockWidget* dock : m_docks) {
        QAction* toggle = dock->toggleViewAction();
        toggle->setObjectName("action.panel-" + dock->objectName().section('.', 1));
        toggle->setIconText(tr("Panel: %1").arg(dock->windowTitle()));
        addCommand(
            menu, toggle, [dock] { dock->raise(); }, isOpen);
        parts << dock;
    }
    menu.addSeparator();
    addCommand(
        menu, makeAction(this, "next-panel", tr("&Next Panel"), Qt::Key_F6), [parts] { moveFocusAmong(parts, 1); },
        isOpen);
    addCommand(
        menu, makeAction(this, "previous-panel", tr("&Previous Panel"), Qt::SHIFT | Qt::Key_F6),
        [parts] { moveFocusAmong(parts, -1); }, isOpen);
    addCommand(
        menu, makeAction(this, "focus-chart", tr("&Go to the Chart"), Qt::CTRL | Qt::Key_F6),
        [this] { moveFocusAmong({&m_views->chart()}, 1); }, isOpen);
    addCommand(
        menu, makeAction(this, "reset-layout", tr("&Reset Layout")), [this] { restoreState(m_defaultLayout); }, isOpen);
}

QMenu& MainWindow::makeHelpMenu()
{
    QMenu& menu = *menuBar()->addMenu(tr("&Help"));
    addCommand(menu, makeAction(this, "about", tr("&About Leadline")), [this] {
        messageBox(this, QMessageBox::Information,
                   tr("Leadline %1\n\nTurns hydrographic surveys into the bathymetry of nautical charts.\n\n"
                      "Free software under the GNU General Public License, version 3 or later.")
                       .arg(LEADLINE_VERSION))
            ->open();
    });
    return menu;
}

} // namespace leadline
