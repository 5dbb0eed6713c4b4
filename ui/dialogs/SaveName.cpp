#include "ui/dialogs/SaveName.h"

#include <QFileDialog>
#include <QSettings>

namespace leadline {

namespace {

/// A pattern such as 101*.000 tells its format by the start of the name, which *.000 must then not have.
QString withStartOf(const QString& chosen, const QStringList& filters, QString name)
{
    const auto startOf = [](const QString& filter) { return filter.section('(', -1).section('*', 0, 0); };
    if (!startOf(chosen).isEmpty()) {
        return name.startsWith(startOf(chosen)) ? name : startOf(chosen) + name;
    }
    for (const QString& filter : filters) {
        if (filter.section('*', -1) == chosen.section('*', -1) && name.startsWith(startOf(filter))) {
            name.remove(0, startOf(filter).size());
        }
    }
    return name;
}

} // namespace

QString askForSaveName(QWidget& parent, const QString& caption, const QString& baseName, const QStringList& filters)
{
    QFileDialog dialog(&parent, caption, QSettings().value("folder", QDir::homePath()).toString());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    const auto useSuffixOf = [&](const QString& filter) {
        dialog.setDefaultSuffix(filter.section("*.", 1).chopped(1));
    };
    // Says whether the name had to be changed.
    const auto fitNameTo = [&](const QString& filter) {
        const QFileInfo file(dialog.selectedFiles().value(0));
        const QString name = withStartOf(filter, filters, file.completeBaseName());
        if (name == file.completeBaseName() || file.isDir()) {
            return false;
        }
        // The field of the name takes no other while it has the focus.
        dialog.setFocus();
        dialog.selectFile(file.dir().filePath(name + '.' + dialog.defaultSuffix()));
        return true;
    };
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, useSuffixOf);
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, fitNameTo);
    useSuffixOf(filters.front());
    dialog.selectFile(QString(baseName).replace('/', '-') + '.' + dialog.defaultSuffix());
    while (dialog.exec() == QDialog::Accepted) {
        if (!fitNameTo(dialog.selectedNameFilter())) {
            return dialog.selectedFiles().front();
        }
    }
    return {};
}

} // namespace leadline
