#include "core/cell/S57Update.h"

#include "core/base/Errors.h"
#include "core/base/Text.h"
#include "core/cell/S57Records.h"

#include <algorithm>

namespace leadline {

namespace {

using s57::Instruction;

template <typename Item>
struct ListChange {
    s57::ListEdit edit;
    std::vector<Item> items = {};
};

/// A record holds one edit of each list. So items that are only taken out go run by run, from the end, and anything
/// else replaces the stretch between what both lists start and end with.
template <typename Item>
std::vector<ListChange<Item>> changesBetween(const std::vector<Item>& from, const std::vector<Item>& to)
{
    const auto edit = [](Instruction instruction, std::size_t first, std::size_t count) {
        if (first + count >= 0xFFFF) {
            throw InputError(Text::tr("The changes are too large for an update file. Write a new edition."));
        }
        return s57::ListEdit{instruction, static_cast<std::uint16_t>(first + 1), static_cast<std::uint16_t>(count)};
    };
    std::vector<ListChange<Item>> changes;
    std::size_t kept = 0;
    for (std::size_t i = 0; i < from.size(); ++i) {
        if (kept < to.size() && from[i] == to[kept]) {
            ++kept;
        } else if (!changes.empty() &&
                   changes.back().edit.first + changes.back().edit.count == static_cast<int>(i) + 1) {
            ++changes.back().edit.count;
        } else {
            changes.push_back({edit(Instruction::Delete, i, 1)});
        }
    }
    if (kept == to.size()) {
        std::ranges::reverse(changes);
        return changes;
    }
    const auto head = static_cast<std::size_t>(std::ranges::mismatch(from, to).in1 - from.begin());
    std::size_t tail = 0;
    while (head + tail < std::min(from.size(), to.size()) && from[from.size() - 1 - tail] == to[to.size() - 1 - tail]) {
        ++tail;
    }
    const std::size_t added = to.size() - head - tail;
    const std::size_t removed = from.size() - head - tail;
    const auto items = std::span(to).subspan(head, added);
    // Inserting comes first, so that the list is never empty on the way.
    changes = {{edit(Instruction::Insert, head, added), {items.begin(), items.end()}}};
    if (removed == added) {
        changes.front().edit.instruction = Instruction::Modify;
    } else if (removed > 0) {
        changes.push_back({edit(Instruction::Delete, head + added, removed)});
    }
    return changes;
}

CellAttributes changesBetween(const CellAttributes& from, const CellAttributes& to)
{
    CellAttributes changes;
    std::ranges::copy_if(to.all, std::back_inserter(changes.all),
                         [&](const CellAttribute& attribute) { return std::ranges::count(from.all, attribute) == 0; });
    for (const CellAttribute& attribute : from.all) {
        if (std::ranges::count(to.all, attribute.code, &CellAttribute::code) == 0) {
            changes.all.push_back({attribute.code, QChar(s57::removedValue)});
        }
    }
    return changes;
}

/// Spreads the changes over the records, and adds any that are lacking.
template <typename Record, typename Item, typename Content>
void place(std::vector<Record>& records, const Record& blank, std::vector<ListChange<Item>> changes,
           std::optional<s57::ListEdit> Record::*edit, std::vector<Item> Content::*items)
{
    records.resize(std::max(records.size(), changes.size()), blank);
    for (std::size_t i = 0; i < changes.size(); ++i) {
        records[i].*edit = changes[i].edit;
        records[i].content.*items = std::move(changes[i].items);
    }
}

template <typename Record, typename Content>
std::vector<Record> finished(std::vector<Record> records, const Record& blank, const Content& from, const Content& to)
{
    if (CellAttributes changes = changesBetween(from.attributes, to.attributes); !changes.all.empty()) {
        records.resize(std::max<std::size_t>(records.size(), 1), blank);
        records.front().content.attributes = std::move(changes);
    }
    for (std::size_t i = 0; i < records.size(); ++i) {
        records[i].content.version = static_cast<std::uint16_t>(from.version + i + 1);
    }
    return records;
}

std::vector<s57::SpatialRecord> modifications(SpatialId id, const Spatial& from, const Spatial& to)
{
    if (from == to) {
        return {};
    }
    using Record = s57::SpatialRecord;
    const Record blank{Instruction::Modify, id, {.hasDepths = to.hasDepths}};
    std::vector<Record> records;
    place(records, blank, changesBetween(from.vertices, to.vertices), &Record::vertexEdit, &Spatial::vertices);
    place(records, blank, changesBetween(from.links, to.links), &Record::linkEdit, &Spatial::links);
    return finished(std::move(records), blank, from, to);
}

CellFeature withoutContent(const CellFeature& feature)
{
    return {.objectClass = feature.objectClass,
            .primitive = feature.primitive,
            .group = feature.group,
            .id = feature.id,
            .record = feature.record,
            .version = static_cast<std::uint16_t>(feature.version + 1)};
}

std::vector<s57::FeatureRecord> modifications(const CellFeature& from, const CellFeature& to)
{
    using Record = s57::FeatureRecord;
    const Record blank{Instruction::Modify, withoutContent(from)};
    std::vector<Record> records;
    place(records, blank, changesBetween(from.links, to.links), &Record::linkEdit, &CellFeature::links);
    place(records, blank, changesBetween(from.relations, to.relations), &Record::relationEdit, &CellFeature::relations);
    return finished(std::move(records), blank, from, to);
}

std::map<std::uint32_t, const CellFeature*> byRecord(const Cell& cell)
{
    std::map<std::uint32_t, const CellFeature*> features;
    for (const CellFeature& feature : cell.features) {
        features[feature.record] = &feature;
    }
    return features;
}

} // namespace

void advanceVersions(const Cell& base, Cell& next)
{
    for (auto& [id, spatial] : next.spatials) {
        const auto old = base.spatials.find(id);
        spatial.version = static_cast<std::uint16_t>(
            old == base.spatials.end() ? 1 : old->second.version + modifications(id, old->second, spatial).size());
    }
    const auto features = byRecord(base);
    for (CellFeature& feature : next.features) {
        const auto old = features.find(feature.record);
        feature.version = static_cast<std::uint16_t>(
            old == features.end() ? 1 : old->second->version + modifications(*old->second, feature).size());
    }
}

QByteArray encodeS57Update(const Cell& base, const Cell& next)
{
    if (base.header.update >= 999) {
        throw InputError(Text::tr("The changes are too large for an update file. Write a new edition."));
    }
    s57::Records records{base.header, true};
    records.header.update = base.header.update + 1;
    records.header.name = base.header.name.section('.', 0, 0) + QString::asprintf(".%03d", records.header.update);
    records.header.updateDate.clear();
    records.header.issueDate = next.header.issueDate;
    records.header.comment = next.header.comment;

    for (const auto& [id, spatial] : next.spatials) {
        if (const auto old = base.spatials.find(id); old == base.spatials.end()) {
            records.spatials.emplace_back(s57::SpatialRecord{Instruction::Insert, id, spatial}).content.version = 1;
        } else {
            std::ranges::move(modifications(id, old->second, spatial), std::back_inserter(records.spatials));
        }
    }
    for (const auto& [id, spatial] : base.spatials) {
        if (!next.spatials.contains(id)) {
            records.spatials.push_back(
                {Instruction::Delete, id, {.version = static_cast<std::uint16_t>(spatial.version + 1)}});
        }
    }
    std::ranges::stable_sort(records.spatials, {}, [](const s57::SpatialRecord& record) { return record.id.kind; });

    auto remaining = byRecord(base);
    for (const CellFeature& feature : next.features) {
        if (const auto old = remaining.extract(feature.record); old.empty()) {
            records.features.emplace_back(s57::FeatureRecord{Instruction::Insert, feature}).content.version = 1;
        } else {
            std::ranges::move(modifications(*old.mapped(), feature), std::back_inserter(records.features));
        }
    }
    for (const auto& [record, feature] : remaining) {
        records.features.push_back({Instruction::Delete, withoutContent(*feature)});
    }
    std::ranges::stable_sort(records.features, {},
                             [](const s57::FeatureRecord& record) { return categoryOf(record.content.objectClass); });
    return s57::encode(records);
}

} // namespace leadline
