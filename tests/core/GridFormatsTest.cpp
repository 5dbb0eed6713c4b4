#include "core/io/Crs.h"
#include "tests/support/Expect.h"
#include "tests/support/Reading.h"
#include "tests/support/Seabeds.h"
#include "tests/support/SurveyFiles.h"

using namespace leadline;
using namespace leadline::test;

namespace {

using Topic = ChoiceNeeded::Topic;
using Type = NetCdfArray::Type;

/// Depths of 1 to 6 m, all different, times a factor.
NodeGrid sixNodes(double factor = 1)
{
    return {3, 2, {500'000, 4'600'000}, {10, 20}, {factor, 2 * factor, 3 * factor, 4 * factor, 5 * factor, 6 * factor}};
}

PointCloud cloudOf(const NodeGrid& grid)
{
    PointCloud cloud;
    for (int i = 0; i < grid.columns * grid.rows; ++i) {
        if (!std::isnan(grid.values[i])) {
            cloud.add(grid.positionOf(i % grid.columns, i / grid.columns), grid.values[i]);
        }
    }
    return cloud;
}

const NetCdfArray eastings{"x", {"x"}, {500'000, 500'010, 500'020}};
const NetCdfArray northings{"y", {"y"}, {4'600'000, 4'600'020}};

QString netCdfWith(const Scratch& scratch, const std::vector<NetCdfArray>& arrays)
{
    return writeNetCdf(scratch.filePath("a.nc"), {{"x", 3}, {"y", 2}, {"time", 2}, {"n", 6}, {"side", 2}}, arrays);
}

/// The sign, the unit and the datum are what the variable's attributes make them.
QString netCdfOfValues(const Scratch& scratch, const QString& name, double factor, const QVariantMap& attributes)
{
    return netCdfWith(scratch, {eastings, northings, {name, {"y", "x"}, sixNodes(factor).values, attributes}});
}

QByteArray listedCrsXml(const QByteArray& projection, const QByteArray& datum, const QByteArray& falseNorthing)
{
    const auto code = [](const QByteArray& part, const QByteArray& text) {
        return QByteArray('<' + part + "><smXML:RS_Identifier><code>" + text + "</code></smXML:RS_Identifier></" +
                          part + '>');
    };
    const auto axis = [](const QByteArray& name, const QByteArray& metres) {
        return QByteArray("<axisDimensionProperties><smXML:MD_Dimension><dimensionName>" + name +
                          "</dimensionName><resolution><smXML:Measure><smXML:value>" + metres +
                          "</smXML:value></smXML:Measure></resolution></smXML:MD_Dimension></axisDimensionProperties>");
    };
    return R"(<?xml version="1.0"?><smXML:MD_Metadata xmlns:smXML="s" xmlns:gml="g"><spatialRepresentationInfo>)"
           "<smXML:MD_Georectified>" +
           axis("row", "20") + axis("column", "10") +
           "<cornerPoints><gml:Point><gml:coordinates>500000,4600000 500020,4600020"
           "</gml:coordinates></gml:Point></cornerPoints></smXML:MD_Georectified></spatialRepresentationInfo>"
           "<referenceSystemInfo><smXML:MD_CRS>" +
           code("projection", projection) + code("ellipsoid", "WGS84") + code("datum", datum) +
           "<projectionParameters><smXML:MD_ProjectionParameters><zone>19</zone><falseNorthing>" + falseNorthing +
           "</falseNorthing></smXML:MD_ProjectionParameters></projectionParameters></smXML:MD_CRS></"
           "referenceSystemInfo>"
           "<referenceSystemInfo><smXML:MD_CRS>" +
           code("datum", "MLLW") + "</smXML:MD_CRS></referenceSystemInfo></smXML:MD_Metadata>";
}

} // namespace

class GridFormatsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theVerticalCrsAndTheBandGiveSignAndUnit();
    void whatConflictsOrIsUnknownIsAskedAbout();
    void smallUnitsReachGreatDepths();
    void picturesAreRefusedAsPictures();
    void everyRefinedNodeOfABagIsRead();
    void oldBagsListTheirCrs();
    void overridesInABagAreCounted();
    void aSignIsObeyedOrRefused();
    void s102IsReadInItsOwnOrderAndDirection();
    void whatS102CannotMeanHereIsRefusedByName();
    void netCdfValuesStandAtTheirCoordinates();
    void netCdfAttributesAreHonoured();
    void netCdfTimesAndGridsAreAskedFor();
    void gmtGridsAreReadInBothRegistrations();
    void gdalsWarningsAreHeard();
};

void GridFormatsTest::theVerticalCrsAndTheBandGiveSignAndUnit()
{
    const Scratch scratch;
    const auto read = [&](double factor, const RasterForm& form) {
        return differenceOf(soundingsIn(writeRaster(scratch.filePath("a.tif"), sixNodes(factor), form)).cloud,
                            cloudOf(sixNodes()));
    };
    QCOMPARE(read(3937.0 / 1200, {.crs = "EPSG:26919+6358"}), "");
    QCOMPARE(read(-1 / 0.3048, {.crs = "EPSG:26919+8228"}), "");
    QCOMPARE(read(100, {.unit = "centimetre"}), "");
    QCOMPARE(read(3937.0 / 1200, {.unit = "US survey foot"}), "");
    QCOMPARE(read(-10, {.description = "Elevation (dm)"}), "");

    writeRaster(scratch.filePath("b.asc"), sixNodes(1 / 0.3048), {.driver = "AAIGrid"});
    scratch.write("b.prj", "Projection UTM\nZone 19\nDatum WGS84\nZunits FEET\nUnits METERS\nParameters\n");
    QCOMPARE(differenceOf(soundingsIn(scratch.filePath("b.asc")).cloud, cloudOf(sixNodes())), "");
}

void GridFormatsTest::whatConflictsOrIsUnknownIsAskedAbout()
{
    const Scratch scratch;
    const auto file = [&](double factor, const RasterForm& form) {
        return writeRaster(scratch.filePath("a.tif"), sixNodes(factor), form);
    };
    QCOMPARE(questionOn(file(1, {.unit = "cubits"})), Topic::Unit);
    QCOMPARE(questionOn(file(1, {.unit = "m/s"})), Topic::Unit);
    QCOMPARE(soundingsIn(file(1, {.unit = "cubits"}), {.unit = DepthUnit::Fathom}).cloud.depths.front(), 4 * 1.8288);
    QCOMPARE(questionOn(file(1, {.crs = "EPSG:26919+6358", .description = "depth_m"})), Topic::Unit);
    QCOMPARE(questionOn(file(-1, {.crs = "EPSG:26919+5703", .description = "depth"})), Topic::Sense);
    // A bank that dries, or depths under the wrong CRS.
    QCOMPARE(questionOn(file(1, {.crs = "EPSG:26919+5703"})), Topic::Sense);
    QCOMPARE(soundingsIn(scratch.filePath("a.tif"), {.sense = VerticalSense::Elevation}).cloud.depths.front(), -4.0);
}

void GridFormatsTest::smallUnitsReachGreatDepths()
{
    const Scratch scratch;
    const QString path = writeRaster(scratch.filePath("a.tif"), sixNodes(20'000), {.unit = "mm"});
    QCOMPARE(differenceOf(soundingsIn(path).cloud, cloudOf(sixNodes(20))), "");
}

void GridFormatsTest::picturesAreRefusedAsPictures()
{
    const Scratch scratch;
    EXPECT_TEXT(errorOf([&] { soundingsIn(writeRaster(scratch.filePath("a.tif"), sixNodes(), {.bands = 3})); }),
                "picture");
    EXPECT_TEXT(errorOf([&] { soundingsIn(scratch.write("a.png", "\x89PNG\r\n")); }), "picture");
}

void GridFormatsTest::everyRefinedNodeOfABagIsRead()
{
    constexpr double none = 0xFFFF'FFFF;
    const std::vector<double> unrefined{none, 0, 0, -1, -1, -1, -1};
    // The south-west cell is empty, the next is refined, and the third has only its own value.
    std::vector<double> layout = unrefined;
    layout.insert(layout.end(), {0, 2, 2, 4, 8, 3, 6});
    for (int cell = 2; cell < 6; ++cell) {
        layout.insert(layout.end(), unrefined.begin(), unrefined.end());
    }
    PointCloud expected;
    expected.add({500'008, 4'599'996}, 20);
    expected.add({500'012, 4'599'996}, 2);
    expected.add({500'012, 4'600'004}, 21);
    expected.add({500'020, 4'600'000}, 7);

    for (const std::vector<unsigned long long>& shape : {std::vector{1ULL, 4ULL}, {4ULL}, {4ULL, 1ULL}}) {
        const Scratch scratch;
        NodeGrid coarse = sixNodes();
        coarse.values = {NAN, -19, -7, NAN, NAN, NAN};
        const QString path = writeRaster(scratch.filePath("a.bag"), coarse, {.driver = "BAG"});
        const auto refine = [&] {
            const Hdf5Writer file(path);
            file.setRecords(
                "/BAG_root/varres_metadata", {2, 3},
                {"index", "dimensions_x", "dimensions_y", "resolution_x", "resolution_y", "sw_corner_x", "sw_corner_y"},
                layout);
            file.setAttributes(
                "/BAG_root/varres_metadata",
                {{"min_resolution_x", 4}, {"max_resolution_x", 4}, {"min_resolution_y", 8}, {"max_resolution_y", 8}});
            file.setRecords("/BAG_root/varres_refinements", shape, {"depth", "depth_uncrt"},
                            {-20, 1, -2, 1, 1e6, 1e6, -21, 1});
        };
        refine();
        QCOMPARE(differenceOf(soundingsIn(path).cloud, expected), "");
        layout[7] = 2;
        refine();
        EXPECT_TEXT(errorOf([&] { soundingsIn(path); }), "damaged");
        layout[7] = 0;
    }
}

void GridFormatsTest::oldBagsListTheirCrs()
{
    const Scratch scratch;
    QString path = writeRaster(scratch.filePath("a.bag"), sixNodes(-1), {.driver = "BAG"});
    const auto listing = [&](const QByteArray& projection, const QByteArray& datum, const QByteArray& falseNorthing) {
        Hdf5Writer(path).setCharacters("/BAG_root/metadata", listedCrsXml(projection, datum, falseNorthing));
        return path;
    };
    const ImportedSoundings south = soundingsIn(listing("UTM", "WGS84", "10000000.0"));
    QCOMPARE(south.reference.crsName, "EPSG:32719");
    QCOMPARE(south.reference.verticalDatum, "MLLW");
    QCOMPARE(differenceOf(south.cloud, cloudOf(sixNodes())), "");
    QCOMPARE(soundingsIn(listing("UTM", "NAD 83", "0.0")).reference.crsName, "EPSG:26919");
    EXPECT_TEXT(errorOf([&] { soundingsIn(listing("Mercator", "WGS84", "0")); }), "not understood: Mercator");
    QCOMPARE(questionOn(listing("UTM", "ED50", "0")), Topic::Crs);
    QCOMPARE(soundingsIn(path, {.crs = "EPSG:32619"}).cloud.size(), 6U);
}

void GridFormatsTest::overridesInABagAreCounted()
{
    const Scratch scratch;
    const QString path = writeRaster(scratch.filePath("a.bag"), sixNodes(-1), {.driver = "BAG"});
    Hdf5Writer(path).setRecords("/BAG_root/tracking_list", {2}, {"row", "col", "depth"}, {0, 0, -9, 1, 1, -0.5});
    QCOMPARE(differenceOf(soundingsIn(path).cloud, cloudOf(sixNodes())), "");
    EXPECT_TEXT(notesOn(path), QRegularExpression("tracking list: 2.* 0.5 m"));
}

void GridFormatsTest::aSignIsObeyedOrRefused()
{
    const Scratch scratch;
    const QString bag = writeRaster(scratch.filePath("a.bag"), sixNodes(-1), {.driver = "BAG"});
    const ImportOptions down{.crs = "EPSG:32619", .sense = VerticalSense::Depth};
    EXPECT_TEXT(errorOf([&] { soundingsIn(bag, down); }), "fixes its values as elevations");
    QCOMPARE(soundingsIn(bag, {.unit = DepthUnit::Foot}).cloud.depths.front(), 4 * 0.3048);
    // Given to all files, it is meant for those that leave it open.
    const auto both =
        importSoundings(std::vector<SurveyFile>{{bag, down}, {scratch.write("b.xyz", "500005 4600005 -1\n"), down}});
    QCOMPARE(both.cloud.depths, (std::vector<double>{4, 5, 6, 1, 2, 3, -1}));
}

void GridFormatsTest::s102IsReadInItsOwnOrderAndDirection()
{
    const Scratch scratch;
    const QString path = scratch.filePath("a.h5");
    for (const NodeGrid& grid : {sixNodes(), NodeGrid{2, 2, {500'000, 4'600'000}, {10, 20}, {1, 2, 3, NAN}}}) {
        for (unsigned order = 0; order < 8; ++order) {
            writeS102(path, grid,
                      {.isNorthFirst = (order & 1U) != 0,
                       .isEastFirst = (order & 2U) != 0,
                       .isByColumns = (order & 4U) != 0});
            QCOMPARE(differenceOf(soundingsIn(path).cloud, cloudOf(grid)), "");
        }
    }
    writeS102(path, sixNodes(-1), {.root = {{"verticalCS", 6499}}});
    QCOMPARE(differenceOf(soundingsIn(path).cloud, cloudOf(sixNodes())), "");
    QCOMPARE(soundingsIn(path).reference.verticalDatum, "MLLW");
}

void GridFormatsTest::whatS102CannotMeanHereIsRefusedByName()
{
    const Scratch scratch;
    const auto refusal = [&](const S102Form& form) {
        return errorOf([&] { soundingsIn(writeS102(scratch.filePath("a.h5"), sixNodes(), form)); });
    };
    EXPECT_TEXT(refusal({.root = {{"verticalCS", 1234}}}), "verticalCS");
    EXPECT_TEXT(refusal({.root = {{"verticalCoordinateBase", 3}}}), "verticalCoordinateBase");
    EXPECT_TEXT(refusal({.root = {{"horizontalCRS", -1}}}), "horizontalCRS -1");
    EXPECT_TEXT(refusal({.coverage = {{"sequencingRule.type", 2}}}), "sequencingRule.type");
    EXPECT_TEXT(refusal({.coverage = {{"dataCodingFormat", 3}}}), "dataCodingFormat");
    EXPECT_TEXT(refusal({.instance = {{"startSequence", "1,1"}}}), "startSequence");
    EXPECT_TEXT(refusal({.instance = {{"numPointsLatitudinal", 5}}}), "size");
}

void GridFormatsTest::netCdfValuesStandAtTheirCoordinates()
{
    const Scratch scratch;
    PointCloud expected = cloudOf(sixNodes());
    const auto read = [&](const std::vector<NetCdfArray>& arrays) {
        return differenceOf(soundingsIn(netCdfWith(scratch, arrays), {.crs = "EPSG:32619"}).cloud, expected);
    };
    const NetCdfArray depths{"depth", {"y", "x"}, sixNodes().values};
    QCOMPARE(read({eastings, northings, depths}), "");
    QCOMPARE(read({eastings, northings, {"depth", {"x", "y"}, {1, 4, 2, 5, 3, 6}}}), "");
    QCOMPARE(read({eastings, {"y", {"y"}, {4'600'020, 4'600'000}}, {"depth", {"y", "x"}, {4, 5, 6, 1, 2, 3}}}), "");
    QCOMPARE(read({{"x", {"x"}, {500, 500.01, 500.02}, {{"units", "km"}}},
                   {"y", {"y"}, {4600, 4600.02}, {{"units", "km"}}},
                   depths}),
             "");

    // Uneven, as arrays of two dimensions and as lists.
    const std::vector<double> x{500'000, 500'001, 500'020, 500'003, 500'011, 500'029};
    const std::vector<double> y{4'600'000, 4'600'002, 4'600'001, 4'600'020, 4'600'023, 4'600'019};
    std::ranges::transform(x, y, expected.positions.begin(), [](double east, double north) {
        return Point{east, north};
    });
    QCOMPARE(read({{"easting", {"y", "x"}, x}, {"northing", {"y", "x"}, y}, depths}), "");
    QCOMPARE(read({{"easting", {"n"}, x}, {"northing", {"n"}, y}, {"depth", {"n"}, depths.values}}), "");

    // The attributes come before the names.
    const QString path = netCdfWith(scratch, {{"x", {"x"}, {55, 55.001, 55.005}, {{"units", "degrees_north"}}},
                                              {"y", {"y"}, {10, 10.001}, {{"units", "degrees_east"}}},
                                              depths});
    QCOMPARE(soundingsIn(path).reference.crsName, "EPSG:32632");
    EXPECT_NEAR(boundsOf(soundingsIn(path).cloud.positions).height(), 557, 2);
}

void GridFormatsTest::netCdfAttributesAreHonoured()
{
    const Scratch scratch;
    const auto first = [&](const QString& name, double factor, const QVariantMap& attributes) {
        return soundingsIn(netCdfOfValues(scratch, name, factor, attributes)).cloud.depths.front();
    };
    QCOMPARE(first("b", 1, {{"standard_name", "height_above_mean_sea_level"}}), -1.0);
    QCOMPARE(first("b", -1, {{"standard_name", "sea_floor_depth_below_geoid"}}), -1.0);
    QCOMPARE(first("b", 1, {{"positive", "UP"}, {"units", "fathoms"}}), -1.8288);
    QCOMPARE(first("b", 1, {{"missing_value", 1}}), 2.0);
    QCOMPARE(first("b", 1, {{"valid_min", 2.5}}), 3.0);
    QCOMPARE(questionOn(netCdfOfValues(scratch, "depth", -1, {{"positive", "up"}})), Topic::Sense);
    QCOMPARE(questionOn(netCdfOfValues(scratch, "b", -1, {{"standard_name", "height_above_reference_ellipsoid"}})),
             Topic::Datum);

    const QString path = netCdfWith(scratch, {eastings,
                                              northings,
                                              {"crs", {}, {0}, {{"crs_wkt", parseCrs("EPSG:26919")}}},
                                              {"z",
                                               {"y", "x"},
                                               {-32'767, 0, 2, 4, 6, 8},
                                               {{"scale_factor", 0.5}, {"add_offset", -10}, {"grid_mapping", "crs"}},
                                               Type::Short}});
    QCOMPARE(soundingsIn(path).cloud.depths, (std::vector<double>{10, 9, 8, 7, 6}));
    QCOMPARE(soundingsIn(path).reference.crsName, "EPSG:26919");

    const std::vector<double> many(3000, 5);
    writeNetCdf(path, {{"n", 3000}}, {{"x", {"n"}, many}, {"y", {"n"}, many}, {"z", {"n"}, many}});
    EXPECT_TEXT(errorOf([&] { soundingsIn(scratch.write("cut.nc", scratch.read("a.nc").chopped(1000))); }),
                "truncated");
}

void GridFormatsTest::netCdfTimesAndGridsAreAskedFor()
{
    const Scratch scratch;
    const QString path = netCdfWith(scratch, {eastings,
                                              northings,
                                              {"speed", {"y", "x"}, sixNodes(9).values},
                                              {"depth", {"time", "y", "x"}, {7, 7, 7, 7, 7, 7, 1, 2, 3, 4, 5, 6}}});
    QCOMPARE(questionOn(path), Topic::Values);
    QCOMPARE(differenceOf(soundingsIn(path, {.values = "2"}).cloud, cloudOf(sixNodes())), "");
    QCOMPARE(soundingsIn(path, {.layer = "speed"}).cloud.depths.front(), 9.0);
    netCdfWith(scratch,
               {eastings, northings, {"a", {"y", "x"}, sixNodes().values}, {"b", {"y", "x"}, sixNodes().values}});
    QCOMPARE(questionOn(path), Topic::Layer);
}

void GridFormatsTest::gmtGridsAreReadInBothRegistrations()
{
    const Scratch scratch;
    for (const int offset : {0, 1}) {
        const QString path =
            netCdfWith(scratch, {{"x_range", {"side"}, {500'000.0 - 5 * offset, 500'020.0 + 5 * offset}},
                                 {"y_range", {"side"}, {4'600'000.0 - 10 * offset, 4'600'020.0 + 10 * offset}},
                                 {"dimension", {"side"}, {3, 2}},
                                 {"z", {"n"}, {-4, -5, -6, -1, -2, -3}, {{"node_offset", offset}}, Type::Float}});
        QCOMPARE(differenceOf(soundingsIn(path).cloud, cloudOf(sixNodes())), "");
    }
}

void GridFormatsTest::gdalsWarningsAreHeard()
{
    const Scratch scratch;
    const QString path = writeRaster(scratch.filePath("a.bag"), sixNodes(-1), {.driver = "BAG"});
    Hdf5Writer(path).setCharacters("/BAG_root/metadata",
                                   listedCrsXml("UTM", "WGS84", "0").replace("500020,", "500090,"));
    EXPECT_TEXT(notesOn(path), "GDAL warns: cornerPoints");
}

QTEST_GUILESS_MAIN(GridFormatsTest)
#include "GridFormatsTest.moc"
