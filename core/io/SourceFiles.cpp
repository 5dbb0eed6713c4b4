#include "core/io/SourceFiles.h"

#include <QDir>
#include <QRegularExpression>

namespace leadline {
namespace {

/// What may follow the source's name without its extension, in lower case.
QStringList companionEndingsOf(const QString& suffix)
{
    if (suffix == "shp") {
        return {".dbf", ".prj", ".cpg"};
    }
    if (suffix == "tab") {
        return {".dat", ".map"};
    }
    const QString own = suffix.isEmpty() ? QString() : '.' + suffix;
    QStringList endings{".prj", ".hdr", own + ".hdr", own + ".aux.xml", own + ".msk", ".wld"};
    if (suffix.size() > 1) {
        endings << own + 'w' << '.' + suffix.left(1) + suffix.right(1) + 'w';
    }
    if (suffix == "mif") {
        endings << ".mid";
    }
    return endings;
}

} // namespace

QFileInfoList filesOfSource(const QString& path)
{
    const QFileInfo source(path);
    if (source.isDir()) {
        return QDir(path).entryInfoList({"*.shp", "*.dbf", "*.prj", "*.cpg"}, QDir::Files, QDir::Name);
    }
    static const QRegularExpression updateEnding(R"(^\.\d{3}$)");
    const QString stem = source.completeBaseName();
    const QString suffix = source.suffix().toLower();
    const QStringList endings = companionEndingsOf(suffix);
    QFileInfoList companions;
    for (const QString& name : source.dir().entryList(QDir::Files, QDir::Name)) {
        const QString ending = name.mid(stem.size()).toLower();
        if (name.startsWith(stem) && (suffix == "000" ? ending.contains(updateEnding) : endings.contains(ending))) {
            companions << QFileInfo(source.dir(), name);
        }
    }
    QFileInfoList files{source};
    for (const QFileInfo& companion : companions) {
        if (companion.isFile() && !files.contains(companion)) {
            files << companion;
        }
    }
    return files;
}

} // namespace leadline
