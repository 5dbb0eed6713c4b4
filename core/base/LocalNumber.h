#pragma once

#include "core/base/Text.h"

#include <QLocale>

namespace leadline {

/// shortNumber() for people to read: with the decimal sign of their language. Never for a file's values.
inline QString localNumber(double value, int decimals = 2)
{
    return shortNumber(value, decimals).replace('.', QLocale().decimalPoint());
}

} // namespace leadline
