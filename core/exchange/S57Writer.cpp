#include "core/exchange/S57Writer.h"

#include "core/base/Errors.h"
#include "core/base/Text.h"
#include "core/cell/FeatureIds.h"
#include "core/cell/S101File.h"
#include "core/checks/DatumCheck.h"
#include "core/exchange/S101Export.h"
#include "core/exchange/S57Features.h"
#include "core/exchange/S57Grid.h"
#include "core/exchange/S57Header.h"
#include "core/exchange/SharedEdges.h"
#include "core/exchange/VertexSpacing.h"

#include <QDate>
#include <QFileInfo>
#include <QRegularExpression>

namespace leadline {

namespace {

// Not every reader takes a record of more than 99,999 bytes.
constexpr std::size_t mostEdgeVertices = 6000;
constexpr std::size_t mostSoundingsPerNode = 4000;
constexpr std::size_t mostEdgesPerFeature = 10'000;

/// Stands for an agency that is not registered.
constexpr std::uint16_t noAgency = 65'535;

CellVertex wholeSteps(Point steps)
{
    return {static_cast<std::int32_t>(steps.x), static_cast<std::int32_t>(steps.y)};
}

CellHeader headerOf(const ChartLayers& layers, const QString& name, const QString& producerCode, const QString& warning,
                    const CellOptions& options)
{
    const int soundingDatum = s57CodeOfDatum(layers.reference.verticalDatum).value_or(s57LocalDatum);
    const QString issued =
        (options.issueDate.isValid() ? options.issueDate : QDate::currentDate()).toString(Qt::ISODate).remove('-');
    return {.name = name,
            .updateDate = issued,
            .issueDate = issued,
            .band = static_cast<std::uint8_t>(options.band > 0 ? options.band : s57BandOf(layers.scale)),
            .agency = agencyNamed(producerCode).value_or(noAgency),
            .comment = s57Comment(layers.reference.verticalDatum, warning),
            .scaleDenominator = static_cast<std::uint32_t>(std::lround(layers.scale.denominator)),
            // The datum of heights must be named, and differ from that of the soundings.
            .heightDatum = static_cast<std::uint8_t>(soundingDatum == 17 ? 16 : 17),
            .soundingDatum = static_cast<std::uint8_t>(soundingDatum)};
}

class CellAssembler {
public:
    CellAssembler(ChartLayers onGrid, CellHeader header, const CellOptions& options, const Progress& progress)
        : m_layers(std::move(onGrid)), m_cell{std::move(header)}, m_ids(m_cell), m_options(options),
          m_progress(progress)
    {
        for (int tiles = 1; !buildGraph(tiles);) {
            tiles *= 2;
        }
        addEdges();
        std::size_t run = 0;
        for (const Drawn& drawn : m_drawn) {
            m_progress.throwIfCancelled();
            addFeature(drawn, std::span(m_graph.uses).subspan(run, drawn.runs.size()));
            run += drawn.runs.size();
        }
        addPoints();
        addSoundings();
    }

    Cell result() && { return std::move(m_cell); }

private:
    /// A line or an area, before it has edges.
    struct Drawn {
        CellFeature feature;
        std::vector<Polyline> runs;
        bool isApproximate = false;
    };

    std::vector<PlainFeature> dangersAndShore() const
    {
        std::vector<PlainFeature> features = m_layers.shore;
        std::ranges::transform(m_layers.dangers, std::back_inserter(features),
                               [](const Danger& danger) { return featureOf(danger); });
        return features;
    }

    void gatherDrawn(int tiles)
    {
        m_drawn.clear();
        for (S57Feature& source : s57FeaturesOf(m_layers, tiles, m_progress, m_options)) {
            CellFeature feature{static_cast<ObjectClass>(source.objectClass),
                                source.objectClass == S57Class::Depcnt ? Primitive::Line : Primitive::Area};
            if (source.shore != nullptr) {
                feature = cellFeatureOf(*source.shore);
            }
            feature.group = isSkinOfTheEarth(feature.objectClass) ? 1 : 2;
            for (const auto& [acronym, value] : source.attributes) {
                feature.attributes.setNumber(acronym, value);
            }
            m_drawn.push_back({std::move(feature), std::move(source.runs), source.isApproximate});
        }
        for (PlainFeature& source : dangersAndShore()) {
            const CellFeature feature = cellFeatureOf(source);
            std::vector<Polyline>& runs = source.footprint.runs;
            if (feature.primitive == Primitive::Line) {
                m_drawn.push_back({feature, std::move(runs)});
            } else if (feature.primitive == Primitive::Area && feature.group != 1) {
                Polygon polygon{std::move(runs)};
                orientRings(polygon);
                m_drawn.push_back({feature, std::move(polygon.rings)});
            }
        }
    }

    /// False if an area that can be divided has too many edges for its record.
    bool buildGraph(int tiles)
    {
        gatherDrawn(tiles);
        std::vector<std::span<const Point>> lines;
        for (const Drawn& drawn : m_drawn) {
            lines.insert(lines.end(), drawn.runs.begin(), drawn.runs.end());
        }
        m_graph = shareEdges(lines, mostEdgeVertices);
        m_skinUses.assign(m_graph.edges.size(), 0);
        auto uses = m_graph.uses.begin();
        for (const auto& [feature, runs, isApproximate] : m_drawn) {
            std::size_t edges = 0;
            for (std::size_t run = 0; run < runs.size(); ++run, ++uses) {
                edges += uses->size();
                for (const EdgeUse use : *uses) {
                    m_skinUses[use.edge] += feature.group == 1 ? 1 : 0;
                }
            }
            if (edges > mostEdgesPerFeature &&
                (feature.group == 1 || categoryOf(feature.objectClass) == ClassCategory::Meta)) {
                return false;
            }
        }
        return true;
    }

    void addEdges()
    {
        for (const Point node : m_graph.nodes) {
            m_cell.add(SpatialKind::ConnectedNode, {{wholeSteps(node)}});
        }
        for (const SharedEdges::Edge& edge : m_graph.edges) {
            Spatial spatial{
                .links = {{.target = {SpatialKind::ConnectedNode, edge.startNode + 1}, .end = EdgeEnd::Start},
                          {.target = {SpatialKind::ConnectedNode, edge.endNode + 1}, .end = EdgeEnd::End}}};
            std::transform(edge.points.begin() + 1, edge.points.end() - 1, std::back_inserter(spatial.vertices),
                           wholeSteps);
            m_cell.add(SpatialKind::VectorEdge, std::move(spatial));
        }
    }

    static SpatialLink linkOf(EdgeUse use, bool isBackwards)
    {
        return {{SpatialKind::VectorEdge, use.edge + 1},
                use.reversed == isBackwards ? Orientation::Forward : Orientation::Reverse,
                Boundary::None,
                Masking::Shown};
    }

    /// S-57 has the inside of an area on the right, so its rings are run backwards.
    void linkRing(CellFeature& feature, const std::vector<EdgeUse>& ring, bool isOuter) const
    {
        for (auto use = ring.rbegin(); use != ring.rend(); ++use) {
            SpatialLink& link = feature.links.emplace_back(linkOf(*use, true));
            link.boundary = isOuter ? Boundary::Outer : Boundary::Inner;
            if (isOuter && m_skinUses[use->edge] == 1) {
                link.boundary = Boundary::OuterOnDataLimit;
                link.masking = Masking::None;
            }
        }
    }

    void addFeature(const Drawn& drawn, std::span<const std::vector<EdgeUse>> runs)
    {
        CellFeature feature = drawn.feature;
        for (const std::vector<EdgeUse>& run : runs) {
            if (feature.primitive == Primitive::Area) {
                linkRing(feature, run, &run == runs.data());
                continue;
            }
            // The parts of a line are features of their own, as its edges must follow on.
            feature.links.clear();
            for (const EdgeUse use : run) {
                const SpatialId edge = feature.links.emplace_back(linkOf(use, false)).target;
                if (drawn.isApproximate) {
                    m_cell.spatials.at(edge).attributes.set("QUAPOS", "4");
                }
            }
            m_ids.add(m_cell, feature);
        }
        if (feature.primitive == Primitive::Area) {
            m_ids.add(m_cell, std::move(feature));
        }
    }

    void addPoints()
    {
        std::map<CellVertex, SpatialId> nodes;
        for (const PlainFeature& source : dangersAndShore()) {
            if (source.footprint.kind != Footprint::Kind::Point) {
                continue;
            }
            for (const Polyline& run : source.footprint.runs) {
                const auto [node, isNew] = nodes.try_emplace(wholeSteps(run.front()));
                if (isNew) {
                    node->second = m_cell.add(SpatialKind::IsolatedNode, {{node->first}});
                }
                CellFeature feature = cellFeatureOf(source);
                feature.links = {{node->second}};
                m_ids.add(m_cell, std::move(feature));
            }
        }
    }

    void addSoundings()
    {
        std::set<CellVertex> flagged;
        std::ranges::transform(m_layers.flaggedShoaler, std::inserter(flagged, flagged.end()), wholeSteps);
        std::map<std::pair<double, bool>, std::vector<CellVertex>> groups;
        for (const ChartedSounding& sounding : m_layers.soundings) {
            const CellVertex at = wholeSteps(sounding.position);
            groups[{sounding.smallestScale.denominator, flagged.contains(at)}].push_back(
                {at.x, at.y, depthStepsOf(m_cell.header, m_layers.depthInFile(sounding))});
        }
        for (const auto& [key, soundings] : groups) {
            CellFeature feature{ObjectClass::Soundg, Primitive::Point};
            if (key.first > m_layers.scale.denominator) {
                feature.attributes.setNumber("SCAMIN", std::round(key.first));
            }
            if (key.second) {
                feature.attributes.set("EXPSOU", "2");
            }
            for (std::span rest = soundings; !rest.empty();) {
                const auto part = rest.first(std::min(rest.size(), mostSoundingsPerNode));
                feature.links = {{m_cell.add(SpatialKind::IsolatedNode, {{part.begin(), part.end()}, true})}};
                m_ids.add(m_cell, feature);
                rest = rest.subspan(part.size());
            }
        }
    }

    ChartLayers m_layers;
    Cell m_cell;
    FeatureIds m_ids;
    const CellOptions& m_options;
    const Progress& m_progress;
    std::vector<Drawn> m_drawn;
    SharedEdges m_graph;
    /// For each edge, how many areas of group 1 it bounds: one on the limit of the data.
    std::vector<int> m_skinUses;
};

} // namespace

std::optional<int> s57AgencyOf(const QString& producerCode)
{
    return agencyNamed(producerCode);
}

int s57BandOf(ChartScale scale)
{
    constexpr std::array largestScales{1'500'000.0, 350'000.0, 90'000.0, 22'000.0, 4'000.0};
    return 1 + static_cast<int>(
                   std::ranges::count_if(largestScales, [&](double largest) { return scale.denominator < largest; }));
}

std::int32_t depthStepsOf(const CellHeader& header, double depthMetres)
{
    return static_cast<std::int32_t>(
        std::clamp(std::floor((depthMetres + depthNoiseMetres) * header.stepsPerDepthUnit), -2e9, 2e9));
}

CellFeature cellFeatureOf(const PlainFeature& feature)
{
    const std::optional<ObjectClass> objectClass = classNamed(feature.className);
    if (!objectClass) {
        throw InputError(Text::tr("S-57 has no class %1.").arg(feature.className));
    }
    constexpr std::array primitives{Primitive::Point, Primitive::Line, Primitive::Area};
    CellFeature result{*objectClass, primitives.at(static_cast<std::size_t>(feature.footprint.kind))};
    result.group = result.primitive == Primitive::Area && isSkinOfTheEarth(*objectClass) ? 1 : 2;
    for (auto entry = feature.attributes.begin(); entry != feature.attributes.end(); ++entry) {
        // The quality of a position belongs to nodes and edges.
        if (isAttribute(entry.key()) && entry.key() != "QUAPOS" && entry.key() != "POSACC") {
            result.attributes.set(entry.key().toStdString(), entry.value());
        }
    }
    keepOtherScripts(result.attributes);
    return result;
}

Cell cellOf(const ChartLayers& layers, const QString& name, const QString& producerCode, const QString& warning,
            const Progress& progress, const CellOptions& options)
{
    Cell cell = cellOfSteps(onS57Grid(layers), name, producerCode, warning, progress, options);
    if (!layers.isForeign()) {
        spaceVertices(cell, progress);
    }
    return cell;
}

Cell cellOfSteps(ChartLayers onGrid, const QString& name, const QString& producerCode, const QString& warning,
                 const Progress& progress, const CellOptions& options)
{
    if (!QRegularExpression("\\A[A-Za-z0-9]{2}\\z").match(producerCode).hasMatch()) {
        throw InputError(
            Text::tr("\"%1\" is not a producer code: give two letters or digits, such as AA.").arg(producerCode));
    }
    CellHeader header = headerOf(onGrid, name, producerCode, warning, options);
    return CellAssembler(std::move(onGrid), std::move(header), options, progress).result();
}

void writeS57Cell(const ChartLayers& layers, const QString& path, const QString& producerCode, const QString& warning,
                  const Progress& progress, const CellOptions& options)
{
    const QString name = QFileInfo(path).fileName();
    Cell cell = cellOf(layers, name, producerCode, warning, progress, options);
    const QByteArray bytes = isS101Name(path) ? encodeS101(asS101Cell(std::move(cell), name).cell) : encodeS57(cell);
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.flush()) {
        throw InputError(Text::tr("The cell cannot be written: %1").arg(file.errorString()));
    }
}

} // namespace leadline
