#include "core/exchange/CellExport.h"

#include "core/base/Text.h"
#include "core/cell/S57File.h"
#include "core/exchange/CellPackage.h"
#include "core/io/StagedOutput.h"

#include <QFileInfo>

namespace leadline {

bool holdsWholeCell(const QString& path)
{
    return path.endsWith(".000") || path.endsWith(".gpkg", Qt::CaseInsensitive);
}

void requireNoUpdatesBeside(const QString& path)
{
    if (const QStringList updates = updateFilesOf(path); !updates.isEmpty()) {
        throw InputError(Text::tr("Cannot write %1: readers would apply %2 to it, which is an update of another cell.")
                             .arg(path, QFileInfo(updates.front()).fileName()));
    }
}

QStringList exportCell(const Cell& cell, const QString& path, const Progress& progress)
{
    if (!holdsWholeCell(path)) {
        throw InputError(Text::tr("A whole cell is written as .000 or .gpkg, not as %1.").arg(path));
    }
    progress.report(Text::tr("Writing"));
    if (!path.endsWith(".000")) {
        writeCellPackage(cell, path, progress);
        return {};
    }
    requireNoUpdatesBeside(path);
    const QByteArray bytes = encodeS57(cell);
    progress.throwIfCancelled();
    writeFile(path, [&](QFile& file) { return file.write(bytes) == bytes.size(); });
    QStringList notes;
    if (QFileInfo(path).fileName() != cell.header.name) {
        notes << Text::tr("The cell keeps its own name, %1, which an ECDIS expects the file to have.")
                     .arg(cell.header.name);
    }
    return notes;
}

} // namespace leadline
