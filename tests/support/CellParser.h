#pragma once

#include <QByteArray>

namespace leadline::test {

/// Reads a base cell and any updates, with `@UPDATE@` before each. It then takes every feature's geometry, and writes
/// the cell, which must read back.
void parseCell(const QByteArray& bytes);

} // namespace leadline::test
