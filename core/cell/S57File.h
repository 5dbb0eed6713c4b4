#pragma once

#include "core/base/Progress.h"
#include "core/cell/Cell.h"

namespace leadline {

/// The bytes of a file, and what to call it in a message.
struct NamedBytes {
    QString name;
    QByteArray bytes;
};

struct ReadCell {
    Cell cell;
    /// For the user: which updates were applied or passed over, and anything left out.
    QStringList notes = {};
    /// The paths of the update files that were applied.
    QStringList updates = {};
    /// Of an S-101 cell, the names of the attributes that S-57 has no place for.
    QStringList attributesLeftOut = {};
};

/// Whether the file starts as an ISO 8211 file does, whatever its name.
bool isCellFile(const QString& path);

/// The update files of a base cell, by their number: beside it, or in the numbered folders beside its own.
QStringList updateFilesOf(const QString& path);

/// Reads an S-57 base cell or re-issue, and applies its updates. Every link of the result leads to a node or an edge,
/// every edge has two nodes, and every position is on the globe.
/// @throws InputError if a file is cut or damaged, an update is missing or does not fit, or one cancels the cell.
ReadCell readS57(const QString& path, const Progress& progress = {});
ReadCell decodeS57(const NamedBytes& base, const std::vector<NamedBytes>& updates = {}, const Progress& progress = {});

/// For those who take its numbers as they stand.
/// @throws InputError unless positions are on WGS 84 and depths are in metres.
void requireMetresOnWgs84(const Cell& cell, const QString& name);

/// A base cell: a re-issue if it holds updates. Record numbers and versions are kept, so later updates still fit.
QByteArray encodeS57(const Cell& cell);

} // namespace leadline
