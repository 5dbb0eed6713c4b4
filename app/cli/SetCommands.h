#pragma once

#include "Parser.h"

namespace leadline::cli {

/// What `check` does when it is given an exchange set.
ExitStatus runSetCheck(const QString& path, const Arguments& arguments, Console& console);

} // namespace leadline::cli
