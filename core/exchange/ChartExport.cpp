#include "core/exchange/ChartExport.h"

#include "core/base/Text.h"
#include "core/cell/S101File.h"
#include "core/checks/LayerCheck.h"
#include "core/exchange/CellExport.h"
#include "core/exchange/ChartReader.h"
#include "core/exchange/DxfWriter.h"
#include "core/exchange/S101Export.h"
#include "core/exchange/S57Writer.h"
#include "core/exchange/S58Notes.h"
#include "core/io/ChartWriter.h"
#include "core/io/Geography.h"
#include "core/io/StagedOutput.h"

namespace leadline {

namespace {

bool isCellName(const QString& path)
{
    return path.endsWith(".000");
}

bool isDrawingName(const QString& path)
{
    return path.endsWith(".dxf", Qt::CaseInsensitive);
}

/// Writes a chart beside its target, and judges what the file then holds.
class StagedChart {
public:
    StagedChart(const ChartLayers& layers, const QString& path, const ExportOptions& options, const QString& warning,
                const Progress& progress)
        : m_output(path)
    {
        progress.report(Text::tr("Writing"));
        try {
            if (isDrawingName(path)) {
                m_written = writeDxf(layers, m_output.path(), warning, progress);
                return;
            }
            if (isCellName(path)) {
                writeS57Cell(layers, m_output.path(), options.producerCode, warning, progress, options.cell);
            } else {
                writeChart(layers, m_output.path(), warning, progress);
            }

        } catch (const InputError& error) {
            // The user knows the file by its own name.
            const QString staged = Text::tr("Cannot write %1: %2").arg(m_output.path(), QString());
            m_output.fail(error.message().remove(staged).replace(m_output.path(), path));
        }
        progress.report(Text::tr("Checking what was written"));
        if (!readsBackWhole(layers, progress)) {
            m_output.fail(Text::tr("It does not read back whole. Is the disk full?"));
        }
    }

    const ChartLayers& written() const { return m_written; }
    void commit() { m_output.commit(); }

private:
    /// Some drivers report success whatever became of their writing.
    bool readsBackWhole(const ChartLayers& layers, const Progress& progress)
    {
        try {
            m_written = readChartLayers(m_output.path(), &layers.reference, layers.scale, progress);
        } catch (const InputError&) {
            return false;
        }
        return m_written.soundings.size() == layers.soundings.size() &&
               m_written.dangers.size() >= layers.dangers.size() && m_written.areas.empty() == layers.areas.empty();
    }

    StagedOutput m_output;
    ChartLayers m_written;
};

/// Empty if there is none.
QString objectionTo(const LayerFindings& found, const Reference& reference)
{
    if (found.findings.empty()) {
        return {};
    }
    const Finding& worst = found.findings.front();
    return Text::tr("UNSAFE: hard findings as written: %1; soundings shoaler than charted: %2. The first, at %3: %4.")
        .arg(QString::number(found.findings.size()), QString::number(countUnsafe(found.violations)),
             Geography(reference).inBothNotations(worst.places.front()), worst.message);
}

} // namespace

bool isChartFormat(const QString& path)
{
    return isVectorFormat(path) || isCellName(path) || isDrawingName(path);
}

QStringList exportLayers(const ChartLayers& layers, const Survey* survey, const QString& path,
                         const ExportOptions& options, const Progress& progress)
{
    if (!isChartFormat(path)) {
        throw InputError(Text::tr("%1 is not a GeoPackage, Shapefile, GeoJSON, S-57 or DXF name.").arg(path));
    }
    if (layers.areas.empty() && layers.contours.empty() && layers.soundings.empty()) {
        throw InputError(Text::tr("The chart is empty."));
    }
    const bool isCell = isCellName(path);
    if (isCell) {
        requireNoUpdatesBeside(path);
    }
    if (isS101Name(path)) {
        requireS101Scale(layers.scale);
        s101CodeOfDatum(layers.reference.verticalDatum);
    }
    std::optional<StagedChart> staged;
    staged.emplace(layers, path, options, options.warning, progress);

    // S-58 allows one step of the grid, which is 1.1 cm at most. Other formats round far below a micrometre.
    constexpr double exactMetres = 1e-6;
    QString objection = objectionTo(findHardFaults(staged->written(), survey, isCell ? 0.0112 : exactMetres, progress),
                                    layers.reference);
    if (isCell && objection.isEmpty()) {
        // Building the cell parts lines that touch, and must not hide that they did.
        objection = objectionTo(findHardFaults(layers, nullptr, exactMetres, progress), layers.reference);
    }
    if (!objection.isEmpty() && !options.allowUnsafe) {
        throw UnsafeExport(objection);
    }
    QStringList notes;
    if (!objection.isEmpty() && !options.warning.startsWith(objection.section(':', 0, 0))) {
        staged.emplace(layers, path, options, (objection + ' ' + options.warning).trimmed(), progress);
        notes << objection;
    }
    progress.throwIfCancelled();
    staged->commit();
    if (isS101Name(path)) {
        notes << s101NotesOn(*staged->written().cell, path);
    } else if (isCell) {
        notes << s58NotesOn(staged->written(), path, options.producerCode, objection.isEmpty());
    }
    return notes;
}

} // namespace leadline
