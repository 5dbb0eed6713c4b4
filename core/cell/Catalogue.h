#pragma once

#include <QString>

#include <cstdint>
#include <optional>

namespace leadline {

/// The S-57 code of an object class. Any number is a class; those that Leadline gives a meaning have a name here.
enum class ObjectClass : std::uint16_t {
    Coalne = 30,
    Depare = 42,
    Depcnt = 43,
    Drgare = 46,
    Flodoc = 57,
    Hulkes = 65,
    Lndare = 71,
    Obstrn = 86,
    Ponton = 95,
    Slcons = 122,
    Soundg = 129,
    Uwtroc = 153,
    Unsare = 154,
    Wrecks = 159,
    Covr = 302,
    Nsys = 306,
    Qual = 308,
    Sdat = 309,
    Vdat = 312,
};

/// What a class is to a chart of depths.
enum class ClassRole : std::uint8_t {
    Other,
    DepthArea,
    DredgedArea,
    Contour,
    Soundings,
    Land,
    Unsurveyed,
    /// Docks, hulks and pontoons, which as areas take the place of water.
    Floating,
    Coastline,
    /// Piers, breakwaters and the like.
    Construction,
    /// Wrecks, rocks and obstructions.
    Danger,
    Coverage,
    Quality,
    SoundingDatum,
};

/// In the order in which a cell holds them.
enum class ClassCategory : std::uint8_t { Meta, Cartographic, Geographic, Collection };

ClassRole roleOf(ObjectClass objectClass);
ClassCategory categoryOf(ObjectClass objectClass);
/// Whether its areas belong to group 1, which tiles the coverage.
bool isSkinOfTheEarth(ObjectClass objectClass);

// Names come from the tables that GDAL installs, and are in English. These throw InputError if the tables are missing.

/// Such as DEPARE, or CLASS_1234 for one that no table lists.
QString acronymOf(ObjectClass objectClass);
QString nameOf(ObjectClass objectClass);
std::optional<ObjectClass> classNamed(const QString& acronym);

/// The S-57 code of an attribute.
enum class AttributeCode : std::uint16_t {};
enum class AttributeType : std::uint8_t { Text, Enumeration, List, Integer, Real };

/// Such as DRVAL1, or ATTR_1234 for one that no table lists.
QString acronymOf(AttributeCode code);
QString nameOf(AttributeCode code);
AttributeType typeOf(AttributeCode code);
/// Whether it holds text in a national language, in any script.
bool isNational(AttributeCode code);
bool isAttribute(const QString& acronym);
/// @throws std::invalid_argument if no table lists it.
AttributeCode attributeNamed(std::string_view acronym);
/// The words for an enumeration or a list, such as "always under water/submerged". Any other value as it is.
QString meaningOf(AttributeCode code, const QString& value);

/// The number of a producing agency, from its two letters. Nothing if it is not registered.
std::optional<std::uint16_t> agencyNamed(const QString& producerCode);

} // namespace leadline
