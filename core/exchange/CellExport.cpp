#include "core/exchange/CellExport.h"

#include "core/base/Text.h"
#include "core/cell/CellFile.h"
#include "core/cell/S101File.h"
#include "core/cell/S101Records.h"
#include "core/exchange/CellPackage.h"
#include "core/exchange/S101Export.h"
#include "core/exchange/S57Writer.h"
#include "core/io/StagedOutput.h"

#include <QFileInfo>

namespace leadline {

namespace {

void writeBytes(const QString& path, const QByteArray& bytes)
{
    writeFile(path, [&](QFile& file) { return file.write(bytes) == bytes.size(); });
}

QStringList notesOnName(const Cell& cell, const QString& path)
{
    if (QFileInfo(path).fileName() == cell.header.name) {
        return {};
    }
    return {
        Text::tr("The cell keeps its own name, %1, which an ECDIS expects the file to have.").arg(cell.header.name)};
}

QStringList exportAsS101(const Cell& cell, const QString& path, const Progress& progress)
{
    const S101Cell arranged = asS101Cell(cell, QFileInfo(path).fileName());
    const QByteArray bytes = encodeS101(arranged.cell);
    progress.throwIfCancelled();
    writeBytes(path, bytes);
    QStringList notes = s101NotesOn(arranged.cell, path);
    if (std::ranges::any_of(cell.features, [](const CellFeature& feature) {
            return feature.objectClass == ObjectClass::Soundg && feature.attributes.holds("EXPSOU", 2);
        })) {
        notes << Text::tr("Some soundings were flagged as shoaler than their area, and S-101 has no such flag. Check "
                          "the new cell to find them.");
    }
    QStringList classes;
    for (const auto& [objectClass, count] : arranged.leftOut) {
        classes << QString("%1 %2").arg(count).arg(acronymOf(objectClass));
    }
    if (!classes.isEmpty()) {
        notes << Text::tr("It holds only bathymetry, land, dangers and meta features, with their main attributes. Left "
                          "out: %1.")
                     .arg(classes.join(", "));
    }
    return notes;
}

QStringList exportAsS57(Cell cell, const QString& path)
{
    const CellHeader s57;
    CellHeader& header = cell.header;
    header.name = QFileInfo(path).fileName();
    header.productDescription = s57.productDescription;
    header.productEdition = s57.productEdition;
    if (header.band == 0) {
        header.band = static_cast<std::uint8_t>(s57BandOf({static_cast<double>(header.scaleDenominator)}));
    }
    writeBytes(path, encodeS57(cell));
    return {Text::tr("The features of S-101 were given the nearest classes of S-57. The result is not a valid ENC.")};
}

} // namespace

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
    if (isS101Name(path)) {
        return exportAsS101(cell, path, progress);
    }
    if (isFromS101(cell)) {
        return exportAsS57(cell, path);
    }
    const QByteArray bytes = encodeS57(cell);
    progress.throwIfCancelled();
    writeBytes(path, bytes);
    return notesOnName(cell, path);
}

QStringList copyS101Cell(const QString& source, const QString& path)
{
    const NamedBytes file = contentsOfCellFile(source);
    const Cell cell = decodeS101(file).cell;
    requireNoUpdatesBeside(path);
    writeBytes(path, s101::encode(s101::decode(file.bytes)));
    return notesOnName(cell, path) << Text::tr("The copy is unsigned: no signature of the original holds for it.");
}

} // namespace leadline
