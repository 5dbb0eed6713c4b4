#include "core/cell/CellGeometry.h"
#include "core/cell/FeatureIds.h"
#include "core/cell/S57File.h"
#include "core/cell/S57Update.h"
#include "core/exchange/CellExport.h"
#include "tests/support/CellParser.h"
#include "tests/support/Expect.h"
#include "tests/support/GdalFeatures.h"
#include "tests/support/SampleCell.h"
#include "tests/support/Seabeds.h"

#include <random>

using namespace leadline;
using namespace leadline::test;

namespace {

/// The cell after an update that inserts, modifies and deletes a record of each kind.
Cell changed(const Cell& base, int depthDecimetres)
{
    Cell next = base;
    FeatureIds ids(next);
    std::vector<CellVertex>& soundings = next.spatials.at({SpatialKind::IsolatedNode, 1}).vertices;
    soundings.front().depth = depthDecimetres;
    soundings.push_back({soundings.front().x + depthDecimetres, soundings.front().y, depthDecimetres});
    std::vector<CellVertex>& ring = next.spatials.at({SpatialKind::VectorEdge, 2}).vertices;
    ring.insert(ring.begin(), {ring.front().x - 100, ring.front().y - 1000});
    next.features[1].attributes.setNumber("DRVAL2", depthDecimetres);
    std::erase_if(next.features, [](const CellFeature& feature) { return feature.objectClass == ObjectClass{9999}; });
    const SpatialId node = next.add(SpatialKind::IsolatedNode, {{{ring.front().x - depthDecimetres, ring.front().y}}});
    ids.add(next, {.objectClass = ObjectClass::Wrecks, .primitive = Primitive::Point, .links = {{node}}})
        .attributes.setNumber("VALSOU", 1.5);
    advanceVersions(base, next);
    next.header.update = base.header.update + 1;
    next.header.updateDate = next.header.issueDate = "20250607";
    return next;
}

} // namespace

class CellTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void writingAndReadingLosesNothing()
    {
        const Cell cell = sampleCell();
        QVERIFY(decodeS57({"cell", encodeS57(cell)}).cell == cell);
    }

    void gdalReadsWhatWasWritten()
    {
        const Scratch scratch;
        const Cell cell = sampleCell();
        const auto features = featuresByGdal(scratch.write("AA5SMALL.000", encodeS57(cell)));
        QCOMPARE(features.size(), cell.features.size());
        EXPECT_TEXT(features.at(cell.features[1].id.text()), "DRVAL1=5 DRVAL2=20 POLYGON ((-70 42,-70 42.01,");
        EXPECT_TEXT(features.at(cell.features[4].id.text()), "-69.998 42.002 12.3,-69.995 42.005 -0.4");
        const QString buoy = features.at(cell.features[6].id.text());
        EXPECT_TEXT(buoy, "OBJNAM=Écueil");
        EXPECT_TEXT(buoy, "NOBJNM=Риф 礁");
        EXPECT_TEXT(buoy, cell.features[5].id.text());
    }

    void featuresGiveTheirGeometryAndAttributes()
    {
        Cell cell = sampleCell();
        const Polygons deep = polygonsOf(cell, cell.features[1]);
        QCOMPARE(deep.size(), 1U);
        EXPECT_NEAR(areaOf(deep), 0.01 * 0.01 - 0.002 * 0.002, 1e-12);
        // Neither the order of the rings nor their flags are relied on.
        std::ranges::reverse(cell.features[1].links);
        cell.features[1].links.front().boundary = Boundary::Outer;
        QVERIFY(polygonsOf(cell, cell.features[1]) == deep);

        QCOMPARE(linesOf(cell, cell.features[3]).front().size(), 5U);
        QCOMPARE(pointsOf(cell, cell.features[4]).back().depth, -0.4);
        const CellAttributes& light = cell.features[5].attributes;
        QVERIFY(light.holds("COLOUR", 3) && !light.holds("COLOUR", 2));
        QVERIFY(light.text("HEIGHT") == QString() && !light.number("HEIGHT") && !light.text("OBJNAM"));
        QCOMPARE(meaningOf(attributeNamed("COLOUR"), "1,3"), "white; red");
        QCOMPARE(acronymOf(cell.features[7].objectClass), "CLASS_9999");
    }

    void aRecordMayBeLongerThanItsLengthCanSay()
    {
        const Scratch scratch;
        Cell cell = sampleCell();
        std::vector<CellVertex>& soundings = cell.spatials.at({SpatialKind::IsolatedNode, 1}).vertices;
        soundings.resize(10'000, soundings.front());
        const QString path = scratch.write("AA5SMALL.000", encodeS57(cell));
        QVERIFY(readS57(path).cell == cell);
        QCOMPARE(featuresByGdal(path).size(), cell.features.size());
    }

    void updatesAreAppliedAsGdalAppliesThem()
    {
        const Scratch scratch;
        const Cell base = sampleCell();
        const Cell first = changed(base, 91);
        const Cell second = changed(first, 82);
        const QString path = scratch.write("AA5SMALL.000", encodeS57(base));
        scratch.write("AA5SMALL.001", encodeS57Update(base, first));
        scratch.write("AA5SMALL.002", encodeS57Update(first, second));
        const ReadCell read = readS57(path);
        QVERIFY(read.cell == second);
        QCOMPARE(read.updates.size(), 2);
        QVERIFY(featuresByGdal(path) == featuresByGdal(scratch.write("reissue.000", encodeS57(second))));
    }

    void aReissueTakesOnlyLaterUpdates()
    {
        const Scratch scratch;
        const Cell base = sampleCell();
        const Cell first = changed(base, 91);
        const Cell second = changed(first, 82);
        const QString path = scratch.write("AA5SMALL.000", encodeS57(first));
        scratch.write("AA5SMALL.002", encodeS57Update(first, second));
        QVERIFY(readS57(path).cell == second);
        scratch.write("AA5SMALL.001", encodeS57Update(base, first));
        QVERIFY(readS57(path).cell == second);
    }

    void updatesMayLieInNumberedFolders()
    {
        const Scratch scratch;
        const Cell base = sampleCell();
        QVERIFY(QDir(scratch.path()).mkdir("0") && QDir(scratch.path()).mkdir("1"));
        scratch.write("1/AA5SMALL.001", encodeS57Update(base, changed(base, 91)));
        QCOMPARE(readS57(scratch.write("0/AA5SMALL.000", encodeS57(base))).cell.header.update, 1);
    }

    void anUpdateThatDoesNotBelongIsRefusedByName()
    {
        const Cell base = sampleCell();
        const Cell first = changed(base, 91);
        const auto errorWith = [&](const Cell& from, const Cell& to) {
            return errorOf([&] {
                decodeS57({"AA5SMALL.000", encodeS57(base)}, {{"update", encodeS57Update(from, to)}});
            });
        };
        EXPECT_TEXT(errorWith(first, changed(first, 82)), "update 1 is missing (AA5SMALL.001)");
        Cell other = base;
        other.header.edition = 4;
        EXPECT_TEXT(errorWith(other, first), "it is for edition 4, and the cell is edition 3");
        other.header.edition = 0;
        EXPECT_TEXT(errorWith(other, other), "cancels AA5SMALL.000");
        other = first;
        other.header.update = 0;
        EXPECT_TEXT(errorWith(other, changed(other, 82)), "does not fit");
        EXPECT_TEXT(errorOf([&] { decodeS57({"x.001", encodeS57Update(base, first)}); }), "x.001 is an update");
    }

    void aFileCutAnywhereIsRefused()
    {
        const Cell base = sampleCell();
        const QByteArray whole = encodeS57(base);
        for (qsizetype size = 0; size < whole.size(); ++size) {
            EXPECT_TEXT(errorOf([&] { decodeS57({"cut.000", whole.first(size)}); }), "cut.000 is truncated or damaged");
        }
        const QByteArray update = encodeS57Update(base, changed(base, 91));
        for (qsizetype size = 0; size < update.size(); ++size) {
            EXPECT_TEXT(errorOf([&] {
                            decodeS57({"base", whole}, {{"cut.001", update.first(size)}});
                        }),
                        "cut.001 is truncated or damaged");
        }
    }

    void changedBytesAreReadOrRefused()
    {
        const Cell base = sampleCell();
        const QByteArray whole = encodeS57(base) + "@UPDATE@" + encodeS57Update(base, changed(base, 91));
        std::mt19937 random(1);
        int refusals = 0;
        for (int i = 0; i < 3000; ++i) {
            QByteArray bytes = whole;
            bytes[static_cast<qsizetype>(random() % static_cast<std::size_t>(bytes.size()))] =
                static_cast<char>(random());
            refusals += errorOf([&] { parseCell(bytes); }) == "no error" ? 0 : 1;
        }
        QVERIFY(refusals > 1000 && refusals < 3000);
    }

    void aCellThatWouldUnfoldWithoutBoundIsRefused()
    {
        Cell cell = sampleCell();
        std::vector<CellVertex>& edge = cell.spatials.at({SpatialKind::VectorEdge, 2}).vertices;
        edge.resize(10'000, edge.back());
        cell.features[3].links.resize(10'000, cell.features[3].links.front());
        EXPECT_TEXT(errorOf([&] { decodeS57({"cell", encodeS57(cell)}); }), "repeat the same edges");
    }

    void aGeoPackageHasALayerForEachClass()
    {
        const Scratch scratch;
        const Cell cell = sampleCell();
        exportCell(cell, scratch.filePath("cell.gpkg"));
        const auto features = featuresByGdal(scratch.filePath("cell.gpkg"));
        QCOMPARE(features.size(), cell.features.size());
        EXPECT_TEXT(features.at(cell.features[3].id.text()), "VALDCO=5 QUAPOS=4 LINESTRING");
        EXPECT_TEXT(features.at(cell.features[4].id.text()), "DEPTH=-0.4 POINT (-69.995 42.005)");
        EXPECT_TEXT(features.at(cell.features[5].id.text()), "COLOUR=1,3 POINT");
        EXPECT_TEXT(features.at(cell.features[6].id.text()), "FFPT_RIND=2 OBJNAM=Écueil NOBJNM=Риф 礁");
        QVERIFY(features.at(cell.features[7].id.text()).startsWith("CLASS_9999"));
        EXPECT_TEXT(features.at(cell.features[7].id.text()), "ATTR_9998=kept");
    }
};

QTEST_GUILESS_MAIN(CellTest)
#include "CellTest.moc"
