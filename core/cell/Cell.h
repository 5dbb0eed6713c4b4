#pragma once

#include "core/cell/Catalogue.h"

#include <QStringList>

#include <compare>
#include <map>
#include <vector>

namespace leadline {

/// A position in the whole steps of a cell: see CellHeader for their size.
struct CellVertex {
    std::int32_t x = 0;
    std::int32_t y = 0;
    /// Positive down. Only soundings have one.
    std::int32_t depth = 0;

    friend auto operator<=>(const CellVertex&, const CellVertex&) = default;
};

struct CellAttribute {
    AttributeCode code{};
    /// As S-57 spells it. Empty means unknown.
    QString value;

    friend bool operator==(const CellAttribute&, const CellAttribute&) = default;
};

/// The attributes of a feature, node or edge, in their order.
struct CellAttributes {
    std::vector<CellAttribute> all = {};

    /// Nothing if it is absent, and empty if it is unknown.
    std::optional<QString> text(std::string_view acronym) const;
    /// Nothing if it is absent, unknown or no finite number.
    std::optional<double> number(std::string_view acronym) const;
    /// Whether an enumeration is the value, or a list has it.
    bool holds(std::string_view acronym, int value) const;

    void set(CellAttribute attribute);
    void set(std::string_view acronym, const QString& value);
    /// Nothing sets it to unknown.
    void setNumber(std::string_view acronym, std::optional<double> value);
    void remove(AttributeCode code);

    friend bool operator==(const CellAttributes&, const CellAttributes&) = default;
};

/// OBJNAM and INFORM hold Latin-1. This copies text in other scripts to their national twins, if those are free.
void keepOtherScripts(CellAttributes& attributes);

// These have the values of S-57.
enum class SpatialKind : std::uint8_t { IsolatedNode = 110, ConnectedNode = 120, VectorEdge = 130 };
enum class Primitive : std::uint8_t { Point = 1, Line = 2, Area = 3, None = 255 };
enum class Orientation : std::uint8_t { Forward = 1, Reverse = 2, None = 255 };
enum class Boundary : std::uint8_t { Outer = 1, Inner = 2, OuterOnDataLimit = 3, None = 255 };
enum class EdgeEnd : std::uint8_t { Start = 1, End = 2, None = 255 };
enum class Masking : std::uint8_t { Hidden = 1, Shown = 2, None = 255 };

/// Names a node or an edge within its cell.
struct SpatialId {
    SpatialKind kind = SpatialKind::VectorEdge;
    std::uint32_t number = 0;

    friend auto operator<=>(const SpatialId&, const SpatialId&) = default;
};

/// A feature's use of a node or an edge, or an edge's use of a node.
struct SpatialLink {
    SpatialId target;
    Orientation orientation = Orientation::None;
    Boundary boundary = Boundary::None;
    Masking masking = Masking::None;
    EdgeEnd end = EdgeEnd::None;

    friend bool operator==(const SpatialLink&, const SpatialLink&) = default;
};

/// A node or an edge.
struct Spatial {
    /// The one position of a node, the soundings of one, or the vertices of an edge between its two nodes.
    std::vector<CellVertex> vertices = {};
    bool hasDepths = false;
    /// The two nodes of an edge.
    std::vector<SpatialLink> links = {};
    /// The quality of its position: QUAPOS and POSACC.
    CellAttributes attributes = {};
    std::uint16_t version = 1;

    friend bool operator==(const Spatial&, const Spatial&) = default;
};

/// FOID: names a feature in all the world, and in every edition.
struct FeatureId {
    std::uint16_t agency = 0;
    std::uint32_t number = 0;
    std::uint16_t subdivision = 1;

    /// Sixteen hexadecimal digits, as other programs show LNAM.
    QString text() const;
    friend auto operator<=>(const FeatureId&, const FeatureId&) = default;
};

struct FeatureRelation {
    enum class Kind : std::uint8_t { Master = 1, Slave = 2, Peer = 3 };
    FeatureId target;
    Kind kind = Kind::Peer;
    QString comment = {};

    friend bool operator==(const FeatureRelation&, const FeatureRelation&) = default;
};

struct CellFeature {
    ObjectClass objectClass{};
    Primitive primitive = Primitive::None;
    /// 1 for the areas that tile the coverage, else 2.
    std::uint8_t group = 2;
    FeatureId id = {};
    /// National texts among them.
    CellAttributes attributes = {};
    /// An area has its inside on the right, and its outer ring first.
    std::vector<SpatialLink> links = {};
    std::vector<FeatureRelation> relations = {};
    /// RCID: by this and the version an update file names it.
    std::uint32_t record = 0;
    std::uint16_t version = 1;

    friend bool operator==(const CellFeature&, const CellFeature&) = default;
};

/// What a cell says about itself. Dates are YYYYMMDD, and datums and units have their S-57 codes.
struct CellHeader {
    QString name = {};
    int edition = 1;
    /// The last update that it holds.
    int update = 0;
    QString updateDate = {};
    QString issueDate = {};
    /// From 1 for an overview to 6 for berthing.
    std::uint8_t band = 0;
    std::uint16_t agency = 0;
    QString comment = {};

    /// 0 if it is not stated.
    std::uint32_t scaleDenominator = 0;
    std::uint8_t horizontalDatum = 2;
    std::uint8_t heightDatum = 0;
    std::uint8_t soundingDatum = 0;
    std::uint8_t depthUnit = 1;
    std::uint8_t heightUnit = 1;
    std::uint8_t accuracyUnit = 1;
    std::uint32_t stepsPerDegree = 10'000'000;
    std::uint32_t stepsPerDepthUnit = 10;
    QString parameterComment = {};

    QString standardEdition = "03.1";
    std::uint8_t product = 1;
    QString productDescription = {};
    QString productEdition = "2.0";
    /// The lexical levels of attributes and of national texts: 0 ASCII, 1 Latin-1, 2 Unicode. Writing raises them as
    /// far as the texts need.
    std::uint8_t textLevel = 1;
    std::uint8_t nationalTextLevel = 1;

    friend bool operator==(const CellHeader&, const CellHeader&) = default;
};

/// All that a chart file holds, also of classes that Leadline does not know: features on shared nodes and edges.
struct Cell {
    CellHeader header = {};
    std::map<SpatialId, Spatial> spatials = {};
    std::vector<CellFeature> features = {};

    /// Stores it under the next free number of its kind.
    SpatialId add(SpatialKind kind, Spatial spatial);

    friend bool operator==(const Cell&, const Cell&) = default;
};

} // namespace leadline
