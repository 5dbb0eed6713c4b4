#pragma once

#include "core/cell/Cell.h"

namespace leadline {

/// Raises the version of each record of `next` that differs from the one of its number in `base`, by as much as an
/// update file will. Those that do not differ get the base's.
void advanceVersions(const Cell& base, Cell& next);

/// The update file that makes `next` of `base`, with the next update number and the issue date of `next`.
/// @throws InputError if the edition has had its 999 updates.
QByteArray encodeS57Update(const Cell& base, const Cell& next);

} // namespace leadline
