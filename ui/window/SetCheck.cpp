#include "ui/window/SetCheck.h"

#include "core/io/Crs.h"
#include "core/project/ShownChart.h"
#include "ui/dialogs/SetCheckDialog.h"
#include "ui/window/MainWindow.h"

#include <QFileDialog>
#include <QSettings>

namespace leadline {

namespace {

bool showsOnly(const Document& document, const QString& cell)
{
    const std::vector<SurveyFile>& files = document.draft().project.sources.files;
    return document.isOpen() && files.size() == 1 && QFileInfo(files.front().path) == QFileInfo(cell);
}

void focusOnDegrees(MainWindow& window, Point degrees)
{
    const Compilation& shown = window.document().picture().compilation;
    if (const std::optional<Point> place = RoughDegrees(shownReference(shown).crsWkt).positionOf(degrees)) {
        window.view().focusOn({&*place, 1}, shownScale(shown));
    }
}

} // namespace

void showSetCheck(MainWindow& window, const QString& path)
{
    auto* dialog = new SetCheckDialog(path, &window);
    // The cell opens later, or never if the user keeps unsaved work.
    const auto wanted = std::make_shared<std::pair<QString, std::vector<Point>>>();
    const auto focus = [&window, wanted] {
        const auto [cell, degrees] = std::exchange(*wanted, {});
        if (!degrees.empty() && showsOnly(window.document(), cell)) {
            focusOnDegrees(window, degrees.front());
        }
    };
    QObject::connect(&window.document(), &Document::opened, dialog, focus, Qt::QueuedConnection);
    QObject::connect(dialog, &SetCheckDialog::cellRequested, &window,
                     [&window, wanted, focus](const QString& cell, const std::vector<Point>& degrees) {
                         *wanted = {cell, degrees};
                         if (showsOnly(window.document(), cell)) {
                             focus();
                         } else {
                             window.files().open({cell});
                         }
                     });
    // The middle of the chart, where a finding is shown, stays in view.
    dialog->move(window.geometry().center().x() - dialog->width() / 2,
                 window.geometry().bottom() - dialog->height() - 30);
    dialog->show();
}

void askToCheckSet(MainWindow& window)
{
    const QString folder = QFileDialog::getExistingDirectory(&window, SetCheckDialog::tr("Check an Exchange Set"),
                                                             QSettings().value("folder").toString());
    if (!folder.isEmpty()) {
        showSetCheck(window, folder);
    }
}

} // namespace leadline
