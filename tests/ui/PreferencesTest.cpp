#include "WindowDriver.h"

#include "tests/support/Expect.h"
#include "ui/dialogs/ImportDialog.h"
#include "ui/preferences/Language.h"
#include "ui/preferences/Manual.h"
#include "ui/preferences/ManualPage.h"
#include "ui/preferences/PreferencesDialog.h"
#include "ui/preferences/Theme.h"

#include <QAbstractItemView>
#include <QAccessible>
#include <QActionGroup>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDir>
#include <QDockWidget>
#include <QKeySequenceEdit>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QMenuBar>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QSettings>
#include <QTabBar>
#include <QTextBlock>
#include <QToolButton>
#include <QTreeWidget>

using namespace leadline;
using namespace leadline::test;

namespace {

class Session : public WindowDriver {
public:
    explicit Session(QSize size = {1500, 950}) : WindowDriver(size)
    {
        const auto depthAt = [](Point p) { return 4 + p.x / 40 - 6 * bump(p, {400, 300}, 50); };
        window.files().open({m_scratch.writeXyz("bank.xyz", gridOf(31, 31, 20, depthAt))}, ChartScale{20'000});
        settle();
    }

    template <typename Dialog>
    Dialog& dialogOf(Qt::Key shortcut, Qt::KeyboardModifiers modifiers = {})
    {
        key(shortcut, modifiers);
        auto& dialog = find<Dialog>();
        activate(dialog);
        return dialog;
    }

    PreferencesDialog& preferences() { return dialogOf<PreferencesDialog>(Qt::Key_Comma, Qt::ControlModifier); }
    QPushButton& okButton()
    {
        return *find<PreferencesDialog>().findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
    }

    void confirmPreferences()
    {
        okButton().click();
        QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        activate(window);
    }

    void assign(const QString& command, Qt::Key stroke)
    {
        auto& list = find<QTreeWidget>("shortcuts");
        list.setCurrentItem(list.findItems(command, Qt::MatchExactly).at(0));
        QTest::keyClick(&find<QKeySequenceEdit>(), stroke);
    }

private:
    Scratch m_scratch;
};

bool isAnyOf(const QWidget* widget, std::initializer_list<const char*> classes)
{
    return std::ranges::any_of(classes, [&](const char* name) { return widget->inherits(name); });
}

/// Whatever takes input, but for the parts that Qt builds its own widgets from.
QList<QWidget*> controlsOf(const QWidget& root)
{
    const auto isControl = [](const QWidget* widget) {
        return isAnyOf(widget, {"QAbstractButton", "QAbstractItemView", "QAbstractSlider", "QAbstractSpinBox",
                                "QComboBox", "QGraphicsView", "QKeySequenceEdit", "QLineEdit", "QPlainTextEdit",
                                "QTabBar", "QTextEdit", "leadline::ChartView", "leadline::SceneView"});
    };
    QList<QWidget*> controls = root.findChildren<QWidget*>();
    controls.removeIf([&](const QWidget* widget) {
        for (const QWidget* whole = widget->parentWidget(); whole != nullptr; whole = whole->parentWidget()) {
            if (isControl(whole)) {
                return true;
            }
        }
        return !isControl(widget) || widget->window() != &root || widget->inherits("QScrollBar") ||
               widget->objectName().startsWith("qt_");
    });
    return controls;
}

QString pathOf(const QWidget* widget)
{
    return widget == nullptr
               ? QString()
               : pathOf(widget->parentWidget()) + '/' +
                     (widget->objectName().isEmpty() ? widget->metaObject()->className() : widget->objectName());
}

/// The controls that a screen reader has no name for.
QStringList unnamedIn(const QWidget& root)
{
    QStringList unnamed;
    for (QWidget* control : controlsOf(root)) {
        const QAccessibleInterface* spoken = QAccessible::queryAccessibleInterface(control);
        // A combo box gives its value for a name, and a tab bar speaks through its tabs.
        const QString name =
            control->inherits("QComboBox") ? control->accessibleName() : spoken->text(QAccessible::Name);
        if (name.isEmpty() && spoken->relations(QAccessible::Label).isEmpty() && !control->inherits("QTabBar")) {
            unnamed << pathOf(control);
        }
    }
    return unnamed;
}

bool isInMenu(const QWidget* control)
{
    const auto* button = qobject_cast<const QToolButton*>(control);
    return button != nullptr && button->defaultAction() != nullptr &&
           std::ranges::any_of(button->defaultAction()->associatedObjects(),
                               [](const QObject* user) { return user->inherits("QMenu"); });
}

/// The controls on show that neither Tab nor a menu reaches.
QStringList unreachableIn(QWidget& root)
{
    QList<QWidget*> controls = controlsOf(root);
    // A page of the manual takes a press for each link.
    for (qsizetype presses = controls.size() + 100; presses > 0; --presses) {
        QTest::keyClick(root.focusWidget() != nullptr ? root.focusWidget() : &root, Qt::Key_Tab);
        controls.removeIf([&](const QWidget* control) { return control->isAncestorOf(root.focusWidget()); });
    }
    QStringList unreachable;
    for (const QWidget* control : controls) {
        if (control->isVisible() && control->isEnabled() && !isInMenu(control)) {
            unreachable << pathOf(control);
        }
    }
    return unreachable;
}

/// The entries of a menu and its submenus that have the same underlined letter as an earlier one.
QStringList repeatedMnemonicsIn(const QWidget& menu)
{
    QStringList repeated;
    QSet<QKeySequence> taken;
    for (const QAction* action : menu.actions()) {
        const QKeySequence key = QKeySequence::mnemonic(action->text());
        if (!key.isEmpty() && taken.contains(key)) {
            repeated << action->text();
        }
        taken << key;
        if (const QMenu* submenu = QMenu::menuInAction(action)) {
            repeated << repeatedMnemonicsIn(*submenu);
        }
    }
    return repeated;
}

/// As the Web Content Accessibility Guidelines define it.
double contrastOf(const QColor& a, const QColor& b)
{
    const auto luminance = [](const QColor& colour) {
        const auto linear = [](double c) { return c <= 0.04045 ? c / 12.92 : std::pow((c + 0.055) / 1.055, 2.4); };
        return 0.05 + 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) +
               0.0722 * linear(colour.blueF());
    };
    return std::max(luminance(a) / luminance(b), luminance(b) / luminance(a));
}

} // namespace

class PreferencesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void cleanup() { QSettings().clear(); }
    void aRemappedShortcutWorksAndIsRemembered();
    void aConflictMustBeSettledAndCancelChangesNothing();
    void theThemeFollowsThePaletteAndStaysReadable();
    void everyLanguageFitsASmallScreenWithItsOwnMenuKeys();
    void everyControlHasANameAndIsReachedByKeyboard();
    void f6GoesRoundTheViewsAndPanels();
    void theManualOpensAndIsSearched();
    void theManualsLinksAndImagesLeadSomewhere();
};

void PreferencesTest::aRemappedShortcutWorksAndIsRemembered()
{
    {
        Session session;
        session.preferences();
        session.assign("Reshape", Qt::Key_J);
        session.confirmPreferences();
        session.key(Qt::Key_R);
        QVERIFY(!session.find<QAction>("action.reshape").isChecked());
        EXPECT_TEXT(session.find<QAction>("action.reshape").toolTip(), "(J)");
    }
    Session session;
    session.key(Qt::Key_J);
    QVERIFY(session.find<QAction>("action.reshape").isChecked());
    session.preferences();
    session.find<QPushButton>("shortcuts.resetAll").click();
    session.confirmPreferences();
    QCOMPARE(session.find<QAction>("action.reshape").shortcut(), QKeySequence(Qt::Key_R));
    QCOMPARE(QSettings().allKeys().filter("shortcuts"), QStringList{});
}

void PreferencesTest::aConflictMustBeSettledAndCancelChangesNothing()
{
    Session session;
    PreferencesDialog& dialog = session.preferences();
    for (const auto& [key, user] : {std::pair(Qt::Key_B, "Smoothing brush"), {Qt::Key_Delete, "views and tools"}}) {
        session.assign("Reshape", key);
        QVERIFY(!session.okButton().isEnabled());
        EXPECT_TEXT(session.find<QLabel>("shortcuts.conflict").text(), user);
    }
    session.assign("Reshape", Qt::Key_J);
    QVERIFY(session.okButton().isEnabled());
    dialog.reject();
    QCOMPARE(session.find<QAction>("action.reshape").shortcut(), QKeySequence(Qt::Key_R));
}

void PreferencesTest::theThemeFollowsThePaletteAndStaysReadable()
{
    Session session;
    const auto lightness = [&] {
        session.settle();
        const QImage bar = session.window.menuBar()->grab().toImage();
        return bar.pixelColor(bar.width() - 3, 3).lightness();
    };
    int before = 256;
    for (const Lighting lighting : {Lighting::Day, Lighting::Dusk, Lighting::Night}) {
        session.find<QComboBox>("lighting").setCurrentIndex(static_cast<int>(lighting));
        QVERIFY(lightness() < before);
        before = lightness();
        QCOMPARE(before < 60, lighting != Lighting::Day);
        const QPalette colours = session.window.palette();
        for (const auto& [ink, ground] : {std::pair(QPalette::WindowText, QPalette::Window),
                                          {QPalette::Text, QPalette::Base},
                                          {QPalette::ButtonText, QPalette::Button},
                                          {QPalette::Link, QPalette::Base},
                                          {QPalette::HighlightedText, QPalette::Highlight}}) {
            QVERIFY(contrastOf(colours.color(ink), colours.color(ground)) >= 4.5);
        }
    }
    session.preferences();
    session.find<QComboBox>("theme").setCurrentIndex(static_cast<int>(Theme::Light));
    session.confirmPreferences();
    QVERIFY(lightness() > 200);
}

void PreferencesTest::everyLanguageFitsASmallScreenWithItsOwnMenuKeys()
{
    constexpr QSize underATitleBar(1366, 740);
    QSet<QString> titles;
    QStringList faults;
    for (const QString& code : languageCodes()) {
        {
            WindowDriver chooser;
            chooser.find<QAction>("action.preferences").trigger();
            auto& choice = chooser.find<QComboBox>("language");
            choice.setCurrentIndex(choice.findData(code));
            QCOMPARE(choice.currentText().contains("machine-translated"), code != "en");
            Q_EMIT chooser.find<PreferencesDialog>().findChild<QDialogButtonBox*>()->accepted();
        }
        QObject catalogues;
        installCatalogues(catalogues);
        Session session(underATitleBar);
        titles << session.find<QDockWidget>("dock.soundings").windowTitle();
        faults << repeatedMnemonicsIn(*session.window.menuBar());
        for (QDockWidget* dock : session.window.findChildren<QDockWidget*>()) {
            dock->raise();
            session.settle();
            const auto* scroller = qobject_cast<QScrollArea*>(dock->widget());
            if (scroller != nullptr && scroller->horizontalScrollBar()->maximum() > 0) {
                faults << code + pathOf(dock);
            }
        }
        for (const QTabBar* tabs : session.window.findChildren<QTabBar*>(Qt::FindDirectChildrenOnly)) {
            if (tabs->isVisible() && tabs->sizeHint().width() > tabs->width()) {
                faults << code + " tabs from " + tabs->tabText(0);
            }
        }
        QCOMPARE(session.window.size(), underATitleBar);
        session.preferences();
        QVERIFY2(session.okButton().isEnabled(), "the default shortcuts conflict");
    }
    QCOMPARE(faults.join(", "), "");
    QCOMPARE(titles.size(), languageCodes().size());
}

void PreferencesTest::everyControlHasANameAndIsReachedByKeyboard()
{
    QStringList unnamed;
    QStringList unreachable;
    const auto inspect = [&](QWidget& root) {
        WindowDriver::activate(root);
        unnamed << unnamedIn(root);
        unreachable << unreachableIn(root);
    };
    Session session;
    QVERIFY(controlsOf(session.window).size() > 80);
    for (QDockWidget* dock : session.window.findChildren<QDockWidget*>()) {
        dock->show();
        dock->raise();
        session.settle();
        inspect(session.window);
    }
    for (QAction* tool : session.find<QAction>("action.select").actionGroup()->actions()) {
        tool->trigger();
        inspect(session.window);
    }
    session.find<QAction>("action.manual").trigger();
    session.find<QAction>("action.preferences").trigger();
    session.find<QAction>("action.series").trigger();
    session.find<QPushButton>("compareMethods").click();
    const auto* importing = new ImportDialog(session.document().draft().project.sources, &session.window);
    QVERIFY(Session::await([&] { return !importing->isBusy(); }));
    for (QDialog* dialog : session.window.findChildren<QDialog*>(Qt::FindDirectChildrenOnly)) {
        dialog->hide();
        dialog->setWindowModality(Qt::ApplicationModal);
        dialog->show();
        inspect(*dialog);
        dialog->hide();
    }
    WindowDriver start;
    inspect(start.window);
    unnamed.removeDuplicates();
    unreachable.removeDuplicates();
    QVERIFY2(unnamed.isEmpty() && unreachable.isEmpty(),
             qPrintable("\nUnnamed:\n" + unnamed.join('\n') + "\nUnreachable:\n" + unreachable.join('\n')));
}

void PreferencesTest::f6GoesRoundTheViewsAndPanels()
{
    Session session;
    const auto press = [](Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_F6, modifiers);
    };
    press();
    QVERIFY(session.window.views().scene()->hasFocus());
    for (const QDockWidget* dock : session.window.findChildren<QDockWidget*>()) {
        for (int presses = 0; dock->isVisible() && !dock->isAncestorOf(QApplication::focusWidget()); ++presses) {
            QVERIFY2(presses < 20, qPrintable(pathOf(dock)));
            press();
        }
        session.settle();
        QCOMPARE(dock->visibleRegion().isEmpty(), dock->isHidden());
    }
    press(Qt::ControlModifier);
    press();
    press(Qt::ShiftModifier);
    QVERIFY(session.window.views().chart().hasFocus());
}

void PreferencesTest::theManualOpensAndIsSearched()
{
    Session session;
    ManualPage& page = session.dialogOf<Manual>(Qt::Key_F1).page();
    QCOMPARE(page.source().fileName(), "index.md");
    Q_EMIT page.anchorClicked(QUrl("tutorial.md"));
    QCOMPARE(session.find<QListWidget>("manual.contents").currentItem()->text(), "Your first chart");
    QTest::keyClicks(&session.find<QLineEdit>("manual.search"), "quadtree that splits");
    QCOMPARE(page.source().fileName(), "simplify.md");
    QCOMPARE(page.textCursor().selectedText(), "quadtree that splits");
    session.find<QToolButton>("manual.back").click();
    QVERIFY(page.source().fileName() != "simplify.md");
}

void PreferencesTest::theManualsLinksAndImagesLeadSomewhere()
{
    QMap<QString, QStringList> anchors;
    QList<std::pair<QString, QUrl>> links;
    ManualPage page;
    for (const QString& name : QDir(":/docs").entryList({"*.md"})) {
        page.setSource(ManualPage::urlOf(name));
        for (QTextBlock block = page.document()->begin(); block.isValid(); block = block.next()) {
            for (const QTextLayout::FormatRange& run : block.textFormats()) {
                anchors[name] << run.format.anchorNames();
                const QUrl target(run.format.isImageFormat() ? run.format.toImageFormat().name()
                                                             : run.format.anchorHref());
                if (!target.isEmpty() && target.isRelative()) {
                    links.emplace_back(name, page.source().resolved(target));
                }
            }
        }
    }
    QVERIFY(links.size() > 20);
    QStringList broken;
    for (const auto& [from, target] : links) {
        if (!ManualPage::isInManual(target) ||
            (target.hasFragment() && !anchors[target.fileName()].contains(target.fragment()))) {
            broken << from + " to " + target.toString();
        }
    }
    QVERIFY2(broken.isEmpty(), qPrintable(broken.join('\n')));
}

int main(int argc, char** argv)
{
    return runWindowTests<PreferencesTest>(argc, argv);
}

#include "PreferencesTest.moc"
