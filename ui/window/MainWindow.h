#pragma once

#include "ui/document/FeatureSelection.h"
#include "ui/window/Files.h"
#include "ui/window/ToolBox.h"

#include <QMainWindow>

class QStackedWidget;

namespace leadline {

class FindingsPanel;
class LinkedViews;
class ProfilePanel;
class SeriesOverlay;
class SmoothingPanel;

/// Puts the document, views, tools and panels together. Its menus are in Menus.cpp.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Call before the QApplication is made.
    static void prepareApplication();

    MainWindow();
    ~MainWindow() override;

    Document& document() { return m_document; }
    ViewState& view() { return m_view; }
    FeatureSelection& features() { return m_features; }
    Files& files() { return m_files; }
    LinkedViews& views() { return *m_views; }

protected:
    void closeEvent(QCloseEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* makeWorkspace();
    QWidget* makeRelinkBanner();
    void makePanels();
    void makeUpdatePanel(QDockWidget& beside, int widthOfOtherTabs);
    QDockWidget* addPanel(const QString& id, const QString& title, QWidget* panel, Qt::DockWidgetArea area,
                          bool scrolls);
    QDockWidget& dockOf(const QString& id) const;
    void showPanel(const QString& id);
    void makeTools();
    void showWorkspace();
    void showSeries();
    void escape();

    void makeFileMenu(QToolBar& bar);
    QMenu& makeEditMenu(QToolBar& bar);
    void makeViewMenu(QToolBar& bar);
    void makePanelMenu(QMenu& menu);
    QMenu& makeHelpMenu();
    /// @param enabled Asked whenever the document changes.
    QAction* addCommand(QMenu& menu, QAction* action, const std::function<void()>& run,
                        const std::function<bool()>& enabled = {});

    Document m_document;
    ViewState m_view;
    FeatureSelection m_features;
    Files m_files;
    ToolBox m_tools;
    QStackedWidget* m_pages;
    LinkedViews* m_views = nullptr;
    SmoothingPanel* m_smoothing = nullptr;
    FindingsPanel* m_findings = nullptr;
    ProfilePanel* m_profile = nullptr;
    SeriesOverlay* m_series = nullptr;
    QList<QDockWidget*> m_docks;
    QByteArray m_defaultLayout;
    bool m_mayClose = false;
};

} // namespace leadline
