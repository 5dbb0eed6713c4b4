#pragma once

#include "core/chart/Finding.h"
#include "core/survey/Survey.h"

#include <QJsonArray>

namespace leadline {

/// By extension: .gpkg, .csv or .json.
bool isFindingsFormat(const QString& path);
/// Whole or not at all. @throws InputError if it cannot be written.
void writeFindings(std::span<const Finding> findings, const Reference& reference, const QString& path);
/// As `--json` prints them.
QJsonArray toJsonArray(std::span<const Finding> findings);
/// With latitudes and longitudes too, if the reference has a CRS.
QJsonArray toJsonArray(std::span<const Finding> findings, const Reference& reference);

} // namespace leadline
