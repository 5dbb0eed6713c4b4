#include "core/cell/S57Records.h"

#include "core/base/Text.h"

#include <QtEndian>

#include <set>

namespace leadline::s57 {

namespace {

using iso8211::Damaged;
using iso8211::Field;
using iso8211::Subfields;

QString latin1(std::string_view bytes)
{
    return QString::fromLatin1(bytes.data(), static_cast<qsizetype>(bytes.size()));
}

/// Reads the next subfields into numbers, enumerations and texts.
template <typename... Values>
void readInto(Subfields& in, Values&... values)
{
    const auto one = [&]<typename Value>(Value& value) {
        if constexpr (std::is_same_v<Value, QString>) {
            value = latin1(in.bytes());
        } else if constexpr (std::is_enum_v<Value>) {
            value = Value{in.next<std::underlying_type_t<Value>>()};
        } else {
            value = in.next<Value>();
        }
    };
    (one(values), ...);
}

std::string_view bitsOf(Subfields& in, std::size_t size)
{
    const std::string_view bits = in.bytes();
    if (bits.size() != size) {
        throw Damaged(Text::tr("a record is malformed"));
    }
    return bits;
}

void requireKnown(Instruction instruction)
{
    if (instruction < Instruction::Insert || instruction > Instruction::Modify) {
        throw Damaged(Text::tr("a record is malformed"));
    }
}

ListEdit readEdit(Subfields& in)
{
    ListEdit edit;
    readInto(in, edit.instruction, edit.first, edit.count);
    requireKnown(edit.instruction);
    return edit;
}

void readLinks(Subfields& in, bool haveEnds, std::vector<SpatialLink>& links)
{
    while (!in.atEnd()) {
        SpatialLink& link = links.emplace_back();
        const std::string_view name = bitsOf(in, 5);
        link.target = {SpatialKind{static_cast<std::uint8_t>(name[0])}, qFromLittleEndian<std::uint32_t>(&name[1])};
        readInto(in, link.orientation, link.boundary);
        if (haveEnds) {
            readInto(in, link.end);
        }
        readInto(in, link.masking);
    }
}

void readRelations(Subfields& in, std::vector<FeatureRelation>& relations)
{
    while (!in.atEnd()) {
        FeatureRelation& relation = relations.emplace_back();
        const std::string_view name = bitsOf(in, 8);
        relation.target = {qFromLittleEndian<std::uint16_t>(name.data()), qFromLittleEndian<std::uint32_t>(&name[2]),
                           qFromLittleEndian<std::uint16_t>(&name[6])};
        readInto(in, relation.kind, relation.comment);
    }
}

void readAttributes(Subfields& in, bool areWide, CellAttributes& attributes)
{
    if (areWide) {
        in.expectWideText();
    }
    // The catalogue has a few hundred, and looking one up takes time in proportion.
    constexpr std::size_t mostAttributes = 1000;
    while (!in.atEnd()) {
        CellAttribute& attribute = attributes.all.emplace_back();
        readInto(in, attribute.code);
        const std::string_view bytes = in.bytes();
        attribute.value = areWide ? QString() : latin1(bytes);
        for (std::size_t i = 0; areWide && i + 1 < bytes.size(); i += 2) {
            attribute.value += QChar(qFromLittleEndian<std::uint16_t>(&bytes[i]));
        }
        if (attributes.all.size() > mostAttributes) {
            throw Damaged(Text::tr("a record is malformed"));
        }
    }
}

class Decoder {
public:
    explicit Decoder(std::string_view file) : m_in(file)
    {
        for (const iso8211::FieldDescription& expected : fieldDescriptions()) {
            const iso8211::FieldDescription* found = m_in.description(expected.tag);
            // Subfields are taken by their place, so a file that orders them otherwise would be misread.
            if (found != nullptr && expected.tag != "0001" && found->labels != expected.labels) {
                throw Damaged(Text::tr("the field %1 is malformed").arg(latin1(expected.tag)));
            }
        }
        for (auto fields = m_in.nextRecord(); !fields.empty(); fields = m_in.nextRecord()) {
            readRecord(fields.subspan(fields.front().tag == "0001" ? 1 : 0));
        }
        if (!m_isIdentified || (!m_records.isUpdate && !m_hasParameters)) {
            throw Damaged(Text::tr("its header is missing"));
        }
        // A file that is cut between two records is otherwise well formed.
        const std::size_t held = m_records.spatials.size() + m_records.features.size();
        if (held < m_listed) {
            throw Damaged(Text::tr("it holds %1 of its %2 records").arg(held).arg(m_listed));
        }
    }

    Records result() && { return std::move(m_records); }

private:
    void readRecord(std::span<const Field> fields)
    {
        const std::string_view kind = fields.empty() ? std::string_view() : fields.front().tag;
        for (const Field& field : fields) {
            // Arcs and curves.
            if (field.tag == "ARCC" || field.tag == "AR2D" || field.tag == "EL2D" || field.tag == "CT2D") {
                throw Damaged(Text::tr("it has curves, which an ENC may not have"));
            }
            Subfields in = m_in.subfields(field);
            const bool isRead = (kind == "VRID" && readSpatialField(field.tag, in)) ||
                                (kind == "FRID" && readFeatureField(field.tag, in)) ||
                                ((kind == "DSID" || kind == "DSPM") && readHeaderField(field.tag, in));
            if (!isRead && m_foreign.insert(field.tag).second) {
                m_records.foreignFields << latin1(field.tag);
            }
        }
    }

    bool readHeaderField(std::string_view tag, Subfields& in)
    {
        CellHeader& header = m_records.header;
        std::uint32_t unused = 0;
        if (tag == "DSID") {
            std::uint8_t purpose = 0;
            std::uint8_t profile = 0;
            QString edition;
            QString update;
            readInto(in, unused, unused, purpose, header.band, header.name, edition, update, header.updateDate,
                     header.issueDate, header.standardEdition, header.product, header.productDescription,
                     header.productEdition, profile, header.agency, header.comment);
            header.edition = edition.trimmed().isEmpty() ? 1 : edition.toUShort();
            header.update = update.toUShort();
            m_records.isUpdate = purpose == 2;
            // An update that keeps the profile of its base has kept the base's counts too.
            m_countsAreOwn = !m_records.isUpdate || profile == 2;
            m_isIdentified = true;
        } else if (tag == "DSSI") {
            readInto(in, unused, header.textLevel, header.nationalTextLevel);
            for (int count = 0; count < 7 && m_countsAreOwn; ++count) {
                m_listed += in.next<std::uint32_t>();
            }
        } else if (tag == "DSPM") {
            std::uint8_t coordinateUnit = 0;
            readInto(in, unused, unused, header.horizontalDatum, header.heightDatum, header.soundingDatum,
                     header.scaleDenominator, header.depthUnit, header.heightUnit, header.accuracyUnit, coordinateUnit,
                     header.stepsPerDegree, header.stepsPerDepthUnit, header.parameterComment);
            if (coordinateUnit != 1 || header.stepsPerDegree == 0 || header.stepsPerDepthUnit == 0) {
                throw Damaged(Text::tr("its positions are not in degrees"));
            }
            m_hasParameters = true;
        } else {
            return false;
        }
        return true;
    }

    bool readSpatialField(std::string_view tag, Subfields& in)
    {
        SpatialRecord& record = tag == "VRID" ? m_records.spatials.emplace_back() : m_records.spatials.back();
        Spatial& spatial = record.content;
        if (tag == "VRID") {
            readInto(in, record.id.kind, record.id.number, spatial.version, record.instruction);
            requireKnown(record.instruction);
        } else if (tag == "ATTV") {
            readAttributes(in, false, spatial.attributes);
        } else if (tag == "VRPC") {
            record.linkEdit = readEdit(in);
        } else if (tag == "VRPT") {
            readLinks(in, true, spatial.links);
        } else if (tag == "SGCC") {
            record.vertexEdit = readEdit(in);
        } else if (tag == "SG2D" || tag == "SG3D") {
            if (!spatial.vertices.empty() && spatial.hasDepths != (tag == "SG3D")) {
                throw Damaged(Text::tr("a record is malformed"));
            }
            spatial.hasDepths = tag == "SG3D";
            while (!in.atEnd()) {
                CellVertex& vertex = spatial.vertices.emplace_back();
                readInto(in, vertex.y, vertex.x);
                vertex.depth = spatial.hasDepths ? in.next<std::int32_t>() : 0;
            }
        } else {
            return false;
        }
        return true;
    }

    bool readFeatureField(std::string_view tag, Subfields& in)
    {
        FeatureRecord& record = tag == "FRID" ? m_records.features.emplace_back() : m_records.features.back();
        CellFeature& feature = record.content;
        if (tag == "FRID") {
            std::uint8_t kind = 0;
            readInto(in, kind, feature.record, feature.primitive, feature.group, feature.objectClass, feature.version,
                     record.instruction);
            requireKnown(record.instruction);
        } else if (tag == "FOID") {
            readInto(in, feature.id.agency, feature.id.number, feature.id.subdivision);
        } else if (tag == "ATTF" || tag == "NATF") {
            const CellHeader& header = m_records.header;
            readAttributes(in, (tag == "NATF" ? header.nationalTextLevel : header.textLevel) == 2, feature.attributes);
        } else if (tag == "FFPC") {
            record.relationEdit = readEdit(in);
        } else if (tag == "FFPT") {
            readRelations(in, feature.relations);
        } else if (tag == "FSPC") {
            record.linkEdit = readEdit(in);
        } else if (tag == "FSPT") {
            readLinks(in, false, feature.links);
        } else {
            return false;
        }
        return true;
    }

    iso8211::Reader m_in;
    Records m_records;
    std::set<std::string_view> m_foreign;
    std::size_t m_listed = 0;
    bool m_countsAreOwn = true;
    bool m_isIdentified = false;
    bool m_hasParameters = false;
};

} // namespace

Records decode(const QByteArray& file)
{
    return Decoder({file.constData(), static_cast<std::size_t>(file.size())}).result();
}

} // namespace leadline::s57
