#include "ui/window/ToolBox.h"

#include "ui/panels/Fields.h"

#include <QActionGroup>
#include <QFile>
#include <QHBoxLayout>
#include <QMainWindow>
#include <QToolBar>
#include <QToolButton>

namespace leadline {

QAction* makeAction(QObject* parent, const QString& id, const QString& text, const QKeySequence& shortcut,
                    const QString& tip)
{
    auto* action = new QAction(text, parent);
    action->setObjectName("action." + id);
    if (const QString icon = ":/icons/" + id + ".svg"; QFile::exists(icon)) {
        action->setIcon(QIcon(icon));
    }
    action->setShortcut(shortcut);
    showShortcutInToolTip(*action, tip);
    return action;
}

void showShortcutInToolTip(QAction& action, const QString& tip)
{
    const auto update = [&action, tip] {
        const QString key = action.shortcut().toString(QKeySequence::NativeText);
        const QString title = key.isEmpty() ? action.iconText() : QString("%1 (%2)").arg(action.iconText(), key);
        action.setToolTip("<b>" + title.toHtmlEscaped() + "</b>" +
                          (tip.isEmpty() ? QString() : "<br>" + tip.toHtmlEscaped()));
    };
    update();
    QObject::connect(&action, &QAction::changed, &action, update);
}

ToolBox::ToolBox(Document& document, QMainWindow& window)
    : m_document(document), m_buttons(new QToolBar(tr("Tools"))), m_group(new QActionGroup(&window)),
      m_bar(new QWidget), m_hint(plainLabel())
{
    m_buttons->setObjectName("tools");
    m_buttons->setMovable(false);
    window.addToolBar(Qt::LeftToolBarArea, m_buttons);
    // A bar whose height followed its contents would shift the views at each change of tool.
    m_bar->setFixedHeight(2 * m_bar->fontMetrics().lineSpacing() + 8);
    m_hint->setObjectName("hint");
    m_hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* layout = new QHBoxLayout(m_bar);
    layout->setContentsMargins(6, 0, 6, 0);
    layout->addWidget(m_hint, 1);
    connect(&document, &Document::draftChanged, this, &ToolBox::enableTools);
    connect(&document, &Document::opened, this, [this] { m_group->actions().front()->trigger(); });
}

void ToolBox::add(std::unique_ptr<Tool> tool)
{
    const Tool::Description description = tool->description();
    auto* options = new QToolBar;
    tool->addOptions(*options);
    // These buttons are in no menu, so Tab must reach them.
    for (QAction* option : options->actions()) {
        if (auto* button = qobject_cast<QToolButton*>(options->widgetForAction(option))) {
            button->setFocusPolicy(Qt::TabFocus);
        }
    }
    options->hide();
    auto* layout = static_cast<QHBoxLayout*>(m_bar->layout());
    layout->insertWidget(0, options);
    QAction* action = makeAction(m_group, description.id, description.name, description.shortcut, description.hint);
    action->setCheckable(true);
    m_buttons->addAction(action);
    connect(action, &QAction::toggled, options,
            [options](bool chosen) { options->setVisible(chosen && !options->actions().isEmpty()); });
    connect(action, &QAction::triggered, this, [this, chosen = tool.get()] {
        if (m_current != nullptr) {
            m_current->abandon();
        }
        m_current = chosen;
        m_hint->setText(chosen->description().hint);
        Q_EMIT toolChosen(chosen);
    });
    m_tools.push_back(std::move(tool));
    if (m_current == nullptr) {
        action->trigger();
    }
    enableTools();
}

QList<QAction*> ToolBox::actions() const
{
    return m_group->actions();
}

void ToolBox::enableTools()
{
    for (qsizetype i = 0; i < actions().size(); ++i) {
        const bool isUsable = m_tools[i]->description().edits ? m_document.isEditable() : m_document.isOpen();
        actions()[i]->setEnabled(isUsable && m_tools[i]->suits(m_document.draft()));
    }
}

} // namespace leadline
