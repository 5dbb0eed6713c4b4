#include "core/base/SegmentIndex.h"
#include "core/base/Text.h"
#include "core/cell/CellGeometry.h"
#include "core/cell/S101File.h"
#include "core/cell/S101Records.h"
#include "core/cell/S101Terms.h"

namespace leadline {

namespace s101 {

namespace {

constexpr std::int64_t firstVersion = 1;
constexpr std::int64_t inserted = 1;
constexpr std::int64_t depthCrs = 2;
constexpr std::int64_t noOrientation = 255;

Value whole(auto number)
{
    return static_cast<std::int64_t>(number);
}

/// Numbers the names of types or attributes as they are first used.
class CodeList {
public:
    Value operator()(const QString& name)
    {
        if (!m_names.contains(name)) {
            m_names << name;
        }
        return whole(m_names.indexOf(name) + 1);
    }

    void addTo(Record& general, const char* tag) const
    {
        Field field{tag};
        for (qsizetype i = 0; i < m_names.size(); ++i) {
            field.add({m_names[i].toUtf8(), whole(i + 1)});
        }
        if (!m_names.isEmpty()) {
            general.fields.push_back(std::move(field));
        }
    }

private:
    QStringList m_names;
};

/// DRVAL1 of the deepest area under a danger. An ECDIS marks the danger as isolated if that is safe water.
class Surroundings {
public:
    explicit Surroundings(const Cell& cell) : m_cell(cell)
    {
        for (const CellFeature& feature : cell.features) {
            if (const auto least = feature.attributes.number("DRVAL1"); least && feature.group == 1) {
                m_areas.emplace_back(*least, SegmentIndex(polygonsOf(cell, feature)));
            }
        }
        std::ranges::stable_sort(m_areas, std::greater(), &std::pair<double, SegmentIndex>::first);
    }

    std::optional<double> of(const CellFeature& danger) const
    {
        Polyline places;
        for (const CellPoint& point : pointsOf(m_cell, danger)) {
            places.push_back(point.degrees);
        }
        for (const SpatialLink& link : danger.links) {
            if (link.target.kind == SpatialKind::VectorEdge) {
                std::ranges::copy(lineOf(m_cell, link), std::back_inserter(places));
            }
        }
        for (const auto& area : m_areas) {
            const auto holds = [&](Point place) {
                return area.second.bounds().contains(place) && area.second.encloses(place);
            };
            if (std::ranges::any_of(places, holds)) {
                return area.first;
            }
        }
        return std::nullopt;
    }

private:
    const Cell& m_cell;
    std::vector<std::pair<double, SegmentIndex>> m_areas;
};

class CellEncoder {
public:
    explicit CellEncoder(const Cell& cell) : m_cell(cell), m_surroundings(cell)
    {
        std::vector<const CellFeature*> features;
        for (const CellFeature& feature : cell.features) {
            if (isWrittenToS101(feature.objectClass)) {
                features.push_back(&feature);
            }
            for (const SpatialLink& link : feature.links) {
                m_coverageUses[link.target] += feature.objectClass == ObjectClass::Covr ? 1 : 0;
            }
        }
        std::ranges::stable_sort(features, {}, [](const CellFeature* one) { return categoryOf(one->objectClass); });
        for (const CellFeature* feature : features) {
            addFeature(*feature);
        }
    }

    std::vector<Record> records() &&
    {
        using enum RecordKind;
        std::vector<Record> all{generalRecord(), crsRecord()};
        for (const RecordKind kind : {Information, Point, MultiPoint, Curve, CompositeCurve, Surface, Feature}) {
            all.front().fields[1].add({whole(m_records[kind].size())});
            std::ranges::move(m_records[kind], std::back_inserter(all));
        }
        return all;
    }

private:
    using Edges = std::vector<SpatialLink>;
    /// A curve or a composite one, with the way in which it is run.
    struct Run {
        RecordId curve;
        Orientation orientation = Orientation::Forward;
        friend auto operator<=>(const Run&, const Run&) = default;
    };

    static Field& addId(Field& field, RecordId id) { return field.add({whole(id.kind), whole(id.number)}); }

    RecordId add(RecordKind kind, const char* tag, std::vector<Field> fields, std::optional<Value> type = {})
    {
        const RecordId id{kind, static_cast<std::uint32_t>(m_records[kind].size() + 1)};
        Field first{tag};
        addId(first, id);
        if (type) {
            first.add({*type});
        }
        fields.insert(fields.begin(), first.add({firstVersion, inserted}));
        std::erase_if(fields, [](const Field& field) { return field.values.empty(); });
        m_records[kind].push_back({std::move(fields)});
        return id;
    }

    void flatten(const Attributes& attributes, std::size_t parent, Field& field)
    {
        std::map<QString, int> counts;
        for (const Attribute& attribute : attributes) {
            field.add({m_attributeCodes(attribute.name), whole(++counts[attribute.name]), whole(parent), inserted,
                       attribute.value.toUtf8()});
            flatten(attribute.parts, field.values.size() / 5, field);
        }
    }

    Field attributeField(const Attributes& attributes)
    {
        Field field{"ATTR"};
        flatten(attributes, 0, field);
        return field;
    }

    static bool isApproximate(const Spatial& spatial)
    {
        const double quality = spatial.attributes.number("QUAPOS").value_or(1);
        return quality > 1 && quality < 10;
    }

    /// Empty unless the position is approximate. All that are share one record.
    Field qualityField(bool isDoubtful)
    {
        Field field{"INAS"};
        if (isDoubtful) {
            if (m_records[RecordKind::Information].empty()) {
                add(RecordKind::Information, "IRID", {attributeField({{"qualityOfHorizontalMeasurement", "4"}})},
                    m_informationCodes("SpatialQuality"));
            }
            addId(field, {RecordKind::Information, 1})
                .add({m_associationCodes("SpatialAssociation"), m_roleCodes("theQualityInformation"), inserted});
        }
        return field;
    }

    RecordId pointAt(CellVertex at, bool isDoubtful = false)
    {
        const auto [point, isNew] = m_points.try_emplace({{at.x, at.y}, isDoubtful});
        if (isNew) {
            point->second =
                add(RecordKind::Point, "PRID", {qualityField(isDoubtful), {"C2IT", {whole(at.y), whole(at.x)}}});
        }
        return point->second;
    }

    RecordId soundingsOf(const Spatial& node)
    {
        Field positions{"C3IL", {depthCrs}};
        for (const CellVertex vertex : node.vertices) {
            positions.add({whole(vertex.y), whole(vertex.x), whole(vertex.depth)});
        }
        return add(RecordKind::MultiPoint, "MRID", {qualityField(isApproximate(node)), std::move(positions)});
    }

    RecordId curveOf(SpatialId edge)
    {
        if (const auto known = m_curves.find(edge); known != m_curves.end()) {
            return known->second;
        }
        const std::vector<CellVertex> vertices = verticesOf(m_cell, {edge, Orientation::Forward});
        Field ends{"PTAS"};
        const bool isRing = vertices.front() == vertices.back();
        addId(ends, pointAt(vertices.front())).add({whole(isRing ? 3 : 1)});
        if (!isRing) {
            addId(ends, pointAt(vertices.back())).add({whole(2)});
        }
        Field positions{"C2IL"};
        for (const CellVertex vertex : vertices) {
            positions.add({whole(vertex.y), whole(vertex.x)});
        }
        constexpr std::int64_t rhumbLines = 4;
        return m_curves[edge] = add(RecordKind::Curve, "CRID",
                                    {qualityField(isApproximate(m_cell.spatials.at(edge))),
                                     std::move(ends),
                                     {"SEGH", {rhumbLines}},
                                     std::move(positions)});
    }

    Run runOf(const Edges& edges)
    {
        std::vector<Run> parts;
        parts.reserve(edges.size());
        for (const SpatialLink& edge : edges) {
            parts.push_back({curveOf(edge.target),
                             edge.orientation == Orientation::Reverse ? Orientation::Reverse : Orientation::Forward});
        }
        if (parts.size() == 1) {
            return parts.front();
        }
        const auto [composite, isNew] = m_composites.try_emplace(parts);
        if (isNew) {
            Field field{"CUCO"};
            for (const Run& part : parts) {
                addId(field, part.curve).add({whole(part.orientation)});
            }
            composite->second = add(RecordKind::CompositeCurve, "CCID", {std::move(field)});
        }
        return {composite->second};
    }

    CellVertex endOf(const SpatialLink& edge, EdgeEnd end) const
    {
        return m_cell.spatials.at(nodeOf(m_cell, edge, end)).vertices.front();
    }

    /// Its edges, parted wherever one does not follow on, or a ring has closed.
    std::vector<Edges> chainsOf(const CellFeature& feature) const
    {
        std::vector<Edges> chains;
        for (const SpatialLink& edge : feature.links) {
            if (edge.target.kind != SpatialKind::VectorEdge) {
                continue;
            }
            const bool followsOn = !chains.empty() && !isRing(chains.back()) &&
                                   endOf(chains.back().back(), EdgeEnd::End) == endOf(edge, EdgeEnd::Start);
            (followsOn ? chains.back() : chains.emplace_back()).push_back(edge);
        }
        return chains;
    }

    bool isRing(const Edges& edges) const
    {
        return endOf(edges.front(), EdgeEnd::Start) == endOf(edges.back(), EdgeEnd::End);
    }

    /// Outer rings run clockwise, and holes against it.
    Run ringOf(Edges edges, bool isHole)
    {
        Ring ring;
        for (const SpatialLink& edge : edges) {
            std::ranges::copy(lineOf(m_cell, edge), std::back_inserter(ring));
        }
        if ((signedArea(ring) > 0) != isHole) {
            reverseEdges(edges);
        }
        return runOf(edges);
    }

    std::vector<RecordId> surfacesOf(const CellFeature& feature)
    {
        std::vector<std::vector<Run>> polygons;
        for (const Edges& ring : chainsOf(feature)) {
            const bool isHole = ring.front().boundary == Boundary::Inner;
            if (!isRing(ring) || (isHole && polygons.empty())) {
                throw InputError(Text::tr("The edges of feature %1 (%2) are not in the order of its rings.")
                                     .arg(feature.id.text(), acronymOf(feature.objectClass)));
            }
            (isHole ? polygons.back() : polygons.emplace_back()).push_back(ringOf(ring, isHole));
        }
        std::vector<RecordId> surfaces;
        surfaces.reserve(polygons.size());
        for (const std::vector<Run>& rings : polygons) {
            const auto [surface, isNew] = m_surfaces.try_emplace(rings);
            if (isNew) {
                Field field{"RIAS"};
                for (const Run& ring : rings) {
                    addId(field, ring.curve)
                        .add({whole(ring.orientation), whole(&ring == rings.data() ? 1 : 2), inserted});
                }
                surface->second = add(RecordKind::Surface, "SRID", {std::move(field)});
            }
            surfaces.push_back(surface->second);
        }
        return surfaces;
    }

    Field geometryField(const CellFeature& feature)
    {
        Field field{"SPAS"};
        const auto use = [&](RecordId spatial, const Value& orientation) {
            constexpr std::int64_t anyScale = 0xFFFF'FFFF;
            addId(field, spatial).add({orientation, anyScale, whole(0), inserted});
        };
        if (feature.primitive == Primitive::Area) {
            for (const RecordId surface : surfacesOf(feature)) {
                use(surface, whole(Orientation::Forward));
            }
        } else if (feature.primitive == Primitive::Line) {
            for (const Edges& chain : chainsOf(feature)) {
                const Run run = runOf(chain);
                use(run.curve, whole(run.orientation));
            }
        } else {
            for (const SpatialLink& link : feature.links) {
                const Spatial& node = m_cell.spatials.at(link.target);
                if (feature.objectClass == ObjectClass::Soundg && node.hasDepths) {
                    use(soundingsOf(node), noOrientation);
                } else if (!node.vertices.empty()) {
                    use(pointAt(node.vertices.front(), isApproximate(node)), noOrientation);
                }
            }
        }
        return field;
    }

    Field maskField(const CellFeature& feature)
    {
        Field field{"MASK"};
        std::set<SpatialId> masked;
        for (const SpatialLink& link : feature.links) {
            const bool isOnLimit = feature.primitive == Primitive::Area && feature.objectClass != ObjectClass::Covr &&
                                   m_coverageUses.at(link.target) == 1;
            if (link.target.kind == SpatialKind::VectorEdge && (isOnLimit || link.masking == Masking::Hidden) &&
                masked.insert(link.target).second) {
                addId(field, curveOf(link.target)).add({whole(isOnLimit ? 1 : 2), inserted});
            }
        }
        return field;
    }

    void addFeature(const CellFeature& feature)
    {
        const bool isDanger = roleOf(feature.objectClass) == ClassRole::Danger;
        add(RecordKind::Feature, "FRID",
            {{"FOID", {whole(feature.id.agency), whole(feature.id.number), whole(feature.id.subdivision)}},
             attributeField(attributesOf(feature, m_cell.header, isDanger ? m_surroundings.of(feature) : std::nullopt)),
             geometryField(feature),
             maskField(feature)},
            m_typeCodes(typeOf(feature.objectClass)));
    }

    /// Its counts of records are still to be added.
    Record generalRecord() const
    {
        const CellHeader& header = m_cell.header;
        constexpr std::int64_t oceans = 14;
        constexpr std::int64_t transportation = 18;
        Field identity{"DSID"};
        addId(identity, {RecordKind::General, 1});
        for (const QString& text : QStringList{"S-100 Part 10a", "5.2", "INT.IHO.S-101.2.0", "2.0", "1", header.name,
                                               header.name.section('.', 0, 0), header.issueDate, "EN", header.comment,
                                               QString("%1.%2").arg(header.edition).arg(header.update)}) {
            identity.add({text.toUtf8()});
        }
        Record general{{identity.add({oceans, transportation}),
                        {"DSSI",
                         {0.0, 0.0, 0.0, whole(header.stepsPerDegree), whole(header.stepsPerDegree),
                          whole(header.stepsPerDepthUnit)}}}};
        m_attributeCodes.addTo(general, "ATCS");
        m_informationCodes.addTo(general, "ITCS");
        m_typeCodes.addTo(general, "FTCS");
        m_associationCodes.addTo(general, "IACS");
        m_roleCodes.addTo(general, "ARCS");
        return general;
    }

    Record crsRecord() const
    {
        const QByteArray code = QByteArray::number(m_cell.header.soundingDatum);
        const QByteArray name = m_cell.header.soundingDatum == 44 ? "Baltic Sea Chart Datum 2000"
                                                                  : meaningOf(attributeNamed("VERDAT"), code).toUtf8();
        const QByteArray none;
        return {{{"CSID", {whole(RecordKind::Crs), whole(1), whole(2)}},
                 {"CRSH", {whole(1), whole(1), whole(1), QByteArray("WGS84"), QByteArray("4326"), whole(2), none}},
                 {"CRSH", {depthCrs, whole(5), whole(3), QByteArray("Depth - " + name), none, whole(255), none}},
                 {"CSAX", {whole(12), whole(4)}},
                 {"VDAT", {name, code, whole(2), none}}}};
    }

    const Cell& m_cell;
    Surroundings m_surroundings;
    /// An edge that only one coverage uses is on the limit of the data.
    std::map<SpatialId, int> m_coverageUses;
    std::map<RecordKind, std::vector<Record>> m_records;
    std::map<std::pair<CellVertex, bool>, RecordId> m_points;
    std::map<SpatialId, RecordId> m_curves;
    std::map<std::vector<Run>, RecordId> m_composites;
    std::map<std::vector<Run>, RecordId> m_surfaces;
    CodeList m_attributeCodes;
    CodeList m_informationCodes;
    CodeList m_typeCodes;
    CodeList m_associationCodes;
    CodeList m_roleCodes;
};

} // namespace

} // namespace s101

QByteArray encodeS101(const Cell& cell)
{
    return s101::encode(s101::CellEncoder(cell).records());
}

} // namespace leadline
