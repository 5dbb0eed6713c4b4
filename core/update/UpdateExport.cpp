#include "core/update/UpdateExport.h"

#include "core/base/Text.h"
#include "core/cell/S101File.h"
#include "core/cell/S57Update.h"
#include "core/exchange/CellExport.h"
#include "core/io/StagedOutput.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace leadline {

namespace {

/// S-57 Use of the Object Catalogue, 2.6.
constexpr qsizetype advisedUpdateBytes = 50'000;

QStringList writeUpdateFile(const Cell& base, const Cell& next, const QString& path)
{
    const QString name = nextUpdateNameOf(base);
    if (QFileInfo(path).suffix() != QFileInfo(name).suffix()) {
        throw InputError(Text::tr("Cannot write %1: the next update of this cell is %2.").arg(path, name));
    }
    if (base.features == next.features && base.spatials == next.spatials) {
        throw InputError(Text::tr("Cannot write %1: the survey changes nothing on the chart.").arg(path));
    }
    const QByteArray bytes = encodeS57Update(base, next);
    // It must fit the edition that it is for.
    decodeS57({base.header.name, encodeS57(base)}, {{path, bytes}});
    writeFile(path, [&](QFile& file) { return file.write(bytes) == bytes.size(); });
    QStringList notes;
    if (QFileInfo(path).fileName() != name) {
        notes << Text::tr("Readers will look for this update under the name %1.").arg(name);
    }
    if (bytes.size() > advisedUpdateBytes) {
        notes << Text::tr(
                     "The update has %1 kB, and should stay under 50. Choose a few dangers, or issue a new edition.")
                     .arg(bytes.size() / 1000);
    }
    return notes;
}

} // namespace

bool isUpdateFileName(const QString& path)
{
    static const QRegularExpression numbered("\\.(?!000)[0-9]{3}\\z");
    return numbered.match(path).hasMatch();
}

QString nextUpdateNameOf(const Cell& cell)
{
    return cell.header.name.section('.', 0, 0) + QString::asprintf(".%03d", cell.header.update + 1);
}

QStringList exportUpdate(const UpdatedChart& updated, const ChartLayers& existing, const QString& path,
                         const QString& warning, const Progress& progress)
{
    if (!isUpdateFileName(path) && !holdsWholeCell(path)) {
        // The new edition has been checked. What this check finds besides is inherited, and only marks the file.
        return exportLayers(updated.layers, nullptr, path, {warning, true}, progress);
    }
    Cell cell = *updated.layers.cell;
    if (!warning.isEmpty()) {
        cell.header.comment = warning + " | " + cell.header.comment;
    }
    if (!existing.cell) {
        cell.header.name = QFileInfo(path).fileName();
    }
    if (!isUpdateFileName(path)) {
        return exportCell(cell, path, progress);
    }
    if (!existing.cell || isFromS101(*existing.cell)) {
        throw InputError(Text::tr("Cannot write %1: only an S-57 cell has update files.").arg(path));
    }
    return writeUpdateFile(*existing.cell, cell, path);
}

} // namespace leadline
