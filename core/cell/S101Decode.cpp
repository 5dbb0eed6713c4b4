#include "core/base/Text.h"
#include "core/cell/CellFile.h"
#include "core/cell/CellGeometry.h"
#include "core/cell/S101File.h"
#include "core/cell/S101Records.h"
#include "core/cell/S101Terms.h"

#include <QFileInfo>

namespace leadline {

namespace s101 {

namespace {

constexpr QStringView productName = u"INT.IHO.S-101";
/// Attributes and composite curves nest two or three deep.
constexpr int deepestNesting = 12;

[[noreturn]] void failIn(const Record& record)
{
    throw iso8211::Damaged(Text::tr("record %1 does not fit").arg(record.id().number));
}

/// Visits each group of values that the fields of a tag repeat, by the place of its first.
template <typename Visit>
void forEachGroup(const Record& record, std::string_view tag, std::size_t first, std::size_t size, Visit visit)
{
    for (const Field& field : record.fields) {
        for (std::size_t at = first; field.tag == tag && at < field.values.size(); at += size) {
            visit(field, at);
        }
    }
}

class CellDecoder {
public:
    CellDecoder(const std::vector<Record>& records, const QString& fileName) : m_fileName(fileName)
    {
        for (const Record& record : records) {
            if (!m_records.try_emplace(record.id(), &record).second) {
                failIn(record);
            }
        }
        if (records.empty() || records.front().field("DSSI") == nullptr || records.front().field("DSID") == nullptr) {
            throw iso8211::Damaged(Text::tr("it does not say which cell it is"));
        }
        m_general = &records.front();
        readHeader();
        requireCounts(records);
        readCrs(records);
        m_attributeNames = namesIn("ATCS");
        m_typeNames = namesIn("FTCS");
        for (const Record& record : records) {
            if (record.id().kind == RecordKind::Feature) {
                addFeature(record);
            }
        }
        requireWhole(m_read.cell);
        settleMetaFeatures();
        m_read.attributesLeftOut = QStringList(m_unplaced.begin(), m_unplaced.end());
        m_read.notes.prepend(Text::tr("This S-101 cell is shown with the classes and attributes of S-57."));
    }

    ReadCell result() && { return std::move(m_read); }

private:
    using Names = std::map<std::int64_t, QString>;

    /// The numbers of types and attributes hold only within a file.
    Names namesIn(std::string_view tag) const
    {
        Names names;
        forEachGroup(*m_general, tag, 0, 2,
                     [&](const Field& field, std::size_t at) { names[field.integer(at + 1)] = field.text(at); });
        return names;
    }

    static const QString& nameIn(const Names& names, std::int64_t code, const Record& user)
    {
        const auto found = names.find(code);
        if (found == names.end()) {
            failIn(user);
        }
        return found->second;
    }

    const Record& recordAt(RecordId id, const Record& user) const
    {
        const auto found = m_records.find(id);
        if (found == m_records.end()) {
            throw iso8211::Damaged(Text::tr("record %1 refers to one that is missing").arg(user.id().number));
        }
        return *found->second;
    }

    void readHeader()
    {
        const Field& identity = *m_general->field("DSID");
        if (!identity.text(4).contains("S-101")) {
            throw InputError(Text::tr("%1 is not a chart, but a dataset of %2.").arg(m_fileName, identity.text(4)));
        }
        if (identity.text(6) == "2") {
            throw InputError(Text::tr("%1 is an update. Open its base cell, which ends in .000.").arg(m_fileName));
        }
        CellHeader& header = m_read.cell.header;
        header.name = identity.text(7);
        header.issueDate = header.updateDate = identity.text(9);
        header.comment = identity.text(11);
        header.edition = identity.text(12).section('.', 0, 0).toInt();
        header.update = identity.text(12).section('.', 1, 1).toInt();
        header.productDescription = productName.toString();
        header.productEdition = identity.text(5);

        const Field& structure = *m_general->field("DSSI");
        const bool isShifted = std::any_of(structure.values.begin(), structure.values.begin() + 3,
                                           [](const Value& origin) { return std::get<double>(origin) != 0; });
        if (isShifted || structure.integer(3) != structure.integer(4) || structure.integer(3) == 0 ||
            structure.integer(5) == 0) {
            throw iso8211::Damaged(Text::tr("the origin or the steps of its coordinates are not those of S-101"));
        }
        header.stepsPerDegree = static_cast<std::uint32_t>(structure.integer(3));
        header.stepsPerDepthUnit = static_cast<std::uint32_t>(structure.integer(5));
    }

    /// A file that is cut between two records shows it only here.
    void requireCounts(const std::vector<Record>& records) const
    {
        const auto features =
            std::ranges::count(records, RecordKind::Feature, [](const Record& r) { return r.id().kind; });
        const std::int64_t stated = m_general->field("DSSI")->integer(12);
        if (features < stated) {
            throw iso8211::Damaged(Text::tr("it holds %1 of its %2 features").arg(features).arg(stated));
        }
    }

    void readCrs(const std::vector<Record>& records)
    {
        const auto crs = std::ranges::find(records, RecordKind::Crs, [](const Record& r) { return r.id().kind; });
        const Field* horizontal = crs != records.end() ? crs->field("CRSH") : nullptr;
        if (horizontal == nullptr || horizontal->text(4) != "4326") {
            throw InputError(Text::tr("The positions of %1 are not on WGS 84.").arg(m_fileName));
        }
        forEachGroup(*crs, "CSAX", 0, 2, [&](const Field& axes, std::size_t at) {
            constexpr int depthAxis = 12;
            constexpr int metres = 4;
            if (axes.integer(at) != depthAxis || axes.integer(at + 1) != metres) {
                throw InputError(Text::tr("The soundings of %1 are not depths in metres.").arg(m_fileName));
            }
        });
        forEachGroup(*crs, "VDAT", 0, 4,
                     [&](const Field& datum, std::size_t) { m_crsDatums.insert(datum.text(1).toInt()); });
    }

    /// The field is a flattened tree, in which each entry names the place of its parent.
    Attributes attributesIn(const Record& record) const
    {
        Attributes roots;
        for (const Field& field : record.fields) {
            if (field.tag != "ATTR") {
                continue;
            }
            std::vector<std::vector<std::size_t>> children(field.values.size() / 5 + 1);
            std::vector<int> depths(children.size());
            for (std::size_t entry = 1; entry < children.size(); ++entry) {
                const auto parent = static_cast<std::size_t>(field.integer(5 * entry - 3));
                if (parent >= entry || depths[parent] == deepestNesting) {
                    failIn(record);
                }
                depths[entry] = depths[parent] + 1;
                children[parent].push_back(entry);
            }
            addChildren(record, field, children, 0, roots);
        }
        return roots;
    }

    void addChildren(const Record& record, const Field& field, const std::vector<std::vector<std::size_t>>& children,
                     std::size_t parent, Attributes& to) const
    {
        for (const std::size_t entry : children[parent]) {
            Attribute child{nameIn(m_attributeNames, field.integer(5 * entry - 5), record), field.text(5 * entry - 1)};
            addChildren(record, field, children, entry, child.parts);
            to.push_back(std::move(child));
        }
    }

    /// Of the information records that it points to.
    Attributes informationOn(const Record& record)
    {
        Attributes all;
        for (const Field& field : record.fields) {
            if (field.tag == "INAS") {
                const Record& information = recordAt(field.idAt(0), record);
                for (const Field& part : information.fields) {
                    spend(part.values.size() / 5);
                }
                std::ranges::move(attributesIn(information), std::back_inserter(all));
            }
        }
        return all;
    }

    /// Without a bound, a small file could unfold into any amount.
    void spend(std::size_t items)
    {
        m_unfolded += items;
        if (m_unfolded > 30 * m_records.size() + 1'000'000) {
            throw iso8211::Damaged(Text::tr("its features repeat the same edges beyond reason"));
        }
    }

    Spatial spatialIn(const Record& record)
    {
        Spatial spatial;
        const auto step = [](const Field& field, std::size_t at) {
            return static_cast<std::int32_t>(field.integer(at));
        };
        for (const char* tag : {"C2IT", "C2IL"}) {
            forEachGroup(record, tag, 0, 2, [&](const Field& field, std::size_t at) {
                spatial.vertices.push_back({step(field, at + 1), step(field, at)});
            });
        }
        const std::size_t flat = spatial.vertices.size();
        for (const char* tag : {"C3IT", "C3IL"}) {
            forEachGroup(record, tag, 1, 3, [&](const Field& field, std::size_t at) {
                spatial.vertices.push_back({step(field, at + 1), step(field, at), step(field, at + 2)});
            });
        }
        spatial.hasDepths = spatial.vertices.size() > flat;
        if (spatial.vertices.empty() || (spatial.hasDepths && flat > 0)) {
            failIn(record);
        }
        const Attributes information = informationOn(record);
        if (const Attribute* quality = attributeCalled(information, "qualityOfHorizontalMeasurement")) {
            spatial.attributes.set("QUAPOS", quality->value);
        }
        return spatial;
    }

    SpatialLink endAt(CellVertex position, EdgeEnd end)
    {
        const auto [node, isNew] = m_nodes.try_emplace(position);
        if (isNew) {
            node->second = m_read.cell.add(SpatialKind::ConnectedNode, {{position}});
        }
        return {.target = node->second, .end = end};
    }

    /// A curve holds both its ends, so it joins others by position, whatever points it names.
    SpatialId spatialOf(const Record& record)
    {
        if (const auto known = m_spatials.find(record.id()); known != m_spatials.end()) {
            return known->second;
        }
        Spatial spatial = spatialIn(record);
        SpatialKind kind = SpatialKind::IsolatedNode;
        if (record.id().kind == RecordKind::Curve) {
            if (spatial.vertices.size() < 2 || spatial.hasDepths) {
                failIn(record);
            }
            kind = SpatialKind::VectorEdge;
            spatial.links = {endAt(spatial.vertices.front(), EdgeEnd::Start),
                             endAt(spatial.vertices.back(), EdgeEnd::End)};
            spatial.vertices = {spatial.vertices.begin() + 1, spatial.vertices.end() - 1};
        }
        return m_spatials[record.id()] = m_read.cell.add(kind, std::move(spatial));
    }

    /// The edges of a curve or a composite one, in the order in which they are run.
    std::vector<SpatialLink> edgesOf(const Record& record, bool isReversed, int depth = 0)
    {
        spend(1);
        if (record.id().kind == RecordKind::Curve) {
            return {{spatialOf(record), isReversed ? Orientation::Reverse : Orientation::Forward, Boundary::None,
                     Masking::Shown}};
        }
        if (record.id().kind != RecordKind::CompositeCurve || depth == deepestNesting) {
            failIn(record);
        }
        std::vector<SpatialLink> edges;
        forEachGroup(record, "CUCO", 0, 3, [&](const Field& parts, std::size_t at) {
            std::ranges::copy(edgesOf(recordAt(parts.idAt(at), record), parts.integer(at + 2) == 2, depth + 1),
                              std::back_inserter(edges));
        });
        if (isReversed) {
            reverseEdges(edges);
        }
        return edges;
    }

    void addSurface(const Record& surface, CellFeature& feature)
    {
        std::vector<SpatialLink> edges;
        forEachGroup(surface, "RIAS", 0, 5, [&](const Field& rings, std::size_t at) {
            for (SpatialLink edge : edgesOf(recordAt(rings.idAt(at), surface), rings.integer(at + 2) == 2)) {
                edge.boundary = rings.integer(at + 3) == 2 ? Boundary::Inner : Boundary::Outer;
                edges.push_back(edge);
            }
        });
        std::ranges::stable_sort(edges, {}, &SpatialLink::boundary);
        feature.links.insert(feature.links.end(), edges.begin(), edges.end());
    }

    void addGeometry(const Record& record, CellFeature& feature)
    {
        forEachGroup(record, "SPAS", 0, 6, [&](const Field& uses, std::size_t at) {
            const Record& spatial = recordAt(uses.idAt(at), record);
            const RecordKind kind = spatial.id().kind;
            Primitive primitive = Primitive::Line;
            if (kind == RecordKind::Point || kind == RecordKind::MultiPoint) {
                primitive = Primitive::Point;
                feature.links.push_back({spatialOf(spatial)});
            } else if (kind == RecordKind::Surface) {
                primitive = Primitive::Area;
                addSurface(spatial, feature);
            } else {
                std::ranges::copy(edgesOf(spatial, uses.integer(at + 2) == 2), std::back_inserter(feature.links));
            }
            if (feature.primitive != Primitive::None && feature.primitive != primitive) {
                failIn(record);
            }
            feature.primitive = primitive;
        });
    }

    void addMasks(const Record& record, CellFeature& feature)
    {
        std::map<SpatialId, bool> isOnLimit;
        forEachGroup(record, "MASK", 0, 4, [&](const Field& masks, std::size_t at) {
            for (const SpatialLink& edge : edgesOf(recordAt(masks.idAt(at), record), false)) {
                isOnLimit[edge.target] = masks.integer(at + 2) == 1;
            }
        });
        for (SpatialLink& link : feature.links) {
            const auto mask = isOnLimit.find(link.target);
            if (mask != isOnLimit.end() && mask->second && link.boundary == Boundary::Outer) {
                link.boundary = Boundary::OuterOnDataLimit;
                link.masking = Masking::None;
            } else if (mask != isOnLimit.end()) {
                link.masking = Masking::Hidden;
            }
        }
    }

    static FeatureId featureIdIn(const Record& record)
    {
        const Field* id = record.field("FOID");
        if (id == nullptr) {
            failIn(record);
        }
        return {static_cast<std::uint16_t>(id->integer(0)), static_cast<std::uint32_t>(id->integer(1)),
                static_cast<std::uint16_t>(id->integer(2))};
    }

    void addFeature(const Record& record)
    {
        Attributes attributes = attributesIn(record);
        std::ranges::move(informationOn(record), std::back_inserter(attributes));
        const QString& type = nameIn(m_typeNames, record.fields.front().integer(2), record);
        if (type == "DataCoverage") {
            takeScale(attributes);
        }
        CellFeature feature = featureOf(type, attributes, m_unplaced);
        feature.record = record.id().number;
        feature.id = featureIdIn(record);
        addGeometry(record, feature);
        addMasks(record, feature);
        for (const Field& field : record.fields) {
            if (field.tag == "FASC") {
                const bool isStructure = feature.primitive != Primitive::None;
                feature.relations.push_back({featureIdIn(recordAt(field.idAt(0), record)),
                                             isStructure ? FeatureRelation::Kind::Slave : FeatureRelation::Kind::Peer});
            }
        }
        if (feature.primitive == Primitive::None && roleOf(feature.objectClass) == ClassRole::Other) {
            feature.objectClass = *classNamed("C_AGGR");
            feature.attributes.set("CLSNAM", type);
        }
        // Docks, hulks and pontoons lie over the areas that tile the coverage, and not in their place.
        const bool isSkin = isSkinOfTheEarth(feature.objectClass) && roleOf(feature.objectClass) != ClassRole::Floating;
        feature.group = isSkin && feature.primitive == Primitive::Area ? 1 : 2;
        m_read.cell.features.push_back(std::move(feature));
    }

    /// The largest scale of any coverage is the cell's.
    void takeScale(Attributes& attributes)
    {
        CellHeader& header = m_read.cell.header;
        // Before edition 1.2 the maximum scale was the one that a cell is made for.
        for (const char* name : {"optimumDisplayScale", "maximumDisplayScale"}) {
            const Attribute* scale = attributeCalled(attributes, name);
            if (const std::uint32_t denominator = scale != nullptr ? scale->value.toUInt() : 0; denominator > 0) {
                header.scaleDenominator =
                    header.scaleDenominator > 0 ? std::min(header.scaleDenominator, denominator) : denominator;
                break;
            }
        }
        if (const Attribute* index = attributeCalled(attributes, "drawingIndex")) {
            header.band = static_cast<std::uint8_t>(std::min(index->value.toUInt(), 6U));
        }
        std::erase_if(attributes, [](const Attribute& one) {
            return one.name == "optimumDisplayScale" || one.name == "drawingIndex";
        });
    }

    /// That of the widest area of the class that states one, or 0.
    int mainDatumOf(ObjectClass objectClass) const
    {
        std::pair<double, int> widest{0, 0};
        for (const CellFeature& feature : m_read.cell.features) {
            const int code = feature.attributes.text("VERDAT").value_or(QString()).toInt();
            if (feature.objectClass == objectClass && code > 0 && code < 255) {
                widest = std::max(widest, {areaOf(polygonsOf(m_read.cell, feature)), code});
            }
        }
        return widest.second;
    }

    void settleMetaFeatures()
    {
        Cell& cell = m_read.cell;
        const int ofCrs = m_crsDatums.size() == 1 ? std::clamp(*m_crsDatums.begin(), 0, 255) : 0;
        const int ofAreas = mainDatumOf(ObjectClass::Sdat);
        if (ofAreas > 0 && !m_crsDatums.empty() && !m_crsDatums.contains(ofAreas)) {
            m_read.notes << Text::tr("The cell names two datums for its depths. That of its SoundingDatum areas was "
                                     "taken, as an ECDIS does, and not that of its CRS.");
        } else if (ofAreas == 0 && ofCrs > 0) {
            m_read.notes << Text::tr("No SoundingDatum area names a datum, so that of the cell's CRS was taken.");
            for (CellFeature& feature : cell.features) {
                if (feature.objectClass == ObjectClass::Sdat) {
                    feature.attributes.setNumber("VERDAT", ofCrs);
                }
            }
        }
        cell.header.soundingDatum = static_cast<std::uint8_t>(ofAreas > 0 ? ofAreas : ofCrs);
        cell.header.heightDatum = static_cast<std::uint8_t>(mainDatumOf(ObjectClass::Vdat));
        cell.header.agency = cell.features.empty() ? std::uint16_t{0} : cell.features.front().id.agency;
    }

    const QString& m_fileName;
    std::map<RecordId, const Record*> m_records;
    const Record* m_general = nullptr;
    Names m_attributeNames;
    Names m_typeNames;
    std::set<int> m_crsDatums;
    std::map<RecordId, SpatialId> m_spatials;
    std::map<CellVertex, SpatialId> m_nodes;
    std::size_t m_unfolded = 0;
    std::set<QString> m_unplaced;
    ReadCell m_read;
};

} // namespace

} // namespace s101

bool isS101Name(const QString& path)
{
    return QFileInfo(path).fileName().startsWith("101") && path.endsWith(".000");
}

bool isFromS101(const Cell& cell)
{
    return cell.header.productDescription == s101::productName;
}

ReadCell decodeS101(const NamedBytes& file)
{
    // Three times what the standard allows. Reading takes up to forty times a file's size in memory.
    constexpr qsizetype mostBytes = 30'000'000;
    if (file.bytes.size() > mostBytes) {
        throw InputError(Text::tr("%1 is too large to be a cell.").arg(file.name));
    }
    try {
        return s101::CellDecoder(s101::decode(file.bytes), file.name).result();
    } catch (const iso8211::Damaged& damage) {
        throw InputError(Text::tr("%1 is truncated or damaged: %2").arg(file.name, QString(damage.what()) + '.'));
    }
}

} // namespace leadline
