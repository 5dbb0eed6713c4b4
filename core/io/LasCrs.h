#pragma once

#include "core/io/SourceFacts.h"

#include <QByteArray>

namespace leadline {

/// The records in which a LAS file gives its CRS. Any may be empty.
struct LasCrsRecords {
    QByteArray wkt;
    /// The three tags of GeoTIFF.
    QByteArray keys;
    QByteArray doubles;
    QByteArray texts;
    /// The header says that the WKT counts, and not the keys.
    bool prefersWkt = false;
    bool hasMathTransform = false;
};

void stateLasCrs(const LasCrsRecords& records, SourceFacts& facts);

} // namespace leadline
