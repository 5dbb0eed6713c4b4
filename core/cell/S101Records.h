#pragma once

#include "core/cell/Iso8211.h"

#include <QByteArray>

#include <variant>

/// An S-101 file record by record, with every value that it holds. Most callers want S101File.h.
namespace leadline::s101 {

/// RCNM, in the order in which a file holds them.
enum class RecordKind : std::uint8_t {
    General = 10,
    Crs = 15,
    Information = 150,
    Point = 110,
    MultiPoint = 115,
    Curve = 120,
    CompositeCurve = 125,
    Surface = 130,
    Feature = 100,
};

/// Names a record within its file.
struct RecordId {
    RecordKind kind = RecordKind::Point;
    std::uint32_t number = 0;

    friend auto operator<=>(const RecordId&, const RecordId&) = default;
};

/// A whole number, a real one, or text in UTF-8.
using Value = std::variant<std::int64_t, double, QByteArray>;

/// Its values have the order and the types that the standard gives its tag, and every group that repeats is whole.
struct Field {
    std::string tag;
    std::vector<Value> values = {};

    std::int64_t integer(std::size_t index) const { return std::get<std::int64_t>(values.at(index)); }
    QString text(std::size_t index) const { return QString::fromUtf8(std::get<QByteArray>(values.at(index))); }
    /// The record that this value and the next one name.
    RecordId idAt(std::size_t index) const;
    Field& add(std::initializer_list<Value> more);
};

struct Record {
    /// The first says which record it is.
    std::vector<Field> fields;
    iso8211::EntryWidths widths = {};

    RecordId id() const { return fields.front().idAt(0); }
    /// The first of that tag, or null.
    const Field* field(std::string_view tag) const;
};

/// Whether the bytes start as a dataset of S-100 does.
bool startsDataset(QByteArrayView file);
/// @throws iso8211::Damaged, also if a field is not one of a base cell.
std::vector<Record> decode(const QByteArray& file);
/// The data records come out as the bytes that they were decoded from.
QByteArray encode(std::span<const Record> records);

} // namespace leadline::s101
