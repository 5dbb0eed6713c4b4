#pragma once

#include "core/cell/Cell.h"

#include <set>

/// What the types and attributes of S-101 are in the terms of S-57, and back.
namespace leadline::s101 {

/// A simple attribute has a value, which is empty if unknown. A complex one has parts.
struct Attribute {
    QString name;
    QString value = {};
    std::vector<Attribute> parts = {};
};
using Attributes = std::vector<Attribute>;

/// The first of that name, or null.
const Attribute* attributeCalled(const Attributes& attributes, const QString& name);

/// A feature with its class and attributes, and as yet no geometry.
/// @param unplaced Gets the names of the attributes that S-57 has no place for.
CellFeature featureOf(const QString& type, const Attributes& attributes, std::set<QString>& unplaced);

/// Empty if Leadline does not write the class.
QString typeOf(ObjectClass objectClass);
/// @param surroundingMetres Of a danger, DRVAL1 of the deepest area that it lies in.
Attributes attributesOf(const CellFeature& feature, const CellHeader& header, std::optional<double> surroundingMetres);

} // namespace leadline::s101
