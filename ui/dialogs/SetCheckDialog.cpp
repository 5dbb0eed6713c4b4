#include "ui/dialogs/SetCheckDialog.h"

#include "core/io/Geography.h"
#include "ui/dialogs/SaveName.h"
#include "ui/panels/Fields.h"
#include "ui/window/Messages.h"

#include <QDir>
#include <QHeaderView>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace leadline {

SetCheckDialog::SetCheckDialog(QString path, QWidget* parent)
    : QDialog(parent), m_path(std::move(path)), m_summary(plainLabel()), m_findings(new QTreeWidget)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Check an Exchange Set"));
    m_summary->setObjectName("setSummary");
    m_findings->setObjectName("setFindings");
    m_findings->setAccessibleName(tr("Findings"));
    m_findings->setHeaderLabels({tr("Severity"), tr("Files"), tr("Finding"), tr("Place")});
    m_findings->setRootIsDecorated(false);
    m_findings->setUniformRowHeights(true);
    m_findings->header()->setStretchLastSection(false);
    m_findings->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_findings->header()->setSectionResizeMode(2, QHeaderView::Stretch);
    connect(m_findings, &QTreeWidget::currentItemChanged, this, &SetCheckDialog::updateButtons);
    connect(m_findings, &QTreeWidget::itemActivated, this, [this] { showSelected(0); });

    auto* foot = new QHBoxLayout;
    const auto addButton = [&](const char* id, const QString& text, const std::function<void()>& run) {
        auto* button = new QPushButton(text);
        button->setObjectName(id);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, run);
        foot->addWidget(button);
        return button;
    };
    m_show = {addButton("showCell", {}, [this] { showSelected(0); }),
              addButton("showOtherCell", {}, [this] { showSelected(1); })};
    auto* bar = new QProgressBar;
    foot->addWidget(bar, 1);
    foot->addStretch();
    m_again = addButton("checkAgain", {}, [this] {
        if (isBusy()) {
            m_runner.cancel();
            m_summary->setText(tr("Cancelled."));
        } else {
            check(false);
        }
    });
    m_catalogue = addButton("writeCatalogue", tr("Write the Catalogue"), [this] { askToWriteCatalogue(); });
    m_save = addButton("saveSetFindings", tr("Save Findings…"), [this] { askToSaveFindings(); });
    addButton("closeSetCheck", tr("Close"), [this] { reject(); });

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(plainLabel(QDir::toNativeSeparators(m_path)));
    layout->addWidget(m_summary);
    layout->addWidget(m_findings, 1);
    layout->addLayout(foot);
    resize(1150, 360);

    connect(&m_runner, &JobRunner::busyChanged, this, [this, bar] {
        bar->setVisible(isBusy());
        updateButtons();
    });
    connect(&m_runner, &JobRunner::progressed, this, [this, bar](const QString& stage, double share) {
        m_summary->setText(stage);
        bar->setValue(static_cast<int>(100 * share));
    });
    connect(&m_runner, &JobRunner::failed, m_summary, &QLabel::setText);
    check(false);
}

void SetCheckDialog::check(bool writesCatalogue)
{
    m_report.reset();
    m_findings->clear();
    m_runner.replace([this, path = m_path, writesCatalogue](const Progress& progress) -> JobRunner::Finish {
        if (writesCatalogue) {
            writeSetCatalogue(rootOfSet(path), {}, progress);
        }
        return [this, report = checkExchangeSet(path, progress)] { showReport(report); };
    });
    updateButtons();
}

void SetCheckDialog::showReport(SetReport report)
{
    m_report = std::move(report);
    const std::size_t hard = m_report->count(Severity::Hard);
    const QString verdict = hard > 0 ? tr("Hard findings: %1").arg(hard) : tr("No hard findings");
    m_summary->setText((summaryOf(*m_report) << verdict).join('\n'));
    for (const SetFinding& finding : m_report->findings) {
        QStringList names;
        for (const QString& file : finding.files) {
            names << file.section('/', -1);
        }
        QString place = finding.degrees.empty() ? QString() : degreesAndMinutes(finding.degrees.front());
        if (finding.degrees.size() > 1) {
            place += QString(" (+%1)").arg(finding.degrees.size() - 1);
        }
        const QString text = finding.message.left(1).toUpper() + finding.message.mid(1);
        auto* item = new QTreeWidgetItem(m_findings, {nameOf(finding.severity), names.join(", "), text, place});
        item->setToolTip(2, "<p>" + text.toHtmlEscaped() + "</p>");
    }
    m_findings->setCurrentItem(m_findings->topLevelItem(0));
    updateButtons();
}

const SetFinding* SetCheckDialog::selected() const
{
    const int row = m_findings->indexOfTopLevelItem(m_findings->currentItem());
    return m_report && row >= 0 ? &m_report->findings.at(static_cast<std::size_t>(row)) : nullptr;
}

void SetCheckDialog::updateButtons()
{
    for (qsizetype i = 0; i < std::ssize(m_show); ++i) {
        const QString file = selected() != nullptr ? selected()->files.value(i) : QString();
        QPushButton& button = *m_show.at(static_cast<std::size_t>(i));
        button.setText(tr("Open %1").arg(file.section('/', -1).replace('&', "&&")));
        button.setVisible(m_report && std::ranges::count(m_report->cells, file, &SetCell::path) > 0);
    }
    m_again->setText(isBusy() ? tr("Cancel") : tr("Check Again"));
    m_catalogue->setEnabled(!isBusy());
    m_save->setEnabled(m_report.has_value());
}

void SetCheckDialog::showSelected(qsizetype file)
{
    if (selected() != nullptr && !m_show.at(static_cast<std::size_t>(file))->isHidden()) {
        Q_EMIT cellRequested(QDir(m_report->root).absoluteFilePath(selected()->files[file]), selected()->degrees);
    }
}

void SetCheckDialog::askToWriteCatalogue()
{
    if (catalogueOfSet(rootOfSet(m_path)).isEmpty()) {
        check(true);
        return;
    }
    QMessageBox* box = messageBox(this, QMessageBox::Question,
                                  tr("Replace the catalogue? The new one vouches for the files as they are now, also "
                                     "for any that were damaged."),
                                  QMessageBox::Yes | QMessageBox::Cancel);
    connect(box->button(QMessageBox::Yes), &QPushButton::clicked, this, [this] { check(true); });
    box->open();
}

void SetCheckDialog::askToSaveFindings()
{
    const QString path = askForSaveName(*this, tr("Save Findings"), "findings",
                                        {tr("Findings as CSV (*.csv)"), tr("Findings as JSON (*.json)")});
    try {
        if (!path.isEmpty() && m_report) {
            writeSetFindings(*m_report, path);
        }
    } catch (const InputError& error) {
        messageBox(this, QMessageBox::Warning, error.message())->open();
    }
}

} // namespace leadline
