#pragma once

#include "core/surface/ChartScale.h"
#include <QStringList>
#include <optional>

class GDALDataset;

namespace leadline {

struct Cell;

/// What a cell says about itself.
struct S57Header {
    std::optional<ChartScale> scale;
    /// Empty if unknown.
    QString verticalDatum;
    QString warning;
    QStringList notes;
};

S57Header headerOf(const Cell& cell);
/// The same with notes on its updates. It reads the file anew.
/// @throws InputError if the cell is cut short, lacks one of its updates, or is not in metres.
S57Header readS57Header(GDALDataset& cell, const QString& path);

/// Whether its comment says that Leadline made it.
bool isLeadlinesCell(const Cell& cell);

/// Whether it has M_NSYS, and each names its system.
bool statesBuoyage(const Cell& cell);

/// The comment of a cell that Leadline writes, in ASCII. It holds what S-57 has no field for.
QString s57Comment(const QString& verticalDatum, const QString& warning);

/// The update files that lie beside a cell, in order.
QStringList updatesOfCell(const QString& path);

/// The code of a datum that S-57 does not list.
inline constexpr int s57LocalDatum = 24;

} // namespace leadline
