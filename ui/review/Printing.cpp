#include "ui/review/Printing.h"

#include "core/io/StagedOutput.h"
#include "render/chart/Frame.h"
#include "render/sheet/Sheet.h"
#include "ui/review/SheetDialog.h"
#include "ui/window/Messages.h"
#include <QPrintDialog>
#include <QPrinter>
#include <QPushButton>

namespace leadline {

namespace {

void printInBackground(Document& document, const std::shared_ptr<QPrinter>& printer, const Sheet& sheet)
{
    document.write([printer, sheet](const Document::Snapshot&) -> JobRunner::Work {
        return [printer, sheet](const Progress& progress) -> JobRunner::Finish {
            sheet.print(*printer, progress, [&] { printer->abort(); });
            return [] {};
        };
    });
}

} // namespace

void askToPrint(Document& document, QWidget& window)
{
    const auto printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
    const Compilation& shown = document.picture().compilation;
    const Box bounds = shownBounds(shown);
    printer->setDocName(titleOf(shown));
    printer->setPageOrientation(bounds.width() > bounds.height() ? QPageLayout::Landscape : QPageLayout::Portrait);
    QPrintDialog dialog(printer.get(), &window);
    dialog.setOption(QAbstractPrintDialog::PrintPageRange, false);
    if (dialog.exec() == QDialog::Accepted) {
        printOn(printer, document, window);
    }
}

void printOn(const std::shared_ptr<QPrinter>& printer, Document& document, QWidget& window)
{
    const QSizeF paperMm = printer->pageLayout().paintRect(QPageLayout::Millimeter).size();
    document.writeFinishedChart([printer, paperMm, options = SheetDialog::rememberedOptions(), &document,
                                 &window](const Compilation& compilation, const Progress&) -> JobRunner::Finish {
        requireNotASource(printer->outputFileName(), compilation.draft.project.sources.files);
        const QString objection = objectionToExport(compilation, false);
        const Sheet sheet(compilation, objection, options);
        QStringList doubts;
        if (!objection.isEmpty()) {
            doubts << objection + ' ' + Document::tr("If you print it all the same, every page will say so.");
        }
        if (const std::size_t pages = sheet.pagesOn(paperMm).size(); pages > 1) {
            doubts << Document::tr("At true scale the chart takes %1 pages of this paper.").arg(pages);
        }
        return [printer, sheet, doubts, isSafe = objection.isEmpty(), &document, &window] {
            const auto print = [printer, sheet, &document] { printInBackground(document, printer, sheet); };
            if (doubts.isEmpty()) {
                print();
                return;
            }
            QMessageBox* box = messageBox(&window, isSafe ? QMessageBox::Question : QMessageBox::Warning,
                                          doubts.join("\n\n"), QMessageBox::Cancel);
            QPushButton* go =
                box->addButton(isSafe ? Document::tr("Print") : Document::tr("Print Anyway"), QMessageBox::AcceptRole);
            go->setObjectName("printAnyway");
            QObject::connect(go, &QPushButton::clicked, &document, print);
            box->setDefaultButton(QMessageBox::Cancel);
            box->open();
        };
    });
}

} // namespace leadline
