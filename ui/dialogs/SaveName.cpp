#include "ui/dialogs/SaveName.h"

#include <QFileDialog>
#include <QSettings>

namespace leadline {

QString askForSaveName(QWidget& parent, const QString& caption, const QString& baseName, const QStringList& filters)
{
    QFileDialog dialog(&parent, caption, QSettings().value("folder", QDir::homePath()).toString());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    const auto useSuffixOf = [&](const QString& filter) {
        dialog.setDefaultSuffix(filter.section("*.", 1).chopped(1));
    };
    // A pattern such as 101*.000 tells its format by the start of the name. Says whether that had to be added.
    const auto addStartOf = [&](const QString& filter) {
        const QString start = filter.section('(', -1).section('*', 0, 0);
        const QFileInfo file(dialog.selectedFiles().value(0));
        if (file.fileName().startsWith(start) || file.isDir()) {
            return false;
        }
        // The field of the name takes no other while it has the focus.
        dialog.setFocus();
        dialog.selectFile(file.dir().filePath(start + file.completeBaseName() + '.' + dialog.defaultSuffix()));
        return true;
    };
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, useSuffixOf);
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, addStartOf);
    useSuffixOf(filters.front());
    dialog.selectFile(QString(baseName).replace('/', '-') + '.' + dialog.defaultSuffix());
    while (dialog.exec() == QDialog::Accepted) {
        if (!addStartOf(dialog.selectedNameFilter())) {
            return dialog.selectedFiles().front();
        }
    }
    return {};
}

} // namespace leadline
