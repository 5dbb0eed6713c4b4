#pragma once

#include "core/base/Geometry.h"

#include <QMap>
#include <QString>

#include <optional>

namespace leadline {

/// Where a feature is.
struct Footprint {
    enum class Kind : std::uint8_t { Point, Line, Area };

    Kind kind = Kind::Point;
    /// A run of one position for each point, the parts of a line, or the rings of an area with the outer one first.
    std::vector<Polyline> runs;

    static Footprint at(Point position) { return {Kind::Point, {{position}}}; }
    Box bounds() const;
    /// Zero inside an area.
    double distanceTo(Point point) const;
    /// Where its symbol stands: on a line, and inside an area.
    Point anchor() const;
    friend bool operator==(const Footprint&, const Footprint&) = default;
};

/// Where a parallel enters and leaves an area, from west to east.
std::vector<double> crossingsAt(std::span<const Ring> rings, double y);

/// By their S-57 acronyms, with values as S-57 spells them. An empty value means unknown.
using AttributeTexts = QMap<QString, QString>;

/// A feature of any class, as its file describes it.
struct PlainFeature {
    /// The S-57 acronym, such as COALNE.
    QString className;
    Footprint footprint;
    AttributeTexts attributes = {};
    friend bool operator==(const PlainFeature&, const PlainFeature&) = default;
};

enum class DangerKind : std::uint8_t { Wreck, Rock, Obstruction };

/// With the values of WATLEV.
enum class WaterLevel : std::uint8_t { Unknown, PartlySubmerged, Dry, Submerged, Drying, Awash, Flooding, Floating };

/// A wreck, rock or obstruction.
struct Danger {
    DangerKind kind = DangerKind::Obstruction;
    Footprint footprint;
    /// VALSOU: the least depth over it, negative if it dries. It is often unknown.
    std::optional<double> depthMetres = {};
    WaterLevel waterLevel = WaterLevel::Unknown;
    /// All others, such as OBJNAM, CATWRK and EXPSOU.
    AttributeTexts attributes = {};
    /// The places of the dangers that generalising merged into this one.
    std::vector<Point> merged = {};

    /// Otherwise its dotted outline says all.
    bool hasSymbol() const
    {
        return footprint.kind == Footprint::Kind::Point || depthMetres || kind == DangerKind::Wreck;
    }
    friend bool operator==(const Danger&, const Danger&) = default;
};

/// Of the dotted line around a danger's symbol.
inline constexpr double dangerRadiusMm = 2;

/// WRECKS, UWTROC or OBSTRN.
QString acronymOf(DangerKind kind);
QString nameOf(DangerKind kind);
/// Such as "Wreck, 1.5 m".
QString describe(const Danger& danger);
/// What follows from a depth alone.
WaterLevel waterLevelAt(std::optional<double> depthMetres);

/// Nothing if the feature is of another class.
std::optional<Danger> dangerOf(const PlainFeature& feature);
/// With VALSOU and WATLEV among its attributes, empty where they are unknown.
PlainFeature featureOf(const Danger& danger);

} // namespace leadline
