#include "core/series/Writing.h"

#include "core/base/LocalNumber.h"
#include "core/cell/S57File.h"
#include "core/checks/LayerCheck.h"
#include "core/exchange/ChartReader.h"
#include "core/exchange/S57Writer.h"
#include "core/exchange/VertexSpacing.h"
#include "core/io/StagedOutput.h"
#include "core/series/Compiling.h"

#include <QCryptographicHash>

#include <cstdio>

namespace leadline::series {
namespace {

/// S-58 allows one step of the grid.
constexpr double oneStepMetres = 0.0112;

QByteArray encoded(const ChartLayers& layers, const Plan& plan, CellIndex cell, const QString& warning,
                   const Progress& progress)
{
    const PlannedCell& own = plan.cells()[cell];
    const ChartSettings& settings = plan.request().model.settings;
    CellOptions options;
    options.buoyage = settings.buoyage;
    options.issueDate = plan.issueDate();
    options.frameDegrees = inDegrees(own.box);
    options.band = plan.gridOf(cell).band;
    Cell made = cellOfSteps(layers, own.name + ".000", settings.producerCode, warning, progress, options);
    spaceVertices(made, progress);
    QByteArray bytes = encodeS57(made);
    if (bytes.size() > mostBytesInACell) {
        const double times = static_cast<double>(bytes.size()) / mostBytesInACell;
        const double side = plan.gridOf(cell).sideDegrees / std::exp2(std::ceil(std::log2(1.2 * times) / 2));
        throw InputError(Text::tr("It would take %1 MB, and a cell may take 5. Choose a cell size of %2° or less.")
                             .arg(localNumber(static_cast<double>(bytes.size()) / 1e6, 1), localNumber(side, 6)));
    }
    return bytes;
}

/// The sources are read again, since joining is trusted no more than any other operator.
std::vector<CellFinding> faultsAsWritten(const QString& path, const Plan& plan, CellIndex cell,
                                         const Reference& reference, const Progress& progress)
{
    const ChartLayers written = readChartLayers(path, &reference, plan.gridOf(cell).scale, progress);
    ImportedSoundings imported = importSoundings(filesNear(plan, cell), progress, reference.crsWkt);
    Survey survey(Soundings(std::move(imported.cloud)), {});
    survey.archive = imported.archive;
    progress.report(Text::tr("Checking what was written"));
    return findingsWithin(plan.cells()[cell].box, findHardFaults(written, &survey, oneStepMetres, progress).findings,
                          reference);
}

} // namespace

Record writeCell(const Folder& folder, const Plan& plan, CellIndex cell, const Record& compiled,
                 const Agreement& agreement, const Progress& progress)
{
    const PlannedCell& own = plan.cells()[cell];
    progress.report(Text::tr("Joining the cell to its neighbours"));
    ChartLayers layers =
        joined(Records(folder).pieceOf(own.name), agreement, bandsOf(plan, cell), plan.gridOf(cell).scale);
    layers.reference = compiled.reference;
    if (layers.coverage.empty()) {
        return {.outcome = Record::Outcome::Empty};
    }

    // It is staged outside the set, where a job that is killed can leave nothing behind.
    const StagedOutput staged(folder.workFile(own.name + ".000"));
    writeBytes(staged.path(), encoded(layers, plan, cell, {}, progress));
    Record record{.outcome = Record::Outcome::Made,
                  .findings = faultsAsWritten(staged.path(), plan, cell, compiled.reference, progress)};
    record.findings.insert(record.findings.end(), compiled.findings.begin(), compiled.findings.end());
    std::ranges::stable_sort(record.findings, {}, &CellFinding::severity);
    if (const auto hard = std::ranges::count(record.findings, Severity::Hard, &CellFinding::severity); hard > 0) {
        record.message = Text::tr("UNSAFE: hard findings: %1. The first: %2.")
                             .arg(QString::number(hard), record.findings.front().message);
        if (!plan.request().allowUnsafe) {
            record.outcome = Record::Outcome::Refused;
            return record;
        }
        writeBytes(staged.path(), encoded(layers, plan, cell, record.message, progress));
    }
    progress.throwIfCancelled();
    const QString target = folder.cellFile(own.name);
    record.fileDigest = digestOfFile(staged.path());
    // No catalogue may vouch for a set that has changed under it.
    QFile::remove(folder.catalogueFile());
    if (std::rename(QFile::encodeName(staged.path()).constData(), QFile::encodeName(target).constData()) != 0) {
        throw InputError(Text::tr("Cannot write %1: %2").arg(target, qt_error_string(errno)));
    }
    return record;
}

QString digestOfFile(const QString& path)
{
    const QByteArray bytes = bytesOf(path);
    return bytes.isEmpty() ? QString() : QString(QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex());
}

} // namespace leadline::series
