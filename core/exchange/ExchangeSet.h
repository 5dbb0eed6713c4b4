#pragma once

#include "core/base/Progress.h"
#include "core/cell/SetCatalogue.h"
#include "core/chart/Finding.h"

#include <QJsonObject>

namespace leadline {

enum class SetFault : std::uint8_t {
    WrongChecksum,
    /// A file is listed, and is missing or cannot be read.
    UnreadableFile,
    /// The smaller scale shows more water than the larger.
    MoreWater,
    /// A contour ends on a border, or depths differ along it, and the neighbour does not agree.
    BorderMismatch,
    OverlappingData,
    /// The smaller scale has a sounding that the larger lacks.
    ExtraSounding,
    /// Figures repeat or collide across a border.
    BorderFigures,
    /// The catalogue is missing, leaves a file out, or gives other limits than the cell has.
    Catalogue,
};

/// Something wrong with a file of an exchange set, or between two of its cells.
struct SetFinding {
    SetFault fault = SetFault::Catalogue;
    Severity severity = Severity::Warning;
    /// From the set's root: one file, or two cells.
    QStringList files = {};
    QString message = {};
    /// Longitude and latitude, the worst place first. A fault of a file has none.
    std::vector<Point> degrees = {};
};

struct SetCell {
    /// From the set's root.
    QString path;
    std::uint32_t scaleDenominator = 0;
    /// Its limits.
    Box degrees = {};
};

struct SetReport {
    /// The folder that holds the catalogue.
    QString root;
    std::vector<SetCell> cells = {};
    /// Worst first.
    std::vector<SetFinding> findings = {};
    std::size_t checksums = 0;
    std::size_t rightChecksums = 0;
    /// Pairs of cells of one scale whose data meet.
    std::size_t borders = 0;
    /// Counted on both sides. An end is matched by one of the same level at the very same position.
    std::size_t contourEnds = 0;
    std::size_t matchedContourEnds = 0;
    /// Pairs of cells of different scales over the same ground.
    std::size_t scalePairs = 0;

    std::size_t count(Severity severity) const;
};

/// Whether it is named CATALOG.031.
bool isSetCatalogue(const QString& path);
/// Whether it is that, or a folder that holds no Shapefile.
bool isExchangeSet(const QString& path);

/// The folder of the catalogue.
/// @param path CATALOG.031, its folder, or the folder that holds ENC_ROOT.
QString rootOfSet(const QString& path);
/// The path of the folder's catalogue, in whatever case it is named. Empty if it has none.
QString catalogueOfSet(const QString& root);

/// Writes CATALOG.031 in the folder, whole or not at all. The same files give the same bytes.
/// @param files From the folder. If there are none, all cells, updates, texts and pictures under it.
/// @throws InputError if one cannot be read or is an S-101 cell, or there are none.
void writeSetCatalogue(const QString& root, const QStringList& files = {}, const Progress& progress = {});

/// Checks the catalogue against the files, neighbours against each other, and each scale against the larger ones.
/// It holds only a few cells in memory at a time, and does not check a cell against itself.
/// @param path As rootOfSet() takes it.
/// @throws InputError if the catalogue is damaged, or there is neither a catalogue nor a cell.
SetReport checkExchangeSet(const QString& path, const Progress& progress = {});

/// The name in JSON output and files. It never changes.
QString keyOf(SetFault fault);
QString nameOf(SetFault fault);
/// As `check --json` prints it.
QJsonObject toJsonObject(const SetReport& report);
/// What was checked, in a few lines for the user.
QStringList summaryOf(const SetReport& report);
/// @throws InputError unless it ends in .csv or .json.
void requireSetFindingsFormat(const QString& path);
/// Whole or not at all.
/// @throws InputError
void writeSetFindings(const SetReport& report, const QString& path);

} // namespace leadline
