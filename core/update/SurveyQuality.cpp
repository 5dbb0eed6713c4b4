#include "core/update/SurveyQuality.h"

#include "core/update/Grounds.h"
#include "core/update/Repartition.h"

namespace leadline {

namespace {

CellFeature qualityFeature(Confidence confidence, const UpdateOptions& options)
{
    CellFeature feature{ObjectClass::Qual, Primitive::Area};
    feature.attributes.setNumber("CATZOC", static_cast<int>(confidence));
    if (!options.surveyStart.isEmpty()) {
        feature.attributes.set("SURSTA", options.surveyStart);
    }
    feature.attributes.set("SUREND", options.surveyEnd);
    if (!options.surveyName.isEmpty()) {
        feature.attributes.set("INFORM", QString::fromLatin1(("Survey " + options.surveyName).left(250).toLatin1()));
    }
    return feature;
}

} // namespace

bool spliceQuality(CellEditor& editor, const Polygons& area, const ChartLayers& compiled, const UpdateOptions& options)
{
    // Grown first, so that simplifying leaves no sounding outside, and no slivers are left along a shore.
    const double slackMetres = compiled.scale.metres(0.1);
    const Shape whole = Shape(area).buffered(3 * slackMetres, Shape::Corners::Mitred).simplified(slackMetres);
    std::map<Confidence, Polygons> worse;
    for (const ConfidenceZone& zone : compiled.zones) {
        if (zone.confidence > options.confidence) {
            worse[zone.confidence].push_back(zone.polygon);
        }
    }
    std::vector<CellFeature> kinds{qualityFeature(options.confidence, options)};
    std::vector<std::vector<Ring>> shapes{editor.inSteps(whole.polygons())};
    for (const auto& [confidence, polygons] : worse) {
        kinds.push_back(qualityFeature(confidence, options));
        shapes.push_back(
            editor.inSteps(unitedGround(polygons).buffered(2 * slackMetres, Shape::Corners::Mitred).polygons()));
    }

    const Cell& cell = editor.cell();
    Overlay overlay(cell,
                    editor.featuresIn(boundsOf(area).grown(6 * slackMetres), Primitive::Area,
                                      {ClassRole::Quality, ClassRole::Coverage}),
                    shapes);
    const auto firstShape = static_cast<Overlay::Layer>(overlay.features().size());
    const auto featureOf = [&](Overlay::Layer layer) -> const CellFeature& {
        return cell.features[overlay.features()[layer]];
    };
    const auto isCoverage = [&](Overlay::Layer layer) { return featureOf(layer).objectClass == ObjectClass::Covr; };
    const bool statesCoverage = std::ranges::count(cell.features, ObjectClass::Covr, &CellFeature::objectClass) > 0;
    const auto ownersOf = [&](const Overlay::Layers& layers) {
        std::vector<Repartition::Owner> owners(layers.begin(), std::ranges::lower_bound(layers, firstShape));
        const bool isCharted = !statesCoverage || std::ranges::any_of(owners, [&](Overlay::Layer layer) {
            return isCoverage(layer) && featureOf(layer).attributes.holds("CATCOV", 1);
        });
        if (!isCharted || !std::ranges::binary_search(layers, firstShape)) {
            return owners;
        }
        std::erase_if(owners, [&](Overlay::Layer layer) {
            return !isCoverage(layer) && featureOf(layer).attributes != kinds[layers.back() - firstShape].attributes;
        });
        if (std::ranges::all_of(owners, isCoverage)) {
            owners.push_back(layers.back());
        }
        return owners;
    };
    Repartition zones(editor, overlay, {ownersOf, [&](Repartition::Owner owner) { return kinds[owner - firstShape]; }});
    if (zones.newGroundIsThinnerThan(3 + 2 * slackMetres / 111'000 * cell.header.stepsPerDegree)) {
        return false;
    }
    overlay.commit(editor.cell(), zones.fates());
    zones.apply();
    return true;
}

} // namespace leadline
