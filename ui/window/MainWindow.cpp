#include "ui/window/MainWindow.h"

#include "ui/dialogs/MethodComparison.h"
#include "ui/panels/ChartPanel.h"
#include "ui/panels/FeaturePanel.h"
#include "ui/panels/Fields.h"
#include "ui/panels/FindingsPanel.h"
#include "ui/panels/HistoryPanel.h"
#include "ui/panels/LayersPanel.h"
#include "ui/panels/LogPanel.h"
#include "ui/panels/ProfilePanel.h"
#include "ui/panels/SimplifyPanel.h"
#include "ui/panels/SmoothingPanel.h"
#include "ui/panels/SoundingsPanel.h"
#include "ui/panels/UpdatePanel.h"
#include "ui/preferences/Manual.h"
#include "ui/preferences/Preferences.h"
#include "ui/preferences/Theme.h"
#include "ui/review/ComparePanel.h"
#include "ui/review/ReviewPanel.h"
#include "ui/series/SeriesDialog.h"
#include "ui/tools/Tools.h"
#include "ui/views/AttributeCard.h"
#include "ui/views/LinkedViews.h"
#include "ui/window/Messages.h"
#include "ui/window/StartPage.h"
#include "ui/window/StatusBar.h"

#include <QApplication>
#include <QCloseEvent>
#include <QDockWidget>
#include <QMimeData>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>
#include <QSettings>
#include <QStackedWidget>
#include <QTabBar>
#include <QToolBar>
#include <QVBoxLayout>

namespace leadline {
namespace {

/// A new name whenever the panels are laid out anew, so that a layout saved for the old ones is not applied.
constexpr const char* layoutSetting = "window/layout2";

} // namespace

void MainWindow::prepareApplication()
{

    QCoreApplication::setOrganizationName("Leadline");
    QCoreApplication::setApplicationName("Leadline");
    QCoreApplication::setApplicationVersion(LEADLINE_VERSION);
}

MainWindow::MainWindow()
    : m_features(m_document, m_view), m_files(m_document, *this), m_tools(m_document, *this),
      m_pages(new QStackedWidget)
{
    // Before anything is measured, since sizes depend on the style.
    applyTheme(m_view.appearance().lighting);
    setWindowIcon(QIcon(":/icons/leadline.svg"));
    setAcceptDrops(true);
    installEventFilter(this);
    connect(&m_document, &Document::pictureChanged, this,
            [this] { m_view.setReference(shownReference(m_document.picture().compilation)); });
    auto* start = new StartPage(m_files);
    connect(start, &StartPage::tutorialRequested, this, [this] { showManual(*this, "tutorial.md"); });
    m_pages->addWidget(start);
    m_pages->addWidget(makeWorkspace());
    setCentralWidget(m_pages);
    setStatusBar(new StatusBar(m_document, m_view, m_views->chart()));
    m_series = new SeriesOverlay(m_document, m_view, m_files, this);
    makePanels();
    makeTools();
    QToolBar& bar = *addToolBar(tr("Commands"));
    bar.setObjectName("commands");
    bar.setMovable(false);
    bar.setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    makeFileMenu(bar);
    QMenu& edit = makeEditMenu(bar);
    makeViewMenu(bar);
    addPreferences(*this, edit, makeHelpMenu());

    const auto showTitle = [this] {
        setWindowTitle(m_document.isOpen() ? m_files.title() + "[*] – Leadline" : "Leadline");
        setWindowModified(!m_document.history().isClean());
    };
    showTitle();
    connect(&m_files, &Files::titleChanged, this, showTitle);
    connect(&m_document.history(), &QUndoStack::cleanChanged, this, showTitle);
    connect(&m_files, &Files::done, this,
            [this](const QString& message) { statusBar()->showMessage(message, 10'000); });
    connect(&m_document, &Document::failed, this,
            [this](const QString& message) { messageBox(this, QMessageBox::Warning, message)->open(); });
    connect(&m_document, &Document::opened, this, &MainWindow::showWorkspace);

    m_defaultLayout = saveState();
    for (QDockWidget* dock : m_docks) {
        dock->hide();
    }
    if (!restoreGeometry(QSettings().value("window/geometry").toByteArray())) {
        resize(screen()->availableSize() * 0.9);
        setWindowState(Qt::WindowMaximized);
    }
}

MainWindow::~MainWindow()
{
    // The widgets and their jobs refer to the members, so they must go first.
    m_document.stopAndWait();
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    delete m_series;
    qDeleteAll(m_docks);
    delete statusBar();
    delete m_pages;
}

QWidget* MainWindow::makeWorkspace()
{
    m_views = new LinkedViews(m_document, m_view);
    auto* workspace = new QWidget;
    auto* layout = new QVBoxLayout(workspace);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(makeRelinkBanner());
    layout->addWidget(m_tools.optionsBar());
    layout->addWidget(m_views, 1);
    return workspace;
}

QWidget* MainWindow::makeRelinkBanner()
{
    auto* banner = new QFrame;
    banner->setObjectName("relinkBanner");
    // A tint, so that it suits the light and the dark themes.
    QPalette tinted;
    tinted.setColor(QPalette::Window, QColor(240, 170, 0, 85));
    banner->setPalette(tinted);
    banner->setAutoFillBackground(true);
    QLabel* text = plainLabel();
    auto* relink = new QPushButton(tr("Relink…"));
    connect(relink, &QPushButton::clicked, &m_files, &Files::askToRelink);
    auto* layout = new QHBoxLayout(banner);
    layout->addWidget(text, 1);
    layout->addWidget(relink);
    connect(&m_document, &Document::opened, banner, [this, banner, text] {
        const auto& problems = m_document.sourceProblems();
        banner->setVisible(!problems.empty());
        if (!problems.empty()) {
            text->setText(problems.front().message + ' ' +
                          tr("Until it is relinked, the chart is unverified and cannot be edited."));
        }
    });
    return banner;
}

QDockWidget* MainWindow::addPanel(const QString& id, const QString& title, QWidget* panel, Qt::DockWidgetArea area,
                                  bool scrolls)
{
    auto* dock = new QDockWidget(title);
    dock->setObjectName("dock." + id);
    if (auto* features = qobject_cast<FeaturePanel*>(panel)) {
        connect(dock, &QDockWidget::visibilityChanged, features, &FeaturePanel::setInSight);
    }
    if (scrolls) {
        auto* scroller = new QScrollArea;
        scroller->setWidget(panel);
        scroller->setWidgetResizable(true);
        scroller->setFrameShape(QFrame::NoFrame);
        scroller->setFocusPolicy(Qt::NoFocus);
        panel = scroller;
    }
    dock->setWidget(panel);
    dock->setAcceptDrops(true);
    dock->installEventFilter(this);
    addDockWidget(area, dock);
    m_docks << dock;
    return dock;
}

QDockWidget& MainWindow::dockOf(const QString& id) const
{
    return *findChild<QDockWidget*>("dock." + id);
}

void MainWindow::showPanel(const QString& id)
{
    dockOf(id).show();
    dockOf(id).raise();
}

void MainWindow::makePanels()
{
    setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    // Wide enough for the tabs to be read, in any language.
    int width = 25 * fontMetrics().height();
    const auto addTabs = [&](std::initializer_list<std::tuple<const char*, QString, QWidget*>> panels) {
        QDockWidget* first = nullptr;
        QTabBar tabs;
        for (const auto& [id, title, panel] : panels) {
            QDockWidget* dock = addPanel(id, title, panel, Qt::RightDockWidgetArea, true);
            if (first != nullptr) {
                tabifyDockWidget(first, dock);
            }
            first = first != nullptr ? first : dock;
            tabs.addTab(title);
        }
        first->raise();
        width = std::max(width, tabs.sizeHint().width());
        return first;
    };
    auto* chart = new ChartPanel(m_document, [this] { return m_views->chart().viewport().bounds(); });
    connect(chart, &ChartPanel::sourcesRequested, &m_files, &Files::askToChangeSources);
    auto* soundings = new SoundingsPanel(m_document, m_view);
    connect(soundings, &SoundingsPanel::comparisonRequested, this, [this] {
        auto* dialog = new MethodComparison(m_document, m_views->chart().viewport().centre, this);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        connect(&m_document, &Document::closing, dialog, &QDialog::reject);
        dialog->open();
    });
    QDockWidget* upper = addTabs({{"chart", tr("Chart"), chart},
                                  {"smoothing", tr("Smoothing"), m_smoothing = new SmoothingPanel(m_document)},
                                  {"features", tr("Features"), new FeaturePanel(m_document, m_view, m_features)},
                                  {"soundings", tr("Soundings"), soundings},
                                  {"simplify", tr("Simplify"), new SimplifyPanel(m_document, m_view)}});
    makeUpdatePanel(*upper, width);
    m_findings = new FindingsPanel(m_document, m_view);
    connect(&m_views->chart(), &ChartView::viewportChanged, m_findings,
            [this] { m_findings->followView(m_views->chart().viewport().bounds()); });
    QDockWidget* findings = addPanel("findings", tr("Findings"), m_findings, Qt::BottomDockWidgetArea, false);
    QDockWidget* lower =
        addTabs({{"review", tr("Review"), new ReviewPanel(m_document, m_view, m_views->chart(), *m_findings)},
                 {"history", tr("History"), new HistoryPanel(m_document)},
                 {"layers", tr("Layers"), new LayersPanel(m_document, m_view, m_views->scene())},
                 {"log", tr("Log"), new LogPanel(m_document, m_view)}});
    QDockWidget* compare = addPanel("compare", tr("Compare Methods"), new ComparePanel(m_document, m_view),
                                    Qt::BottomDockWidgetArea, false);
    QDockWidget* profile = addPanel("profile", tr("Profile"), m_profile = new ProfilePanel(m_document, m_view),
                                    Qt::BottomDockWidgetArea, false);
    tabifyDockWidget(findings, compare);
    tabifyDockWidget(compare, profile);
    compare->hide();
    profile->hide();
    connect(profile->toggleViewAction(), &QAction::toggled, m_profile, [this](bool shown) {
        if (!shown) {
            m_profile->setLine({});
        }
    });

    // Last, since Qt forgets these sizes when panels are rearranged.
    resizeDocks({findings}, {11 * fontMetrics().height()}, Qt::Vertical);
    resizeDocks({upper}, {width}, Qt::Horizontal);
    resizeDocks({upper, lower}, {600, 400}, Qt::Vertical);
}

void MainWindow::makeUpdatePanel(QDockWidget& beside, int widthOfOtherTabs)
{
    auto* panel = new UpdatePanel(m_document, m_view);
    connect(panel, &UpdatePanel::exportRequested, this, [this](const QString& path) { m_files.exportAs(path); });
    connect(panel, &UpdatePanel::done, &m_files, &Files::done);
    QDockWidget* dock = addPanel("update", tr("Update"), panel, Qt::RightDockWidgetArea, true);
    tabifyDockWidget(&beside, dock);
    dock->hide();
    beside.raise();
    const int width =
        widthOfOtherTabs + fontMetrics().horizontalAdvance(dock->windowTitle()) + 2 * fontMetrics().height();
    // It comes and goes with the pair that it needs. A project that is opened always brings it to the front.
    const auto hasPair = std::make_shared<std::optional<bool>>();
    connect(&m_document, &Document::opened, dock, [hasPair] { hasPair->reset(); });
    connect(&m_document, &Document::draftChanged, dock, [this, dock, hasPair, width] {
        const bool isWanted = m_document.draft().existing && m_document.draft().measured();
        if (std::exchange(*hasPair, isWanted) != isWanted) {
            dock->setVisible(isWanted);
            if (isWanted) {
                dock->raise();
                resizeDocks({dock}, {width}, Qt::Horizontal);
            }
        }
    });
}

void MainWindow::makeTools()
{

    connect(&m_tools, &ToolBox::toolChosen, m_views, &LinkedViews::setTool);
    const MaxLift maxLift = [this] { return m_smoothing->maxLiftMetres(); };
    m_tools.add(
        makeSelectTool(m_document, m_view, m_features, *new AttributeCard(m_document, m_view, m_views->chart())));
    m_tools.add(makeReshapeTool(m_document, m_view));
    m_tools.add(makeSmoothBrush(m_document, m_view, maxLift));
    m_tools.add(makeSmoothLasso(m_document, m_view, maxLift));
    m_tools.add(makeRestoreBrush(m_document, m_view));
    m_tools.add(makeProtectTool(m_document, m_view));
    m_tools.add(makeDragContourTool(m_document, m_view));
    m_tools.add(makeRedrawContourTool(m_document, m_view));
    m_tools.add(makeSoundingTool(m_document, m_view));
    m_tools.add(makeDangerTool(m_document, m_view));
    m_tools.add(makeReplacementTool(m_document, m_view));
    m_tools.add(makeMeasureTool(m_document, m_view));
    m_tools.add(makeProfileTool(m_document, m_view, [this](const Polyline& line) {
        showPanel("profile");
        m_profile->setLine(line);
    }));
}

void MainWindow::showWorkspace()
{
    if (m_pages->currentIndex() == 0) {
        m_pages->setCurrentIndex(1);
        restoreState(m_defaultLayout);
        restoreState(QSettings().value(layoutSetting).toByteArray());
        m_views->restoreState(QSettings().value("window/views").toByteArray());
        dockOf("profile").hide();
    }
    m_views->chart().setFocus();
}

void MainWindow::showSeries()
{
    auto* dialog = findChild<SeriesDialog*>();
    if (dialog == nullptr) {
        dialog = new SeriesDialog(m_document, m_files, *m_series, this);
    }
    dialog->show();
    dialog->raise();
    dialog->activateWindow();
}

void MainWindow::escape()
{
    m_tools.current().key(Qt::Key_Escape);
    m_tools.current().abandon();
    m_view.setMarks(ViewState::Owner::Focus, {});
    m_document.cancelEdits();
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    if (!std::exchange(m_mayClose, false) && (m_document.hasUnsavedWork() || m_document.isWriting())) {
        event->ignore();
        m_files.afterSavingOrDiscarding([this] {
            m_mayClose = true;
            close();
        });
        return;
    }
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    if (m_document.isOpen()) {
        settings.setValue(layoutSetting, saveState());
        settings.setValue("window/views", m_views->saveState());
    }
}

bool MainWindow::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() != QEvent::DragEnter && event->type() != QEvent::Drop) {
        return QMainWindow::eventFilter(watched, event);
    }
    auto& drop = static_cast<QDropEvent&>(*event);
    QStringList paths;
    for (const QUrl& url : drop.mimeData()->urls()) {
        if (url.isLocalFile()) {
            paths << url.toLocalFile();
        }
    }
    drop.setDropAction(Qt::CopyAction);
    drop.setAccepted(!paths.isEmpty());
    if (event->type() == QEvent::Drop && !paths.isEmpty()) {
        m_files.open(paths);
    }
    return true;
}

} // namespace leadline
