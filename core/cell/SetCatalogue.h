#pragma once

#include "core/base/Geometry.h"
#include "core/cell/Cell.h"

#include <optional>

namespace leadline {

inline constexpr QStringView setCatalogueName = u"CATALOG.031";

/// What the catalogue of an S-57 exchange set says of one file.
struct CatalogueEntry {
    /// From the catalogue's folder, with forward slashes.
    QString path;
    QString title = {};
    /// BIN for cells and updates, ASC for the catalogue, and else the file's extension.
    QString implementation = {};
    /// The limits of a cell, in degrees. Empty for other files.
    Box degrees = {};
    std::optional<std::uint32_t> checksum = {};
    QString comment = {};

    friend bool operator==(const CatalogueEntry&, const CatalogueEntry&) = default;
};

/// The CRC-32 that a catalogue holds for a file of these bytes.
std::uint32_t catalogueChecksumOf(QByteArrayView bytes);
/// The rectangle around all a cell's M_COVR, in degrees, or around all its positions if it has none.
Box limitsOf(const Cell& cell);

/// The entries in the order given, after one for the catalogue itself.
/// @throws InputError if a path is not in ASCII.
QByteArray encodeSetCatalogue(std::span<const CatalogueEntry> entries);
/// Without the catalogue's own entry.
/// @param name What to call the file in a message.
/// @throws InputError if it is damaged, is no catalogue, or names a file outside its folder.
std::vector<CatalogueEntry> decodeSetCatalogue(const QByteArray& bytes, const QString& name);

} // namespace leadline
