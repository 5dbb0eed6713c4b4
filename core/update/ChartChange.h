#pragma once

#include "core/base/Geometry.h"

#include <QJsonArray>
#include <QString>

#include <optional>

namespace leadline {

/// In the order of the list.
enum class ChangeKind : std::uint8_t {
    CandidateDanger,
    DredgedShoaling,
    ShoalerGround,
    DeeperGround,
    /// A sounding or danger that stays, though the survey is deeper there by more than the threshold for dangers.
    UnsupportedDepth,
    /// A sounding that stays because it is a little shoaler than the survey.
    KeptSounding,
    RemovedSounding,
    KeptDrying,
    RemovedDrying,
    RemovedDanger,
};

/// One line in the list of what a survey means for a chart.
struct ChartChange {
    ChangeKind kind = ChangeKind::CandidateDanger;
    /// In the chart's CRS.
    Point place;
    QString message = {};
    std::optional<double> chartedMetres = {};
    std::optional<double> surveyedMetres = {};
    /// Empty unless it is about an area.
    Polygons ground = {};
    /// Orders the changes of one kind, greatest first.
    double weight = 0;
    /// From 1, among those of its kind.
    int rank = 0;
    /// Longitude and latitude.
    Point degrees = {};
};

/// The name in files. It never changes.
QString keyOf(ChangeKind kind);
QString nameOf(ChangeKind kind);

/// Sorts them, and gives each its rank and its degrees.
void rankChanges(std::vector<ChartChange>& changes, const QString& crsWkt);

QJsonArray toJsonArray(std::span<const ChartChange> changes);
/// By extension: .csv or .json.
bool isChangesFormat(const QString& path);
/// @throws InputError
void writeChanges(std::span<const ChartChange> changes, const QString& path);

} // namespace leadline
