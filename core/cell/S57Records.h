#pragma once

#include "core/cell/Cell.h"
#include "core/cell/Iso8211.h"

/// An S-57 file record by record, as base cells and updates both are. Most callers want S57File.h.
namespace leadline::s57 {

enum class Instruction : std::uint8_t { Insert = 1, Delete = 2, Modify = 3 };

/// Changes a run of the items in a list. Those to insert or to put in their place are in the record.
struct ListEdit {
    Instruction instruction = Instruction::Insert;
    /// From 1.
    std::uint16_t first = 1;
    std::uint16_t count = 0;
};

/// In an update, this value removes an attribute.
inline constexpr char16_t removedValue = 0x7F;

struct SpatialRecord {
    Instruction instruction = Instruction::Insert;
    SpatialId id = {};
    Spatial content = {};
    std::optional<ListEdit> linkEdit = {};
    std::optional<ListEdit> vertexEdit = {};
};

struct FeatureRecord {
    Instruction instruction = Instruction::Insert;
    CellFeature content = {};
    std::optional<ListEdit> linkEdit = {};
    std::optional<ListEdit> relationEdit = {};
};

struct Records {
    CellHeader header = {};
    bool isUpdate = false;
    std::vector<SpatialRecord> spatials = {};
    std::vector<FeatureRecord> features = {};
    /// The tags of fields that an ENC may not have, and that hold no geometry. They are not kept.
    QStringList foreignFields = {};
};

/// @throws iso8211::Damaged
Records decode(const QByteArray& file);
/// In the order given.
QByteArray encode(const Records& records);

/// The fields of a base cell and an update.
std::vector<iso8211::FieldDescription> fieldDescriptions();

} // namespace leadline::s57
