#pragma once

#include "core/series/Plan.h"

namespace leadline::series {

/// Changes with the file, and with whatever in the request its scan depends on.
QString stampOf(const SurveyFile& file, const Request& request);

/// Reads one of the request's files, in little memory however large it is.
/// @throws ChoiceNeeded, InputError
Scan scanSource(const SurveyFile& file, const Request& request, const Progress& progress);

} // namespace leadline::series
