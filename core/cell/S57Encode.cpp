#include "core/cell/S57Records.h"

#include <algorithm>

namespace leadline::s57 {

namespace {

std::uint8_t levelOf(const QString& text)
{
    std::uint8_t level = 0;
    for (const QChar letter : text) {
        level = std::max<std::uint8_t>(level, (letter.unicode() > 0x7F ? 1 : 0) + (letter.unicode() > 0xFF ? 1 : 0));
    }
    return level;
}

/// With the lexical levels that the texts need. Only national ones may go beyond Latin-1.
CellHeader headerFor(const Records& records)
{
    CellHeader header = records.header;
    for (const FeatureRecord& feature : records.features) {
        for (const auto& [code, value] : feature.content.attributes.all) {
            std::uint8_t& level = isNational(code) ? header.nationalTextLevel : header.textLevel;
            level = std::max(level, levelOf(value));
        }
    }
    header.textLevel = std::min<std::uint8_t>(header.textLevel, 1);
    return header;
}

iso8211::Writer writerFor(const CellHeader& header, bool isUpdate)
{
    std::vector<iso8211::FieldDescription> descriptions = fieldDescriptions();
    std::erase_if(descriptions, [&](const iso8211::FieldDescription& field) {
        return isUpdate ? field.tag == "DSPM" : field.tag.ends_with('C');
    });
    std::string tree;
    std::string parent;
    for (iso8211::FieldDescription& field : descriptions) {
        if (field.labels.starts_with("RCNM")) {
            parent = field.tag;
            tree += "0001" + field.tag;
        } else if (!parent.empty()) {
            tree += parent + field.tag;
        }
        const int level = field.tag == "NATF" ? header.nationalTextLevel : header.textLevel;
        if ((field.tag == "ATTF" || field.tag == "NATF") && level > 0) {
            field.controls.replace(6, 3, level == 1 ? "-A " : "%/A");
        }
    }
    return {tree, descriptions};
}

class Encoder {
public:
    explicit Encoder(const Records& records)
        : m_header(headerFor(records)), m_out(writerFor(m_header, records.isUpdate))
    {
        writeIdentification(records);
        if (!records.isUpdate) {
            writeParameters();
        }
        for (const SpatialRecord& record : records.spatials) {
            write(record);
        }
        for (const FeatureRecord& record : records.features) {
            write(record);
        }
    }

    const QByteArray& file() const { return m_out.file(); }

private:
    iso8211::Writer& startRecord(std::string_view tag, std::uint8_t kind, std::uint32_t number)
    {
        return m_out.field("0001").number(++m_recordCount).field(tag).number(kind).number(number);
    }

    void writeIdentification(const Records& records)
    {
        const std::uint8_t purpose = records.isUpdate ? 2 : 1;
        startRecord("DSID", 10, 1).number(purpose).number(m_header.band).text(m_header.name.toLatin1());
        m_out.text(QByteArray::number(m_header.edition)).text(QByteArray::number(m_header.update));
        m_out.fixedText(m_header.updateDate.toLatin1(), 8).fixedText(m_header.issueDate.toLatin1(), 8);
        m_out.fixedText(m_header.standardEdition.toLatin1(), 4).number(m_header.product);
        m_out.text(m_header.productDescription.toLatin1()).text(m_header.productEdition.toLatin1());
        m_out.number(purpose).number(m_header.agency).text(m_header.comment.toLatin1());

        constexpr std::uint8_t chainNode = 2;
        m_out.field("DSSI").number(chainNode).number(m_header.textLevel).number(m_header.nationalTextLevel);
        using enum ClassCategory;
        for (const ClassCategory category : {Meta, Cartographic, Geographic, Collection}) {
            m_out.number(
                static_cast<std::uint32_t>(std::ranges::count_if(records.features, [&](const FeatureRecord& record) {
                    return categoryOf(record.content.objectClass) == category;
                })));
        }
        for (const SpatialKind kind :
             {SpatialKind::IsolatedNode, SpatialKind::ConnectedNode, SpatialKind::VectorEdge}) {
            m_out.number(static_cast<std::uint32_t>(std::ranges::count_if(
                records.spatials, [&](const SpatialRecord& record) { return record.id.kind == kind; })));
        }
        m_out.number<std::uint32_t>(0).endRecord();
    }

    void writeParameters()
    {
        constexpr std::uint8_t degrees = 1;
        startRecord("DSPM", 20, 1).number(m_header.horizontalDatum).number(m_header.heightDatum);
        m_out.number(m_header.soundingDatum).number(m_header.scaleDenominator).number(m_header.depthUnit);
        m_out.number(m_header.heightUnit).number(m_header.accuracyUnit).number(degrees);
        m_out.number(m_header.stepsPerDegree).number(m_header.stepsPerDepthUnit);
        m_out.text(m_header.parameterComment.toLatin1()).endRecord();
    }

    void writeEdit(std::string_view tag, const std::optional<ListEdit>& edit)
    {
        if (edit) {
            m_out.field(tag).number(edit->instruction).number(edit->first).number(edit->count);
        }
    }

    void writeAttributes(std::string_view tag, const CellAttributes& attributes)
    {
        const bool areNational = tag == "NATF";
        bool isStarted = false;
        for (const auto& [code, value] : attributes.all) {
            if (tag != "ATTV" && isNational(code) != areNational) {
                continue;
            }
            (std::exchange(isStarted, true) ? m_out : m_out.field(tag)).number(code);
            if (areNational && m_header.nationalTextLevel == 2) {
                m_out.wideText(value);
            } else {
                m_out.text(value.toLatin1());
            }
        }
    }

    void writeLinks(std::string_view tag, const std::vector<SpatialLink>& links)
    {
        if (!links.empty()) {
            m_out.field(tag);
        }
        for (const SpatialLink& link : links) {
            m_out.number(link.target.kind).number(link.target.number).number(link.orientation).number(link.boundary);
            (tag == "VRPT" ? m_out.number(link.end) : m_out).number(link.masking);
        }
    }

    void writeId(FeatureId id) { m_out.number(id.agency).number(id.number).number(id.subdivision); }

    void write(const SpatialRecord& record)
    {
        const Spatial& spatial = record.content;
        startRecord("VRID", static_cast<std::uint8_t>(record.id.kind), record.id.number);
        m_out.number(spatial.version).number(record.instruction);
        writeAttributes("ATTV", spatial.attributes);
        writeEdit("VRPC", record.linkEdit);
        writeLinks("VRPT", spatial.links);
        writeEdit("SGCC", record.vertexEdit);
        if (!spatial.vertices.empty()) {
            m_out.field(spatial.hasDepths ? "SG3D" : "SG2D");
        }
        for (const CellVertex vertex : spatial.vertices) {
            m_out.number(vertex.y).number(vertex.x);
            if (spatial.hasDepths) {
                m_out.number(vertex.depth);
            }
        }
        m_out.endRecord();
    }

    void write(const FeatureRecord& record)
    {
        const CellFeature& feature = record.content;
        startRecord("FRID", 100, feature.record).number(feature.primitive).number(feature.group);
        m_out.number(feature.objectClass).number(feature.version).number(record.instruction);
        if (record.instruction != Instruction::Delete) {
            m_out.field("FOID");
            writeId(feature.id);
        }
        writeAttributes("ATTF", feature.attributes);
        writeAttributes("NATF", feature.attributes);
        writeEdit("FFPC", record.relationEdit);
        if (!feature.relations.empty()) {
            m_out.field("FFPT");
        }
        for (const FeatureRelation& relation : feature.relations) {
            writeId(relation.target);
            m_out.number(relation.kind).text(relation.comment.toLatin1());
        }
        writeEdit("FSPC", record.linkEdit);
        writeLinks("FSPT", feature.links);
        m_out.endRecord();
    }

    CellHeader m_header;
    iso8211::Writer m_out;
    std::uint16_t m_recordCount = 0;
};

} // namespace

std::vector<iso8211::FieldDescription> fieldDescriptions()
{
    const std::string once = "1600;&   ";
    const std::string repeated = "2600;&   ";
    return {
        {"0001", "0500;&   ", "ISO/IEC 8211 Record Identifier", "", "(b12)"},
        {"DSID", once, "Data set identification field",
         "RCNM!RCID!EXPP!INTU!DSNM!EDTN!UPDN!UADT!ISDT!STED!PRSP!PSDN!PRED!PROF!AGEN!COMT",
         "(b11,b14,2b11,3A,2A(8),R(4),b11,2A,b11,b12,A)"},
        {"DSSI", once, "Data set structure information field", "DSTR!AALL!NALL!NOMR!NOCR!NOGR!NOLR!NOIN!NOCN!NOED!NOFA",
         "(3b11,8b14)"},
        {"DSPM", once, "Data set parameter field", "RCNM!RCID!HDAT!VDAT!SDAT!CSCL!DUNI!HUNI!PUNI!COUN!COMF!SOMF!COMT",
         "(b11,b14,3b11,b14,4b11,2b14,A)"},
        {"VRID", once, "Vector record identifier field", "RCNM!RCID!RVER!RUIN", "(b11,b14,b12,b11)"},
        {"ATTV", repeated, "Vector record attribute field", "*ATTL!ATVL", "(b12,A)"},
        {"VRPC", once, "Vector record pointer control field", "VPUI!VPIX!NVPT", "(b11,2b12)"},
        {"VRPT", repeated, "Vector record pointer field", "*NAME!ORNT!USAG!TOPI!MASK", "(B(40),4b11)"},
        {"SGCC", once, "Coordinate control field", "CCUI!CCIX!CCNC", "(b11,2b12)"},
        {"SG2D", "2500;&   ", "2-D coordinate field", "*YCOO!XCOO", "(2b24)"},
        {"SG3D", "2500;&   ", "3-D coordinate (sounding array) field", "*YCOO!XCOO!VE3D", "(3b24)"},
        {"FRID", once, "Feature record identifier field", "RCNM!RCID!PRIM!GRUP!OBJL!RVER!RUIN",
         "(b11,b14,2b11,2b12,b11)"},
        {"FOID", once, "Feature object identifier field", "AGEN!FIDN!FIDS", "(b12,b14,b12)"},
        {"ATTF", repeated, "Feature record attribute field", "*ATTL!ATVL", "(b12,A)"},
        {"NATF", repeated, "Feature record national attribute field", "*ATTL!ATVL", "(b12,A)"},
        {"FFPC", once, "Feature record to feature object pointer control field", "FFUI!FFIX!NFPT", "(b11,2b12)"},
        {"FFPT", repeated, "Feature record to feature object pointer field", "*LNAM!RIND!COMT", "(B(64),b11,A)"},
        {"FSPC", once, "Feature record to spatial record pointer control field", "FSUI!FSIX!NSPT", "(b11,2b12)"},
        {"FSPT", repeated, "Feature record to spatial record pointer field", "*NAME!ORNT!USAG!MASK", "(B(40),3b11)"},
    };
}

QByteArray encode(const Records& records)
{
    return Encoder(records).file();
}

} // namespace leadline::s57
