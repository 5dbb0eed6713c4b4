#pragma once

#include "core/cell/S57File.h"

#include <span>

namespace leadline {

/// Whether a cell of this name is to be written as S-101: it starts with 101, and ends in .000.
bool isS101Name(const QString& path);
/// Whether it was read from an S-101 file.
bool isFromS101(const Cell& cell);

/// Reads a base cell of S-101 into the classes and attributes of S-57. A type that has no class there becomes a
/// NEWOBJ with its name in CLSNAM.
/// @throws InputError if it is cut or damaged, is an update or another product, or is not in metres on WGS 84.
ReadCell decodeS101(const NamedBytes& file);

/// Whether encodeS101() writes features of the class.
bool isWrittenToS101(ObjectClass objectClass);
/// The denominators that an S-101 cell may have as its optimum scale, in rising order.
std::span<const std::uint32_t> s101Scales();
bool isS101SoundingDatum(int code);

/// A base cell of S-101 2.0, with the features that isWrittenToS101() names and no others. The cell's areas of group 1
/// must be those of S-101, and it must have M_SDAT and M_VDAT: see asS101Cell().
/// @throws InputError if the edges of an area form no rings.
QByteArray encodeS101(const Cell& cell);

} // namespace leadline
