#include "ui/window/StartPage.h"

#include "ui/panels/Fields.h"

#include <QCommandLinkButton>
#include <QFileInfo>
#include <QListWidget>
#include <QVBoxLayout>

namespace leadline {

QString describeRecent(const QStringList& paths)
{
    const QString name = QFileInfo(paths.front()).fileName();
    return paths.size() == 1 ? name : StartPage::tr("%1 and %2 more").arg(name, QString::number(paths.size() - 1));
}

StartPage::StartPage(Files& files, QWidget* parent) : QWidget(parent), m_files(files)
{
    const int width = 44 * fontMetrics().height();
    auto* column = new QVBoxLayout;
    column->setContentsMargins({});
    auto* logo = new QLabel;
    logo->setPixmap(QIcon(":/icons/leadline.svg").pixmap(64));
    auto* heading =
        new QLabel(QString("<h1>Leadline</h1>") + tr("From survey to chart, with never more water than was measured."));
    auto* head = new QHBoxLayout;
    head->addWidget(logo);
    head->addSpacing(12);
    head->addWidget(heading, 1);
    column->addStretch();
    column->addLayout(head);
    column->addSpacing(20);
    for (const Recoverable& work : Autosave::findRecoverable()) {
        column->addWidget(recoveryRow(work));
    }

    const auto addButton = [&](const char* id, const QString& icon, const QString& text, const QString& description) {
        auto* button = new QCommandLinkButton(text, description);
        button->setObjectName(id);
        button->setIcon(QIcon(icon));
        button->setFixedHeight(std::max(4 * fontMetrics().height(), button->heightForWidth(width)));
        column->addWidget(button);
        return button;
    };
    connect(addButton("start.open", ":/icons/open.svg", tr("Open…"),
                      tr("A survey (XYZ, CSV, GeoTIFF, BAG, S-102) or a project. You can also drop files here.")),
            &QPushButton::clicked, &files, &Files::askToOpen);
    connect(
        addButton("start.demo", ":/icons/scene.svg", tr("Demo"), tr("A synthetic harbour approach to try things on.")),
        &QPushButton::clicked, &files, [&files] { files.open({}); });
    connect(addButton("start.updateDemo", ":/icons/replacement.svg", tr("Update Demo"),
                      tr("A synthetic chart, and a new survey to bring it up to date.")),
            &QPushButton::clicked, &files, &Files::openUpdateDemo);
    connect(addButton("start.tutorial", ":/icons/manual.svg", tr("Tutorial"), tr("Your first chart, in ten minutes.")),
            &QPushButton::clicked, this, &StartPage::tutorialRequested);
    if (const QList<QStringList> recent = Files::recent(); !recent.isEmpty()) {
        auto* list = new QListWidget;
        list->setObjectName("start.recent");
        list->setAccessibleName(tr("Recent"));
        list->setSpacing(2);
        list->setTextElideMode(Qt::ElideRight);
        list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        for (const QStringList& paths : recent) {
            list->addItem(describeRecent(paths) + "   —   " + QFileInfo(paths.front()).absolutePath());
        }
        const auto openItem = [list, recent, &files](const QListWidgetItem* item) {
            files.open(recent[list->row(item)]);
        };
        connect(list, &QListWidget::itemActivated, this, openItem);
        column->addSpacing(12);
        column->addWidget(new QLabel(tr("Recent")));
        column->addWidget(list);
    }
    column->addStretch();
    auto* page = new QWidget;
    page->setLayout(column);
    page->setFixedWidth(width);
    (new QHBoxLayout(this))->addWidget(page);
}

QWidget* StartPage::recoveryRow(const Recoverable& work)
{
    auto* row = new QFrame;
    row->setFrameShape(QFrame::StyledPanel);
    auto* recover = new QPushButton(tr("Recover"));
    recover->setObjectName("start.recover");
    auto* discard = new QPushButton(tr("Discard"));
    connect(recover, &QPushButton::clicked, this, [this, work] { m_files.recover(work); });
    connect(discard, &QPushButton::clicked, row, [row, work] {
        Autosave::discard(work.file);
        row->deleteLater();
    });
    auto* layout = new QHBoxLayout(row);
    layout->addWidget(
        plainLabel(
            tr("Unsaved work on %1, from %2").arg(work.title, QLocale().toString(work.time, QLocale::ShortFormat))),
        1);
    layout->addWidget(recover);
    layout->addWidget(discard);
    return row;
}

} // namespace leadline
