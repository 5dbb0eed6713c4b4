#include "core/io/Georeferencing.h"

#include "core/base/Text.h"
#include "core/io/Crs.h"
#include "core/io/Gdal.h"
#include "core/io/StagedOutput.h"

#include <QRegularExpression>

#include <ogr_spatialref.h>

#include <array>

namespace leadline {
namespace {

QString pdfCrsOf(const QString& wkt)
{
    char* text = nullptr;
    const std::array<const char*, 2> options{"FORMAT=WKT1_ESRI", nullptr};
    spatialReferenceOf(wkt)->exportToWkt(&text, options.data());
    const QByteArray esri = text;
    CPLFree(text);
    static const QRegularExpression special(R"([()\\])");
    const QString name = crsName(wkt);
    return "<< /Type /PROJCS /WKT (" + QString::fromLatin1(esri).replace(special, "_") + ')' +
           (name.startsWith("EPSG:") ? " /EPSG " + name.mid(5) : QString()) + " >>";
}

/// @param page Its dictionary, as Qt wrote it.
QString pdfViewportOf(const QString& page, const PlacedMap& map, const QString& crsWkt)
{
    static const QRegularExpression height(R"(/MediaBox \[\S+ \S+ \S+ ([\d.]+))");
    static const QRegularExpression userUnit(R"(/UserUnit ([\d.]+))");
    const double unitsPerMm = 72 / 25.4 / std::max(1.0, userUnit.match(page).captured(1).toDouble());
    const double top = height.match(page).captured(1).toDouble();
    const QRectF frame(map.frameMm.topLeft() * unitsPerMm, map.frameMm.size() * unitsPerMm);
    const auto [min, max] = map.ground;
    QStringList corners;
    for (const Point degrees : roughDegreesOf(crsWkt, std::array{min, Point{min.x, max.y}, max, Point{max.x, min.y}})) {
        corners << shortNumber(degrees.y, 10) << shortNumber(degrees.x, 10);
    }
    return QString("/VP [<< /Type /Viewport /BBox [%1 %2 %3 %4] /Measure << /Type /Measure /Subtype /GEO "
                   "/Bounds [0 0 0 1 1 1 1 0] /LPTS [0 0 0 1 1 1 1 0] /GPTS [%5] /GCS %6 >> >>]\n")
        .arg(shortNumber(frame.left(), 5), shortNumber(top - frame.bottom(), 5), shortNumber(frame.right(), 5),
             shortNumber(top - frame.top(), 5), corners.join(' '), pdfCrsOf(crsWkt));
}

} // namespace

QByteArray georeferencedPdf(const QByteArray& pdf, std::span<const PlacedMap> pages, const QString& crsWkt)
{
    if (crsWkt.isEmpty() || pdf.isEmpty()) {
        return pdf;
    }
    // An incremental update: the pages again, with their viewports, and a table that says where they now are.
    const QByteArray pageStart = " 0 obj\n<<\n/Type /Page\n";
    QByteArray updated = pdf;
    QByteArray table = "xref\n0 1\n0000000000 65535 f \n";
    qsizetype at = 0;
    for (const PlacedMap& map : pages) {
        const qsizetype found = pdf.indexOf(pageStart, at);
        at = pdf.indexOf(">>\nendobj", found);
        if (found < 0 || at < 0) {
            throw std::runtime_error("the pages of the PDF were not found");
        }
        const qsizetype start = pdf.lastIndexOf('\n', found) + 1;
        const QByteArray page = pdf.mid(start, at - start);
        table += pdf.mid(start, found - start) + " 1\n" + QByteArray::number(updated.size()).rightJustified(10, '0') +
                 " 00000 n \n";
        updated += page + pdfViewportOf(QString::fromLatin1(page), map, crsWkt).toLatin1() + ">>\nendobj\n";
    }
    const QByteArray ending = pdf.mid(pdf.lastIndexOf("trailer"));
    const QByteArray previous = ending.mid(ending.indexOf("startxref")).simplified().split(' ').value(1);
    return updated + table + ending.left(ending.lastIndexOf(">>")) + "/Prev " + previous + "\n>>\nstartxref\n" +
           QByteArray::number(updated.size()) + "\n%%EOF\n";
}

void writeGeoTiffPicture(const QString& path, QSize pixels, double pixelsPerMm, const Box& ground,
                         const QString& crsWkt, const std::function<QByteArray(int first, int rows)>& paint,
                         const Progress& progress)
{
    constexpr int stripRows = 512;
    prepareGdal();
    StagedOutput output(path);
    const auto require = [&](bool isDone) {
        if (!isDone) {
            output.fail(lastGdalError());
        }
    };
    const std::array<const char*, 5> options{"COMPRESS=DEFLATE", "TILED=YES", "PHOTOMETRIC=RGB", "BIGTIFF=IF_SAFER",
                                             nullptr};
    GDALDatasetUniquePtr picture(GetGDALDriverManager()->GetDriverByName("GTiff")->Create(
        QFile::encodeName(output.path()).constData(), pixels.width(), pixels.height(), 3, GDT_Byte,
        CPLStringList(options.data()).List()));
    require(picture != nullptr);
    std::array transform{ground.min.x, ground.width() / pixels.width(),   0.0, ground.max.y,
                         0.0,          -ground.height() / pixels.height()};
    picture->SetGeoTransform(transform.data());
    if (!crsWkt.isEmpty()) {
        picture->SetSpatialRef(spatialReferenceOf(crsWkt).get());
    }
    for (const char* key : {"TIFFTAG_XRESOLUTION", "TIFFTAG_YRESOLUTION"}) {
        picture->SetMetadataItem(key, QByteArray::number(25.4 * pixelsPerMm).constData());
    }
    picture->SetMetadataItem("TIFFTAG_RESOLUTIONUNIT", "2");
    for (int first = 0; first < pixels.height(); first += stripRows) {
        progress.report(Text::tr("Writing"), static_cast<double>(first) / pixels.height());
        const int rows = std::min(stripRows, pixels.height() - first);
        QByteArray strip = paint(first, rows);
        require(picture->RasterIO(GF_Write, 0, first, pixels.width(), rows, strip.data(), pixels.width(), rows,
                                  GDT_Byte, 3, nullptr, 4, GSpacing{4} * pixels.width(), 1) == CE_None);
    }
    CPLErrorReset();
    picture.reset();
    require(CPLGetLastErrorType() < CE_Failure);
    output.commit();
}

} // namespace leadline
