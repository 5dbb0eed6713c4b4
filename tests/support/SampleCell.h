#pragma once

#include "core/cell/Cell.h"

namespace leadline::test {

/// A small cell with one of all that S-57 can hold: an area with a hole, a line, soundings, a buoy and its light,
/// national text, a masked and an approximate edge, and a class and an attribute that no catalogue lists.
Cell sampleCell();

} // namespace leadline::test
