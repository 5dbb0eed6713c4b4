#include "core/exchange/ExchangeSet.h"

#include "core/base/Parallel.h"
#include "core/base/Text.h"
#include "core/cell/CellFile.h"
#include "core/exchange/CellPairs.h"
#include "core/io/StagedOutput.h"

#include <QDirIterator>
#include <QRegularExpression>

#include <map>

namespace leadline {

namespace {

bool isCellOrUpdate(const QString& path)
{
    static const QRegularExpression numbered("\\.[0-9]{3}\\z");
    return numbered.match(path).hasMatch() && !isSetCatalogue(path);
}

/// Empty if the folder has no entry of that name, in capitals or not.
QString entryNamed(const QDir& folder, const QString& name, QDir::Filter kind)
{
    const QStringList found = folder.entryList({name}, kind, QDir::Name);
    return found.isEmpty() ? QString() : folder.filePath(found.front());
}

/// From the root, in order. Hidden folders, in which outputs are staged, are passed over.
QStringList filesUnder(const QDir& root, const Progress& progress)
{
    QStringList files;
    for (QDirIterator entry(root.path(), QDir::Files, QDirIterator::Subdirectories); entry.hasNext();) {
        progress.throwIfCancelled();
        files << root.relativeFilePath(QFileInfo(entry.next()).absoluteFilePath());
    }
    files.sort();
    return files;
}

QByteArray bytesOfSetFile(const QString& path)
{
    constexpr qint64 mostBytes = 200'000'000;
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly) || file.size() > mostBytes) {
        throw InputError(Text::tr("%1 is not a file that can be read.").arg(path));
    }
    return file.readAll();
}

/// Runs on all cores, a few items at a time, and tells how far it is between them.
void forEachWithProgress(std::size_t count, const QString& stage, const Progress& progress,
                         const std::function<void(std::size_t)>& body)
{
    constexpr std::size_t batch = 16;
    for (std::size_t first = 0; first < count; first += batch) {
        progress.report(stage, static_cast<double>(first) / count);
        forEachIndex(
            std::min(batch, count - first),
            [&](std::size_t i) {
                progress.throwIfCancelled();
                body(first + i);
            },
            1);
    }
}

class SetChecker {
public:
    SetChecker(const QString& root, const Progress& progress)
        : m_root(QFileInfo(root).absoluteFilePath()), m_files(filesUnder(m_root, progress)), m_progress(progress),
          m_report{root}
    {
    }

    SetReport run() &&
    {
        const QString catalogue = catalogueOfSet(m_root.path());
        std::vector<CatalogueEntry> entries;
        if (!catalogue.isEmpty()) {
            entries = decodeSetCatalogue(bytesOfSetFile(catalogue), catalogue);
        }
        readCells();
        if (!catalogue.isEmpty()) {
            checkCatalogue(entries);
        } else if (m_report.cells.empty() && m_report.findings.empty()) {
            throw InputError(Text::tr("%1 holds neither CATALOG.031 nor a cell.").arg(m_report.root));
        } else {
            add(SetFault::Catalogue, Severity::Warning, setCatalogueName.toString(),
                Text::tr("there is no catalogue, so no checksum was checked"));
        }
        checkPairs();
        std::ranges::stable_sort(m_report.findings, {},
                                 [](const SetFinding& finding) { return std::pair(finding.severity, finding.fault); });
        return std::move(m_report);
    }

private:
    void add(SetFault fault, Severity severity, const QString& file, const QString& message)
    {
        m_report.findings.push_back({fault, severity, {file}, message});
    }

    Cell cellAt(const QString& file) const
    {
        Cell cell = readCellFile(m_root.filePath(file)).cell;
        requireMetresOnWgs84(cell, file);
        if (cell.header.scaleDenominator == 0) {
            throw InputError(Text::tr("%1 states no scale.").arg(file));
        }
        return cell;
    }

    void readCells()
    {
        const QStringList files = m_files.filter(QRegularExpression("\\.000\\z"));
        std::vector<std::pair<SetCell, QString>> read(static_cast<std::size_t>(files.size()));
        forEachWithProgress(read.size(), Text::tr("Reading the cells"), m_progress, [&](std::size_t i) {
            auto& [summary, error] = read[i];
            summary.path = files[static_cast<qsizetype>(i)];
            try {
                const Cell cell = cellAt(summary.path);
                summary.scaleDenominator = cell.header.scaleDenominator;
                summary.degrees = limitsOf(cell);
            } catch (const InputError& fault) {
                error = fault.message().remove(m_root.path() + '/');
            }
        });
        for (const auto& [summary, error] : read) {
            if (error.isEmpty()) {
                m_report.cells.push_back(summary);
            } else {
                add(SetFault::UnreadableFile, Severity::Hard, summary.path, error);
            }
        }
    }

    void checkChecksum(const CatalogueEntry& entry, const QString& file)
    {
        if (!entry.checksum) {
            if (isCellOrUpdate(file)) {
                add(SetFault::Catalogue, Severity::Warning, file, Text::tr("the catalogue has no checksum for it"));
            }
            return;
        }
        ++m_report.checksums;
        try {
            const std::uint32_t actual = catalogueChecksumOf(bytesOfSetFile(m_root.filePath(file)));
            if (actual == *entry.checksum) {
                ++m_report.rightChecksums;
                return;
            }
            add(SetFault::WrongChecksum, Severity::Hard, file,
                Text::tr("its checksum is %1, and the catalogue says %2")
                    .arg(QString::asprintf("%08X", actual), QString::asprintf("%08X", *entry.checksum)));
        } catch (const InputError& error) {
            add(SetFault::UnreadableFile, Severity::Hard, file, error.message());
        }
    }

    void checkCatalogue(const std::vector<CatalogueEntry>& entries)
    {
        // Media do not all keep the case of names.
        std::map<QString, QString> onDisk;
        for (const QString& file : m_files) {
            onDisk.try_emplace(file.toUpper(), file);
        }
        std::map<QString, Box> limits;
        for (const SetCell& cell : m_report.cells) {
            limits[cell.path] = cell.degrees;
        }
        QSet<QString> listed;
        for (const CatalogueEntry& entry : entries) {
            m_progress.report(Text::tr("Checking checksums"),
                              static_cast<double>(&entry - entries.data()) / entries.size());
            const auto found = onDisk.find(QDir::cleanPath(entry.path).toUpper());
            if (found == onDisk.end()) {
                add(SetFault::UnreadableFile, Severity::Hard, entry.path,
                    Text::tr("the catalogue lists it, but it is missing"));
                continue;
            }
            const QString& file = found->second;
            listed << file;
            checkChecksum(entry, file);
            // Catalogues often give six decimals.
            constexpr double roundingDegrees = 1.5e-6;
            const auto cell = isCellOrUpdate(file) ? limits.find(file.chopped(3) + "000") : limits.end();
            if (cell != limits.end() && !(distance(cell->second.min, entry.degrees.min) < roundingDegrees &&
                                          distance(cell->second.max, entry.degrees.max) < roundingDegrees)) {
                add(SetFault::Catalogue, Severity::Warning, file,
                    Text::tr("its limits in the catalogue are not those of its coverage"));
            }
        }
        for (const QString& file : m_files) {
            if (isCellOrUpdate(file) && !listed.contains(file)) {
                add(SetFault::Catalogue, Severity::Warning, file,
                    Text::tr("the catalogue does not list it, so it has no checksum"));
            }
        }
    }

    /// One cell against all that come after it: those of its own scale, and of larger ones.
    SetReport checkAgainstLater(std::span<const SetCell> cells) const
    {
        const SetCell& first = cells.front();
        // As far as two figures can reach for each other, also at high latitudes.
        const double reachDegrees = ChartScale{static_cast<double>(first.scaleDenominator)}.metres(40) / 111'000;
        SetReport part;
        std::optional<ComparedCell> one;
        for (const SetCell& next : cells.subspan(1)) {
            const bool isOneScale = next.scaleDenominator == first.scaleDenominator;
            const Box near = first.degrees.grown(isOneScale ? reachDegrees : -1e-7);
            for (const double east : {0.0, 360.0, -360.0}) {
                if (!near.intersects({next.degrees.min + Point{east, 0}, next.degrees.max + Point{east, 0}})) {
                    continue;
                }
                if (!one) {
                    one.emplace(first.path, cellAt(first.path));
                }
                m_progress.throwIfCancelled();
                (isOneScale ? checkBorder : checkScales)(*one, ComparedCell(next.path, cellAt(next.path), east), part);
            }
        }
        return part;
    }

    void checkPairs()
    {
        std::vector<SetCell> cells = m_report.cells;
        std::ranges::stable_sort(cells, std::greater(), &SetCell::scaleDenominator);
        std::vector<SetReport> parts(cells.size());
        forEachWithProgress(cells.size(), Text::tr("Comparing the cells"), m_progress,
                            [&](std::size_t i) { parts[i] = checkAgainstLater(std::span(cells).subspan(i)); });
        for (const SetReport& part : parts) {
            m_report.findings.insert(m_report.findings.end(), part.findings.begin(), part.findings.end());
            m_report.borders += part.borders;
            m_report.contourEnds += part.contourEnds;
            m_report.matchedContourEnds += part.matchedContourEnds;
            m_report.scalePairs += part.scalePairs;
        }
    }

    QDir m_root;
    QStringList m_files;
    const Progress& m_progress;
    SetReport m_report;
};

CatalogueEntry catalogueEntryOf(const QDir& root, const QString& file)
{
    CatalogueEntry entry{.path = file, .checksum = catalogueChecksumOf(bytesOfSetFile(root.filePath(file)))};
    entry.implementation = isCellOrUpdate(file) ? "BIN" : QFileInfo(file).suffix().toUpper().left(3);
    const QString base = root.filePath(file.chopped(std::min<qsizetype>(3, file.size())) + "000");
    if (isCellOrUpdate(file) && QFileInfo(base).isFile()) {
        entry.degrees = limitsOf(readS57(base).cell);
    }
    return entry;
}

} // namespace

std::size_t SetReport::count(Severity severity) const
{
    return static_cast<std::size_t>(std::ranges::count(findings, severity, &SetFinding::severity));
}

bool isSetCatalogue(const QString& path)
{
    return QFileInfo(path).fileName().compare(setCatalogueName, Qt::CaseInsensitive) == 0;
}

bool isExchangeSet(const QString& path)
{
    // A Shapefile export is a folder too.
    return isSetCatalogue(path) || (QFileInfo(path).isDir() && QDir(path).entryList({"*.shp"}, QDir::Files).isEmpty());
}

QString rootOfSet(const QString& path)
{
    if (isSetCatalogue(path)) {
        return QFileInfo(path).path();
    }
    const QString inner = entryNamed(QDir(path), "ENC_ROOT", QDir::Dirs);
    return inner.isEmpty() ? path : inner;
}

QString catalogueOfSet(const QString& root)
{
    return entryNamed(QDir(root), setCatalogueName.toString(), QDir::Files);
}

void writeSetCatalogue(const QString& root, const QStringList& files, const Progress& progress)
{
    const QDir folder(QFileInfo(root).absoluteFilePath());
    QStringList listed = files;
    if (listed.isEmpty()) {
        listed = filesUnder(folder, progress);
        listed.removeIf([](const QString& file) {
            return !isCellOrUpdate(file) && !QStringList{"TXT", "TIF"}.contains(QFileInfo(file).suffix().toUpper());
        });
    }
    if (std::ranges::none_of(listed, isCellOrUpdate)) {
        throw InputError(Text::tr("%1 is not a folder of cells.").arg(root));
    }
    listed.sort();
    std::vector<CatalogueEntry> entries(static_cast<std::size_t>(listed.size()));
    forEachWithProgress(entries.size(), Text::tr("Writing the catalogue"), progress, [&](std::size_t i) {
        entries[i] = catalogueEntryOf(folder, listed.at(static_cast<qsizetype>(i)));
    });
    const QByteArray bytes = encodeSetCatalogue(entries);
    writeFile(folder.filePath(setCatalogueName.toString()),
              [&](QFile& file) { return file.write(bytes) == bytes.size(); });
}

SetReport checkExchangeSet(const QString& path, const Progress& progress)
{
    if (!QFileInfo::exists(path)) {
        throw InputError(Text::tr("There is no such file: %1").arg(path));
    }
    return SetChecker(rootOfSet(path), progress).run();
}

} // namespace leadline
