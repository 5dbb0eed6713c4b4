#pragma once

#include <QFileInfoList>

namespace leadline {

/// All that is read with a source: the file itself, and then its tables, CRS, world file, header, mask or updates.
/// For a folder, the files of its layers.
QFileInfoList filesOfSource(const QString& path);

} // namespace leadline
