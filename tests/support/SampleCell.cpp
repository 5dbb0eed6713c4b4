#include "tests/support/SampleCell.h"

#include "core/cell/FeatureIds.h"

namespace leadline::test {

Cell sampleCell()
{
    Cell cell{{.name = "AA5SMALL.000",
               .edition = 3,
               .updateDate = "20240102",
               .issueDate = "20240103",
               .band = 5,
               .agency = 1810,
               .comment = "A sample",
               .scaleDenominator = 10'000,
               .heightDatum = 16,
               .soundingDatum = 12,
               .nationalTextLevel = 2}};
    const auto at = [](int east, int north, int decimetres = 0) {
        return CellVertex{-700'000'000 + east * 1000, 420'000'000 + north * 1000, decimetres};
    };
    const auto ring = [&](CellVertex start, std::vector<CellVertex> inner) {
        const SpatialId node = cell.add(SpatialKind::ConnectedNode, {{start}});
        return cell.add(SpatialKind::VectorEdge,
                        {.vertices = std::move(inner),
                         .links = {{.target = node, .end = EdgeEnd::Start}, {.target = node, .end = EdgeEnd::End}}});
    };
    const SpatialId limit = ring(at(0, 0), {at(0, 100), at(100, 100), at(100, 0)});
    const SpatialId shoal = ring(at(40, 40), {at(40, 60), at(60, 60), at(60, 40)});
    cell.spatials[shoal].attributes.set("QUAPOS", "4");
    const SpatialId soundings = cell.add(SpatialKind::IsolatedNode, {{at(20, 20, 123), at(50, 50, -4)}, true});
    const SpatialId place = cell.add(SpatialKind::IsolatedNode, {{at(80, 80)}});

    FeatureIds ids(cell);
    const auto add = [&](ObjectClass objectClass, Primitive primitive, std::vector<SpatialLink> links,
                         const std::vector<std::pair<const char*, QString>>& attributes) -> CellFeature& {
        CellFeature feature{.objectClass = objectClass, .primitive = primitive, .links = std::move(links)};
        feature.group = isSkinOfTheEarth(objectClass) ? 1 : 2;
        for (const auto& [acronym, value] : attributes) {
            feature.attributes.set(acronym, value);
        }
        return ids.add(cell, feature);
    };
    const SpatialLink outline{limit, Orientation::Forward, Boundary::OuterOnDataLimit};
    add(ObjectClass::Covr, Primitive::Area, {outline}, {{"CATCOV", "1"}});
    add(ObjectClass::Depare, Primitive::Area,
        {outline, {shoal, Orientation::Reverse, Boundary::Inner, Masking::Hidden}},
        {{"DRVAL1", "5"}, {"DRVAL2", "20"}});
    add(ObjectClass::Depare, Primitive::Area, {{shoal, Orientation::Forward, Boundary::Outer, Masking::Shown}},
        {{"DRVAL1", "-0.4"}, {"DRVAL2", "5"}});
    add(ObjectClass::Depcnt, Primitive::Line, {{shoal, Orientation::Forward}}, {{"VALDCO", "5"}});
    add(ObjectClass::Soundg, Primitive::Point, {{soundings}}, {});
    const FeatureId light =
        add(*classNamed("LIGHTS"), Primitive::Point, {{place}}, {{"COLOUR", "1,3"}, {"HEIGHT", ""}}).id;
    add(*classNamed("BOYLAT"), Primitive::Point, {{place}}, {{"OBJNAM", "Écueil"}, {"NOBJNM", "Риф 礁"}}).relations = {
        {light, FeatureRelation::Kind::Slave, "lit"}};
    add(ObjectClass{9999}, Primitive::Point, {{place}}, {}).attributes.set({AttributeCode{9998}, "kept"});
    return cell;
}

} // namespace leadline::test
