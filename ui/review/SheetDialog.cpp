#include "ui/review/SheetDialog.h"

#include "core/base/Text.h"
#include "render/sheet/Sheet.h"
#include "ui/dialogs/SaveName.h"
#include "ui/panels/Fields.h"
#include "ui/window/Messages.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QMainWindow>
#include <QPointer>
#include <QPushButton>
#include <QScrollArea>
#include <QSettings>
#include <QSpinBox>
#include <QStatusBar>

namespace leadline {
namespace {

/// The places of the choices in their boxes.
int rememberedChoice(const char* id, int count)
{
    return std::clamp(QSettings().value(QString("sheet/") + id).toInt(), 0, count - 1);
}

SheetOptions optionsAt(int style, int paper, int orientation, int unit)
{
    return {static_cast<SheetStyle>(style), paper > 0 ? std::optional(static_cast<PaperSize>(paper - 1)) : std::nullopt,
            orientation > 0 ? std::optional(static_cast<PaperOrientation>(orientation - 1)) : std::nullopt,
            static_cast<ChartUnit>(unit), true};
}

void writeSheetInBackground(Document& document, QWidget* window, const QString& path, const SheetOptions& options,
                            bool allowUnsafe)
{
    document.writeFinishedChart([&document, window, path, options, allowUnsafe](
                                    const Compilation& compilation, const Progress& progress) -> JobRunner::Finish {
        try {
            exportWithSheets(compilation, path, allowUnsafe, options, progress);
            return [window, path] {
                if (auto* main = qobject_cast<QMainWindow*>(window)) {
                    main->statusBar()->showMessage(Text::tr("Wrote %1").arg(path), 10'000);
                }
            };
        } catch (const UnsafeExport& refusal) {
            return [&document, window, path, options, why = refusal.message()] {
                QMessageBox* box =
                    messageBox(window, QMessageBox::Warning,
                               why + "\n\n" + SheetDialog::tr("If you export it all the same, the file will say so."),
                               QMessageBox::Cancel);
                QObject::connect(box->addButton(SheetDialog::tr("Export Anyway"), QMessageBox::DestructiveRole),
                                 &QPushButton::clicked, &document, [&document, window, path, options] {
                                     writeSheetInBackground(document, window, path, options, true);
                                 });
                box->setDefaultButton(QMessageBox::Cancel);
                box->open();
            };
        }
    });
}

} // namespace

SheetDialog::SheetDialog(Document& document, QWidget* parent)
    : QDialog(parent), m_document(document), m_form(new QFormLayout), m_page(new QSpinBox),
      m_levels(new QPushButton(tr("Use the Contours of This Unit"))), m_summary(plainLabel()), m_picture(new QLabel),
      m_scroller(new QScrollArea)
{
    setWindowTitle(tr("Export Sheet"));
    setAttribute(Qt::WA_DeleteOnClose);
    QStringList papers{tr("As large as the chart")};
    std::ranges::copy(paperSizeNames, std::back_inserter(papers));
    m_style = addChoice("style", tr("Style"), {tr("Paper chart"), tr("As on screen")});
    m_paper = addChoice("paper", tr("Paper size"), papers);
    m_orientation = addChoice("orientation", tr("Orientation"), {tr("Fewest pages"), tr("Portrait"), tr("Landscape")});
    m_unit = addChoice("unit", tr("Depths in"), {tr("Metres"), tr("Feet"), tr("Fathoms")});
    m_levels->setObjectName("sheetLevels");
    m_levels->setAutoDefault(false);
    m_levels->setToolTip(tr("Changes the chart's levels to round numbers of feet or fathoms. Undo takes it back."));
    m_form->addRow(m_levels);
    m_zoom = addChoice("zoom", tr("Preview"), {tr("Whole page"), tr("Close up")});
    m_page->setAccessibleName(tr("Page"));
    m_page->setRange(1, 1);
    m_form->addRow(tr("Page"), m_page);
    m_summary->setObjectName("sheetSummary");
    m_form->addRow(m_summary);
    m_picture->setAlignment(Qt::AlignCenter);
    m_scroller->setAccessibleName(tr("Preview"));
    m_scroller->setBackgroundRole(QPalette::Dark);
    m_scroller->setWidget(m_picture);
    m_scroller->setWidgetResizable(true);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_export = buttons->addButton(tr("Export…"), QDialogButtonBox::AcceptRole);
    auto* middle = new QHBoxLayout;
    middle->addLayout(m_form);
    middle->addWidget(m_scroller, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(middle);
    layout->addWidget(buttons);
    resize(QSize(62, 38) * fontMetrics().height());

    connect(buttons, &QDialogButtonBox::accepted, this, &SheetDialog::askForName);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_page, &QSpinBox::valueChanged, this, &SheetDialog::showPreview);
    connect(m_levels, &QPushButton::clicked, this, [this] {
        m_document.changeSettings(tr("Levels"), [unit = options().unit](ChartSettings& settings) {
            settings.levelsMetres = usualLevelsMetres(unit);
        });
    });
    connect(&document, &Document::pictureChanged, this, &SheetDialog::showPreview);
    connect(&document, &Document::closing, this, &QDialog::reject);
    connect(&m_previews, &JobRunner::failed, this, [this](const QString& message) {
        m_summary->setText(message);
        m_picture->clear();
        m_export->setEnabled(false);
    });
    document.own(m_previews);
}

QComboBox* SheetDialog::addChoice(const char* id, const QString& label, const QStringList& choices)
{
    auto* box = new QComboBox;
    box->setObjectName(QString("sheet.") + id);
    box->setAccessibleName(label);
    box->addItems(choices);
    box->setCurrentIndex(rememberedChoice(id, box->count()));
    connect(box, &QComboBox::currentIndexChanged, this, [this, id](int index) {
        QSettings().setValue(QString("sheet/") + id, index);
        showPreview();
    });
    m_form->addRow(label, box);
    return box;
}

SheetOptions SheetDialog::options() const
{
    return optionsAt(m_style->currentIndex(), m_paper->currentIndex(), m_orientation->currentIndex(),
                     m_unit->currentIndex());
}

SheetOptions SheetDialog::rememberedOptions()
{
    return optionsAt(rememberedChoice("style", 2), 0, 0, rememberedChoice("unit", 3));
}

void SheetDialog::resizeEvent(QResizeEvent* event)
{
    QDialog::resizeEvent(event);
    showPreview();
}

void SheetDialog::showPreview()
{
    const SheetOptions chosen = options();
    m_orientation->setEnabled(chosen.paper.has_value());
    m_levels->setEnabled(chosen.unit != ChartUnit::Metres && m_document.isEditable() &&
                         m_document.settings().levelsMetres != usualLevelsMetres(chosen.unit));
    const double ratio = devicePixelRatioF();
    const QSizeF room = QSizeF(m_scroller->size() - QSize(12, 12)).expandedTo({100, 100}) * ratio;
    m_previews.replace([this, compilation = m_document.committed().compilation, chosen, room, ratio,
                        isCloseUp = m_zoom->currentIndex() == 1,
                        wanted = static_cast<std::size_t>(m_page->value() - 1)](const Progress&) -> JobRunner::Finish {
        constexpr double closeUpPixelsPerMm = 6;
        constexpr double mostPixels = 6000;
        const Sheet sheet(compilation, objectionToExport(compilation, false), chosen);
        const Sheet::Pages pages = sheet.pages();
        const QSizeF size = pages.sizeMm;
        const double pixelsPerMm =
            isCloseUp ? std::min(closeUpPixelsPerMm * ratio, mostPixels / std::max(size.width(), size.height()))
                      : std::min(room.width() / size.width(), room.height() / size.height());
        QImage image = sheet.pictureOf(pages, std::min(wanted, pages.centres.size() - 1), pixelsPerMm,
                                       {{}, (size * pixelsPerMm).toSize().expandedTo({1, 1})});
        image.setDevicePixelRatio(ratio);
        return [this, image, size, count = static_cast<int>(pages.centres.size())] {
            m_picture->setPixmap(QPixmap::fromImage(image));
            m_summary->setText(
                tr("%1 by %2 mm; pages: %3").arg(qRound(size.width())).arg(qRound(size.height())).arg(count));
            m_page->setMaximum(count);
            m_page->setEnabled(count > 1);
            m_export->setEnabled(true);
            Q_EMIT previewed(image);
        };
    });
}

void SheetDialog::askForName()
{
    QStringList filters{tr("Georeferenced PDF (*.pdf)")};
    if (m_page->maximum() == 1) {
        filters << tr("GeoTIFF (*.tif)") << tr("SVG (*.svg)") << tr("PNG (*.png)");
    }
    const QPointer alive(this);
    const QString path = askForSaveName(*this, windowTitle(), titleOf(m_document.committed().compilation), filters);
    if (alive && !path.isEmpty()) {
        exportAs(path);
    }
}

void SheetDialog::exportAs(const QString& path)
{
    writeSheetInBackground(m_document, parentWidget(), path, options(), false);
    accept();
}

} // namespace leadline
