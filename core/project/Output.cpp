#include "core/project/Output.h"

#include "core/base/Text.h"
#include "core/exchange/CellExport.h"
#include "core/io/ChartWriter.h"
#include "core/io/StagedOutput.h"
#include "core/io/SurfaceWriter.h"
#include "core/project/ProjectFile.h"
#include "core/project/ShownChart.h"
#include "core/project/Updating.h"
#include "core/update/UpdateExport.h"

namespace leadline {

namespace {

QStringList exportWhole(Cell cell, const QString& path, const QString& warning, const Progress& progress)
{
    if (!warning.isEmpty()) {
        cell.header.comment = (warning + ' ' + cell.header.comment).trimmed();
    }
    return exportCell(cell, path, progress);
}

} // namespace

OutputKind outputKindOf(const QString& path)
{
    if (isChartFormat(path) || isUpdateFileName(path)) {
        return OutputKind::Chart;
    }
    if (path.endsWith(".csv", Qt::CaseInsensitive)) {
        return OutputKind::Soundings;
    }
    if (isSurfaceFormat(path)) {
        return OutputKind::Surface;
    }
    if (isProjectFile(path)) {
        return OutputKind::Project;
    }
    if (path.endsWith(".png", Qt::CaseInsensitive)) {
        return OutputKind::Picture;
    }
    if (path.endsWith(".pdf", Qt::CaseInsensitive) || path.endsWith(".svg", Qt::CaseInsensitive)) {
        return OutputKind::Sheet;
    }
    throw InputError(Text::tr("The format of %1 is unknown. Use the extension .gpkg, .shp, .geojson, .000 or .dxf for "
                              "the chart, .pdf or .svg for a sheet, .png for a picture, .csv for the soundings, .xyz, "
                              ".tif or .ply for the surface, or .leadline for the project.")
                         .arg(path));
}

QStringList exportTo(const Compilation& compilation, const QString& path, const OutputOptions& options,
                     const Progress& progress)
{
    const OutputKind kind = outputKindOf(path);
    const Draft& draft = compilation.draft;
    if (kind == OutputKind::Surface && subjectOf(draft) == Subject::Existing) {
        throw InputError(Text::tr("An existing chart has no surface. Show Leadline's chart to export its surface."));
    }
    if (isUpdate(draft) && !compilation.updated && kind != OutputKind::Project) {
        throw InputError(Text::tr("Cannot write %1: the new edition has not been made yet.").arg(path));
    }
    if (isUpdateFileName(path) && !compilation.updated) {
        throw InputError(
            Text::tr("Cannot write %1: an update file needs an existing cell and a survey that updates it.").arg(path));
    }
    const QString objection =
        kind == OutputKind::Project ? QString() : objectionToExport(compilation, kind == OutputKind::Surface);
    if (!objection.isEmpty() && !options.allowUnsafe) {
        throw UnsafeExport(objection);
    }
    requireNotASource(path, draft.project.sources.files);
    progress.report(Text::tr("Writing"));
    switch (kind) {
    case OutputKind::Chart:
        if (compilation.updated) {
            return exportUpdate(*compilation.updated, *draft.existing, path, objection, progress);
        }
        if (subjectOf(draft) == Subject::Existing && draft.existing->cell && holdsWholeCell(path)) {
            return exportWhole(*draft.existing->cell, path, objection, progress);
        }
        return exportLayers(
            *shownLayers(compilation), soundingsToCheck(draft).get(), path,
            {objection, options.allowUnsafe, draft.project.settings.producerCode, {draft.project.settings.buoyage}},
            progress);
    case OutputKind::Soundings:
        writeSoundings(shownLayers(compilation)->soundings, shownScale(compilation), shownReference(compilation), path,
                       objection);
        break;
    case OutputKind::Picture:
    case OutputKind::Sheet:
        if (!options.writeSheet) {
            throw InputError(Text::tr("Cannot write %1: this program draws no charts.").arg(path));
        }
        options.writeSheet(compilation, path, objection, progress);
        break;
    case OutputKind::Surface:
        writeSurface(*draft.surface, *compilation.chart->coverage, compilation.chart->reference, path, objection,
                     progress);
        break;
    case OutputKind::Project:
        saveProject(compilation, path, progress);
        break;
    }
    return {};
}

} // namespace leadline
