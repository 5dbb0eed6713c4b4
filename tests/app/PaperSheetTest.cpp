#include "core/io/Crs.h"
#include "render/chart/Glyphs.h"
#include "render/sheet/Sheet.h"
#include "tests/support/Cli.h"
#include "tests/support/Expect.h"
#include "tests/support/Seabeds.h"

#include <QGuiApplication>
#include <gdal_priv.h>

#include <random>

using namespace leadline;
using namespace leadline::test;

namespace {

constexpr Point origin{500'000, 4'600'000};

/// Water of 1 to 2 m that is exactly a kilometre wide, at 1:5,000.
ChartLayers shoalStrip()
{
    const Polygon water = polygonOf(Box{origin, origin + Point{1000, 300}});
    return {.scale = {5000},
            .reference = {parseCrs("EPSG:32619"), "EPSG:32619", "LAT"},
            .areas = {{water, 1, 2}},
            .coverage = {water}};
}

Sheet sheetOf(const ChartLayers& layers, const SheetOptions& options = {})
{
    return {StyledLayers(std::make_shared<const ChartLayers>(layers), 10), "Strip", {}, options};
}

QRect extentOf(const QImage& image, const QColor& colour)
{
    QRect extent;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            extent |= image.pixel(x, y) == colour.rgb() ? QRect(x, y, 1, 1) : QRect();
        }
    }
    return extent;
}

QByteArray outputOf(const QString& program, const QStringList& arguments)
{
    QProcess process;
    process.start(program, arguments);
    process.waitForFinished(-1);
    return process.readAllStandardOutput() + process.readAllStandardError();
}

} // namespace

class PaperSheetTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void depthsAreCutShoalwardInEveryUnit();
    void contoursPromiseNoMoreInAnyUnit();
    void figuresFitTheSmallestRing();
    void noLineCrossesAFigure();
    void aKilometreIsTrueAndInItsPlace();
    void paperSetsThePages();
    void theCommandLineHasTheSameOptions();
};

void PaperSheetTest::depthsAreCutShoalwardInEveryUnit()
{
    QCOMPARE(figureValueOf(1.8288, ChartUnit::Feet), (FigureValue{6}));
    QCOMPARE(figureValueOf(1.82, ChartUnit::Feet), (FigureValue{5}));
    QCOMPARE(figureValueOf(-0.31, ChartUnit::Feet), (FigureValue{2, 0, true}));
    QCOMPARE(figureValueOf(-0.31, ChartUnit::Fathoms), (FigureValue{2, 0, true}));
    QCOMPARE(figureValueOf(5, ChartUnit::Fathoms), (FigureValue{2, 4}));
    QCOMPARE(figureValueOf(21.9, ChartUnit::Fathoms), (FigureValue{11}));
    QCOMPARE(figureValueOf(12.4, ChartUnit::Metres), (FigureValue{12, 4}));
}

void PaperSheetTest::contoursPromiseNoMoreInAnyUnit()
{
    const auto textsOf = [](const std::vector<double>& levels, ChartUnit unit) {
        const DepthBands bands(levels, -1, 200);
        QStringList texts;
        for (const double level : bands.levelsMetres()) {
            texts << contourText(level, bands, unit);
        }
        return texts.join(' ');
    };
    QCOMPARE(textsOf(usualLevelsMetres(ChartUnit::Feet), ChartUnit::Feet), "0 3 6 12 18 30 60 90 120 180 300 600");
    QCOMPARE(textsOf(usualLevelsMetres(ChartUnit::Fathoms), ChartUnit::Fathoms), "0 1 2 3 5 10 20 30 50 100");
    QCOMPARE(textsOf({2, 5, 10}, ChartUnit::Feet), "6 16 33");
    QCOMPARE(textsOf({1, 5, 30}, ChartUnit::Fathoms), "0.5 2.7 16");
}

void PaperSheetTest::figuresFitTheSmallestRing()
{
    for (const FigureValue value : {FigureValue{8, 8}, FigureValue{28, 8}, FigureValue{288}, FigureValue{2, 8, true}}) {
        for (const QPolygonF& stroke : slopingFigurePath(value).toSubpathPolygons(QTransform::fromScale(100, 100))) {
            for (const QPointF point : stroke) {
                QVERIFY(std::hypot(point.x(), point.y()) / 100 + slopingStrokeMm / 2 < Legibility{}.radiusMm);
            }
        }
    }
}

void PaperSheetTest::noLineCrossesAFigure()
{
    constexpr double pixelsPerMm = 10;
    std::mt19937 random(1);
    const auto anywhere = [&] { return origin + Point{20.0 + random() % 960, 20.0 + random() % 260}; };
    ChartLayers layers = shoalStrip();
    for (int i = 0; i < 60; ++i) {
        layers.soundings.push_back({anywhere(), 1.5, 1.5, Role::Selected, {5000}});
        layers.contours.push_back({{anywhere(), layers.soundings.back().position, anywhere()}, 2, i % 2 == 0});
    }
    const auto pictureOf = [&](const ChartLayers& chart) {
        const Sheet sheet = sheetOf(chart);
        return sheet.pictureOf(sheet.pages(), 0, pixelsPerMm, {{}, (sheet.pages().sizeMm * pixelsPerMm).toSize()});
    };
    const QImage withLines = pictureOf(layers);
    layers.contours.clear();
    const QImage without = pictureOf(layers);
    QVERIFY(withLines != without);
    const QRect water = extentOf(without, paperChartPalette().veryShallow);
    const QRectF ink = slopingFigurePath({1, 5}).boundingRect();
    for (const ChartedSounding& sounding : layers.soundings) {
        const Point offset = (sounding.position - origin - Point{500, 150}) * (pixelsPerMm / 5);
        const QRect box = QRectF(ink.topLeft() * pixelsPerMm, ink.size() * pixelsPerMm)
                              .translated(QRectF(water).center() + QPointF(offset.x, -offset.y))
                              .toRect();
        QCOMPARE(withLines.copy(box), without.copy(box));
    }
}

void PaperSheetTest::aKilometreIsTrueAndInItsPlace()
{
    const Scratch scratch;
    const QColor shoal = paperChartPalette().veryShallow;
    const QString pdf = scratch.filePath("a.pdf");
    sheetOf(shoalStrip(), {.paper = PaperSize::A4}).write(pdf);
    const QRect water = extentOf(QImage::fromData(outputOf("pdftoppm", {"-r", "254", "-singlefile", pdf})), shoal);
    EXPECT_NEAR(water.width(), 2000, 4);

    // By the viewport, the middle of the water is where the strip's is.
    const QRegularExpressionMatch viewport =
        QRegularExpression(
            R"(/BBox \[(\S+) (\S+) (\S+) (\S+)\] /Measure.*/GPTS \[(\S+) (\S+) \S+ \S+ (\S+) (\S+) .*/EPSG 32619)")
            .match(QString::fromLatin1(scratch.read("a.pdf")));
    QVERIFY(viewport.hasMatch());
    const auto number = [&](int i) { return viewport.captured(i).toDouble(); };
    Polyline corners{{number(6), number(5)}, {number(8), number(7)}};
    Reprojection(wgs84Wkt(), parseCrs("EPSG:32619")).apply(corners);
    const double share = (QRectF(water).center().x() * 72 / 254 - number(1)) / (number(3) - number(1));
    EXPECT_NEAR(std::lerp(corners[0].x, corners[1].x, share), origin.x + 500, 1);
    EXPECT_NEAR((corners[1].y - corners[0].y) / ((number(4) - number(2)) * 25.4 / 72), 5, 1e-4);

    sheetOf(shoalStrip()).write(scratch.filePath("a.tif"));
    const GDALDatasetUniquePtr tiff(GDALDataset::Open(qPrintable(scratch.filePath("a.tif"))));
    std::array<double, 6> grid{};
    QCOMPARE(tiff->GetGeoTransform(grid.data()), CE_None);
    QImage image(tiff->GetRasterXSize(), tiff->GetRasterYSize(), QImage::Format_RGB888);
    QCOMPARE(tiff->RasterIO(GF_Read, 0, 0, image.width(), image.height(), image.bits(), image.width(), image.height(),
                            GDT_Byte, 3, nullptr, 3, image.bytesPerLine(), 1),
             CE_None);
    const QRectF pixels = extentOf(image, shoal);
    EXPECT_NEAR(grid[0] + pixels.left() * grid[1], origin.x, 1);
    EXPECT_NEAR(grid[0] + pixels.right() * grid[1], origin.x + 1000, 1);
    EXPECT_NEAR(grid[3] + pixels.bottom() * grid[5], origin.y, 1);
}

void PaperSheetTest::paperSetsThePages()
{
    const Scratch scratch;
    QCOMPARE(sheetOf(shoalStrip(), {.paper = PaperSize::A4}).pages().sizeMm, QSizeF(297, 210));
    const Sheet upright = sheetOf(shoalStrip(), {.paper = PaperSize::A4, .orientation = PaperOrientation::Portrait});
    QCOMPARE(upright.pages().centres.size(), 2U);
    upright.write(scratch.filePath("a.pdf"));
    QCOMPARE(scratch.read("a.pdf").count("/Viewport"), 2);
    const QString text =
        QString(outputOf("pdftotext", {scratch.filePath("a.pdf"), "-"})).normalized(QString::NormalizationForm_KC);
    EXPECT_TEXT(text, "Page 2 of 2");
    EXPECT_TEXT(text, "Zones of confidence");
    QVERIFY(!text.contains("Error"));
    EXPECT_TEXT(errorOf([&] { upright.write(scratch.filePath("a.svg")); }), "takes 2 pages");
}

void PaperSheetTest::theCommandLineHasTheSameOptions()
{
    const Scratch scratch;
    scratch.writeXyz("s.xyz", gridOf(
                                  21, 21, 20, [](Point p) { return 1 + p.x / 40; }, origin));
    const CliRun run =
        runCli(scratch.path(),
               QString("compile s.xyz --crs 32619 --scale 5000 --json --levels feet --sheet-unit ft --paper A4 "
                       "--orientation landscape --tif sheet -o a.pdf -o a.tif -o a.csv")
                   .split(' '));
    QVERIFY2(run.status == 0, qPrintable(run.errors));
    QCOMPARE(run.json()["levels"].toArray(), (QJsonArray{1.8, 3.6, 5.4, 9.1}));
    EXPECT_TEXT(outputOf("pdftotext", {scratch.filePath("a.pdf"), "-"}), "Depths in feet");
    EXPECT_TEXT(outputOf("pdfinfo", {scratch.filePath("a.pdf")}), "842 x 595");
    EXPECT_TEXT(runCli(scratch.path(), {"info", "a.tif"}).errors, "picture");
    // All else stays in metres.
    EXPECT_NEAR(runCli(scratch.path(), {"info", "a.csv", "--json"}).json()["least_depth"].toDouble(), 1, 0.01);
}

int main(int argc, char** argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QGuiApplication application(argc, argv);
    PaperSheetTest test;
    return QTest::qExec(&test, argc, argv);
}

#include "PaperSheetTest.moc"
