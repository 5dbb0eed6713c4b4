#include "core/update/DangerSplice.h"

#include "core/cell/CellGeometry.h"
#include "core/exchange/CellLayers.h"
#include "core/exchange/S57Writer.h"

namespace leadline {

namespace {

SpatialLink addOwnEdge(Cell& cell, const Polyline& steps)
{
    std::vector<CellVertex> vertices;
    for (const Point point : steps) {
        vertices.push_back({static_cast<std::int32_t>(point.x), static_cast<std::int32_t>(point.y)});
    }
    const SpatialId start = cell.add(SpatialKind::ConnectedNode, {{vertices.front()}});
    const SpatialId end = isClosed(steps) ? start : cell.add(SpatialKind::ConnectedNode, {{vertices.back()}});
    return {cell.add(SpatialKind::VectorEdge,
                     {.vertices = {vertices.begin() + 1, vertices.end() - 1},
                      .links = {{.target = start, .end = EdgeEnd::Start}, {.target = end, .end = EdgeEnd::End}}}),
            Orientation::Forward};
}

void addDanger(CellEditor& editor, const Danger& danger, bool isShoalerThanItsArea)
{
    CellFeature feature = cellFeatureOf(featureOf(danger));
    if (isShoalerThanItsArea) {
        feature.attributes.set("EXPSOU", "2");
    }
    const bool isArea = feature.primitive == Primitive::Area;
    for (const Polyline& run : danger.footprint.runs) {
        const Polyline steps = editor.inSteps(run);
        if (steps.size() < (isArea ? 4U : 2U)) {
            continue;
        }
        SpatialLink& link = feature.links.emplace_back(addOwnEdge(editor.cell(), steps));
        if (isArea) {
            // S-57 has the inside on the right.
            const bool isOuter = feature.links.size() == 1;
            link.boundary = isOuter ? Boundary::Outer : Boundary::Inner;
            link.orientation = (signedArea(steps) < 0) == isOuter ? Orientation::Forward : Orientation::Reverse;
        }
    }
    if (feature.links.empty()) {
        feature.primitive = Primitive::Point;
        feature.links = {
            {editor.cell().add(SpatialKind::IsolatedNode, {{editor.vertexAt(danger.footprint.anchor())}})}};
    }
    editor.add(std::move(feature));
}

/// The places of the features of a class whose first position is the given one.
std::vector<std::size_t> dangersAt(const CellEditor& editor, const QString& className, Point first)
{
    const Cell& cell = editor.cell();
    const Point degrees = degreesOf(cell, editor.vertexAt(first));
    const auto startsThere = [&](const Footprint& footprint) {
        return distance(footprint.runs.front().front(), degrees) * 111'000 <= onePlaceMetres;
    };
    std::vector<std::size_t> places;
    for (std::size_t place = 0; place < cell.features.size(); ++place) {
        const CellFeature& feature = cell.features[place];
        if (roleOf(feature.objectClass) == ClassRole::Danger && acronymOf(feature.objectClass) == className &&
            std::ranges::any_of(footprintsOf(cell, feature), startsThere)) {
            places.push_back(place);
        }
    }
    return places;
}

} // namespace

void spliceDangers(CellEditor& editor, const LayerIndex& chart, const UpdateBasis& basis, const UpdateOptions& options)
{
    for (const Disproof& disproof : options.disproofs) {
        for (const std::size_t place : dangersAt(editor, disproof.className, disproof.place)) {
            editor.remove(place);
        }
    }
    for (const Danger& danger : basis.raisedDangers) {
        for (const std::size_t place :
             dangersAt(editor, acronymOf(danger.kind), danger.footprint.runs.front().front())) {
            CellAttributes& attributes = editor.cell().features[place].attributes;
            if (danger.depthMetres < attributes.number("VALSOU")) {
                attributes.setNumber("VALSOU", danger.depthMetres);
                if (*danger.depthMetres <= 0) {
                    attributes.setNumber("WATLEV", static_cast<int>(waterLevelAt(danger.depthMetres)));
                }
            }
        }
    }
    for (const Danger& danger : options.newDangers) {
        const auto isCharted = [&](const Danger& old) {
            return old.kind == danger.kind && old.depthMetres == danger.depthMetres &&
                   distance(old.footprint.bounds().centre(), danger.footprint.bounds().centre()) <= onePlaceMetres;
        };
        if (std::ranges::none_of(chart.layers.dangers, isCharted)) {
            const AreaFeature* area = chart.areaAt(danger.footprint.anchor());
            addDanger(editor, danger, area != nullptr && danger.depthMetres && *danger.depthMetres < promiseOf(*area));
        }
    }
}

} // namespace leadline
