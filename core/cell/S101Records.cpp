#include "core/cell/S101Records.h"

#include "core/base/Text.h"

#include <algorithm>
#include <bit>
#include <set>

namespace leadline::s101 {

namespace {

using Type = iso8211::SubfieldFormat::Type;

const std::vector<iso8211::FieldDescription>& descriptions()
{
    const auto codes = [](const char* tag, const char* name, const char* labels) {
        return iso8211::FieldDescription{tag, "2600;&   ", name, labels, "(A,b12)"};
    };
    const auto identifier = [](const char* tag, const std::string& name) {
        return iso8211::FieldDescription{tag, "1100;&   ", name + " Record Identifier", "RCNM!RCID!RVER!RUIN",
                                         "(b11,b14,b12,b11)"};
    };
    static const std::vector<iso8211::FieldDescription> all{
        {"DSID", "3600;&%/G", "Data Set Identification",
         "RCNM!RCID!ENSP!ENED!PRSP!PRED!PROF!DSNM!DSTL!DSRD!DSLG!DSAB!DSED\\\\*DSTC", "(b11,b14,7A,A(8),3A,(b11))"},
        {"DSSI", "1600;&   ", "Data Set Structure Information",
         "DCOX!DCOY!DCOZ!CMFX!CMFY!CMFZ!NOIR!NOPN!NOMN!NOCN!NOXN!NOSN!NOFR", "(3b48,10b14)"},
        codes("ATCS", "Attribute Codes", "*ATCD!ANCD"),
        codes("ITCS", "Information Type Codes", "*ITCD!ITNC"),
        codes("FTCS", "Feature Type Codes", "*FTCD!FTNC"),
        codes("IACS", "Information Association Codes", "*IACD!IANC"),
        codes("FACS", "Feature Association Codes", "*FACD!FANC"),
        codes("ARCS", "Association Role Codes", "*ARCD!ARNC"),
        {"CSID", "1100;&   ", "Coordinate Reference System Record Identifier", "RCNM!RCID!NCRC", "(b11,b14,b11)"},
        {"CRSH", "1600;&%/G", "Coordinate Reference System Header", "CRIX!CRST!CSTY!CRNM!CRSI!CRSS!SCRI",
         "(3b11,2A,b11,A)"},
        {"CSAX", "2100;&   ", "Coordinate System Axes", "*AXTY!AXUM", "(2b11)"},
        {"VDAT", "1600;&%/G", "Vertical Datum", "DTNM!DTID!DTSR!SCRI", "(2A,b11,A)"},
        {"IRID", "1100;&   ", "Information Type Record Identifier", "RCNM!RCID!NITC!RVER!RUIN", "(b11,b14,2b12,b11)"},
        {"ATTR", "2600;&%/G", "Attribute", "*NATC!ATIX!PAIX!ATIN!ATVL", "(3b12,b11,A)"},
        {"INAS", "3600;&%/G", "Information Association", "RRNM!RRID!NIAC!NARC!IUIN\\\\*NATC!ATIX!PAIX!ATIN!ATVL",
         "(b11,b14,2b12,b11,(3b12,b11,A))"},
        identifier("PRID", "Point"),
        {"C2IT", "1100;&   ", "2-D Integer Coordinate Tuple", "YCOO!XCOO", "(2b24)"},
        {"C3IT", "1100;&   ", "3-D Integer Coordinate Tuple", "VCID!YCOO!XCOO!ZCOO", "(b11,3b24)"},
        identifier("MRID", "Multi Point"),
        {"C2IL", "2100;&   ", "2-D Integer Coordinate List", "*YCOO!XCOO", "(2b24)"},
        {"C3IL", "3100;&   ", "3-D Integer Coordinate List", "VCID\\\\*YCOO!XCOO!ZCOO", "(b11,(3b24))"},
        identifier("CRID", "Curve"),
        {"PTAS", "2100;&   ", "Point Association", "*RRNM!RRID!TOPI", "(b11,b14,b11)"},
        {"SEGH", "1100;&   ", "Segment Header", "INTP", "(b11)"},
        identifier("CCID", "Composite Curve"),
        {"CUCO", "2100;&   ", "Curve Component", "*RRNM!RRID!ORNT", "(b11,b14,b11)"},
        identifier("SRID", "Surface"),
        {"RIAS", "2100;&   ", "Ring Association", "*RRNM!RRID!ORNT!USAG!RAUI", "(b11,b14,3b11)"},
        {"FRID", "1100;&   ", "Feature Type Record Identifier", "RCNM!RCID!NFTC!RVER!RUIN", "(b11,b14,2b12,b11)"},
        {"FOID", "1100;&   ", "Feature Object Identifier", "AGEN!FIDN!FIDS", "(b12,b14,b12)"},
        {"SPAS", "2100;&   ", "Spatial Association", "*RRNM!RRID!ORNT!SMIN!SMAX!SAUI", "(b11,b14,b11,2b14,b11)"},
        {"FASC", "3600;&%/G", "Feature Association", "RRNM!RRID!NFAC!NARC!FAUI\\\\*NATC!ATIX!PAIX!ATIN!ATVL",
         "(b11,b14,2b12,b11,(3b12,b11,A))"},
        {"MASK", "2100;&   ", "Masked Spatial Type", "*RRNM!RRID!MIND!MUIN", "(b11,b14,2b11)"}};
    return all;
}

const std::map<std::string, iso8211::FieldLayout, std::less<>>& layouts()
{
    static const auto all = [] {
        std::map<std::string, iso8211::FieldLayout, std::less<>> byTag;
        for (const iso8211::FieldDescription& description : descriptions()) {
            byTag[description.tag] = iso8211::layoutOf(description);
        }
        return byTag;
    }();
    return all;
}

[[noreturn]] void failInField(std::string_view tag)
{
    throw iso8211::Damaged(Text::tr("the field %1 is not as S-101 has it in a base cell").arg(iso8211::printable(tag)));
}

/// The field that starts each kind of record.
bool startsRecord(const Field& field)
{
    using enum RecordKind;
    static const std::map<std::string, RecordKind> kinds{
        {"DSID", General},        {"CSID", Crs},        {"IRID", Information},
        {"PRID", Point},          {"MRID", MultiPoint}, {"CRID", Curve},
        {"CCID", CompositeCurve}, {"SRID", Surface},    {"FRID", Feature}};
    return kinds.contains(field.tag) && kinds.at(field.tag) == field.idAt(0).kind;
}

class FieldDecoder {
public:
    explicit FieldDecoder(const iso8211::Reader& reader) : m_reader(reader) {}

    Field operator()(const iso8211::Field& raw)
    {
        const iso8211::FieldLayout& layout = layoutFor(raw.tag);
        iso8211::Subfields subfields(raw, layout.formats, layout.firstRepeated);
        Field field{std::string(raw.tag)};
        const auto read = [&](std::size_t first, std::size_t end) {
            for (std::size_t i = first; i < end; ++i) {
                if (layout.formats[i].type == Type::Text) {
                    const std::string_view text = subfields.bytes();
                    field.values.emplace_back(QByteArray(text.data(), std::ssize(text)));
                } else if (layout.formats[i].type == Type::Real) {
                    field.values.emplace_back(subfields.real());
                } else {
                    field.values.emplace_back(subfields.integer());
                }
            }
        };
        read(0, layout.firstRepeated);
        while (!subfields.atEnd()) {
            // Reading on fails if nothing repeats.
            read(std::min(layout.firstRepeated, layout.formats.size() - 1), layout.formats.size());
        }
        return field;
    }

private:
    /// Values are found by their place, so the file must describe the field as the standard does.
    const iso8211::FieldLayout& layoutFor(std::string_view tag)
    {
        const auto known = layouts().find(tag);
        bool agrees = known != layouts().end();
        if (agrees && m_agreed.insert(known->first).second) {
            const auto* stated = m_reader.description(tag);
            agrees = stated != nullptr && layoutOf(*stated).formats == known->second.formats;
        }
        if (!agrees) {
            failInField(tag);
        }
        return known->second;
    }

    const iso8211::Reader& m_reader;
    std::set<std::string> m_agreed;
};

void writeValue(iso8211::Writer& writer, const iso8211::SubfieldFormat& format, const Value& value)
{
    if (format.type == Type::Real) {
        writer.number(std::bit_cast<std::uint64_t>(std::get<double>(value)));
    } else if (format.type != Type::Text) {
        for (std::size_t byte = 0; byte < format.width; ++byte) {
            writer.number(static_cast<std::uint8_t>(std::get<std::int64_t>(value) >> (8 * byte)));
        }
    } else if (format.width > 0) {
        writer.fixedText(std::get<QByteArray>(value), static_cast<qsizetype>(format.width));
    } else {
        writer.text(std::get<QByteArray>(value));
    }
}

/// The tags of parents and children in pairs, as the records use them.
std::string treeOf(std::span<const Record> records)
{
    std::string tree;
    std::set<std::string> pairs;
    for (const Record& record : records) {
        const std::string& root = record.fields.front().tag;
        for (const Field& field : std::span(record.fields).subspan(1)) {
            std::string parent = field.tag == "CSAX" || field.tag == "VDAT" ? "CRSH" : root;
            parent = root == "CRID" && field.tag == "C2IL" ? "SEGH" : parent;
            if (pairs.insert(parent + field.tag).second) {
                tree += parent + field.tag;
            }
        }
    }
    return tree;
}

} // namespace

RecordId Field::idAt(std::size_t index) const
{
    return {static_cast<RecordKind>(integer(index)), static_cast<std::uint32_t>(integer(index + 1))};
}

Field& Field::add(std::initializer_list<Value> more)
{
    values.insert(values.end(), more);
    return *this;
}

const Field* Record::field(std::string_view tag) const
{
    const auto found = std::ranges::find(fields, tag, &Field::tag);
    return found != fields.end() ? &*found : nullptr;
}

bool startsDataset(QByteArrayView file)
{
    const std::string_view bytes(file.data(), static_cast<std::size_t>(file.size()));
    // The directory of the first record lists the tags, and ends with the first terminator.
    const std::string_view directory = bytes.substr(0, bytes.find('\x1E'));
    return iso8211::startsFile(bytes) &&
           (directory.find("CSID") != std::string_view::npos || directory.find("FTCS") != std::string_view::npos);
}

std::vector<Record> decode(const QByteArray& file)
{
    iso8211::Reader reader({file.constData(), static_cast<std::size_t>(file.size())});
    FieldDecoder decodeField(reader);
    std::vector<Record> records;
    for (auto fields = reader.nextRecord(); !fields.empty(); fields = reader.nextRecord()) {
        Record& record = records.emplace_back(Record{{}, reader.entryWidths()});
        record.fields.reserve(fields.size());
        for (const iso8211::Field& field : fields) {
            record.fields.push_back(decodeField(field));
        }
        if (!startsRecord(record.fields.front())) {
            throw iso8211::Damaged(Text::tr("a record is malformed"));
        }
    }
    return records;
}

QByteArray encode(std::span<const Record> records)
{
    std::set<std::string> tags;
    for (const Record& record : records) {
        std::ranges::transform(record.fields, std::inserter(tags, tags.end()), &Field::tag);
    }
    std::vector<iso8211::FieldDescription> used = descriptions();
    std::erase_if(used, [&](const iso8211::FieldDescription& one) { return !tags.contains(one.tag); });
    iso8211::Writer writer(treeOf(records), used);
    for (const Record& record : records) {
        for (const Field& field : record.fields) {
            const iso8211::FieldLayout& layout = layouts().at(field.tag);
            writer.field(field.tag);
            std::size_t next = 0;
            for (const Value& value : field.values) {
                writeValue(writer, layout.formats.at(next), value);
                next = next + 1 < layout.formats.size() ? next + 1 : layout.firstRepeated;
            }
        }
        writer.endRecord(record.widths);
    }
    return writer.file();
}

} // namespace leadline::s101
