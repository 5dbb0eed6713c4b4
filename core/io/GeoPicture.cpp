#include "core/io/GeoPicture.h"

#include "core/base/Text.h"
#include "core/io/Crs.h"
#include "core/io/Gdal.h"

#include <QFileInfo>
#include <gdal_alg.h>
#include <gdal_utils.h>

namespace leadline {
namespace {

constexpr double mostPicturePixels = 40e6;

/// The ground that the picture covers, and the side of its pixels there.
std::optional<std::pair<Box, double>> groundOfPicture(GDALDataset& picture, const QString& crsWkt)
{
    CPLStringList options;
    if (!crsWkt.isEmpty()) {
        options.SetNameValue("DST_SRS", crsWkt.toUtf8().constData());
    }
    const std::unique_ptr<void, void (*)(void*)> transformer(
        GDALCreateGenImgProjTransformer2(&picture, nullptr, options.List()), GDALDestroyGenImgProjTransformer);
    std::array<double, 6> transform{};
    std::array<double, 4> edges{};
    int columns = 0;
    int rows = 0;
    if (!transformer || GDALSuggestedWarpOutput2(&picture, GDALGenImgProjTransform, transformer.get(), transform.data(),
                                                 &columns, &rows, edges.data(), 0) != CE_None) {
        return std::nullopt;
    }
    return std::pair(Box{{edges[0], edges[1]}, {edges[2], edges[3]}}, std::abs(transform[1]));
}

/// Fills the picture from bands of a palette, of grey or of colours, and a last one of alpha.
bool readColours(GDALDataset& warped, const GDALColorTable* palette, GeoPicture& picture)
{
    const int alphaBand = warped.GetRasterCount();
    std::vector<float> values(picture.bytes.size() / 4);
    for (int channel = 3; channel >= 0; --channel) {
        GDALRasterBand& band = *warped.GetRasterBand(channel == 3 ? alphaBand : 1 + (alphaBand > 3 ? channel : 0));
        if (band.RasterIO(GF_Read, 0, 0, picture.width, picture.height, values.data(), picture.width, picture.height,
                          GDT_Float32, 0, 0) != CE_None) {
            return false;
        }
        // Anything finer than bytes is stretched over the values that are there.
        std::pair range(0.0F, 255.0F);
        if (channel < 3 && band.GetRasterDataType() != GDT_Byte) {
            range = {std::numeric_limits<float>::max(), std::numeric_limits<float>::lowest()};
            for (std::size_t i = 0; i < values.size(); ++i) {
                if (picture.bytes[4 * i + 3] > 0) {
                    range = {std::min(range.first, values[i]), std::max(range.second, values[i])};
                }
            }
        }
        for (std::size_t i = 0; i < values.size(); ++i) {
            const GDALColorEntry* entry =
                palette != nullptr && channel < 3 ? palette->GetColorEntry(static_cast<int>(values[i])) : nullptr;
            const float level = entry != nullptr ? std::array{entry->c1, entry->c2, entry->c3}[channel]
                                                 : 255 * (values[i] - range.first) / (range.second - range.first);
            picture.bytes[4 * i + channel] = static_cast<std::uint8_t>(level > 0 ? std::min(level, 255.0F) : 0);
        }
    }
    return true;
}

GDALDatasetUniquePtr warpedPicture(GDALDataset& picture, const QStringList& words, const Progress& progress)
{
    CPLStringList list;
    for (const QString& word : words) {
        list.AddString(word.toUtf8().constData());
    }
    const std::unique_ptr<GDALWarpAppOptions, void (*)(GDALWarpAppOptions*)> options(
        GDALWarpAppOptionsNew(list.List(), nullptr), GDALWarpAppOptionsFree);
    Progress listening = progress;
    GDALWarpAppOptionsSetProgress(
        options.get(),
        [](double share, const char*, void* listener) {
            try {
                static_cast<const Progress*>(listener)->report(Text::tr("Reading the picture"), share);
                return TRUE;
            } catch (const Cancelled&) {
                return FALSE;
            }
        },
        &listening);
    GDALDatasetH source = &picture;
    GDALDatasetUniquePtr warped(GDALDataset::FromHandle(GDALWarp("", nullptr, 1, &source, options.get(), nullptr)));
    progress.throwIfCancelled();
    return warped;
}

} // namespace

GeoPicture readGeoPicture(const QString& path, const Reference& reference, const Box& window, const Progress& progress)
{
    if (!QFileInfo(path).isFile()) {
        throw InputError(Text::tr("There is no such file: %1").arg(path));
    }
    prepareGdal();
    const auto require = [&](bool holds) {
        if (!holds) {
            throw InputError(Text::tr("%1 cannot be read as a picture: %2").arg(path, lastGdalError()));
        }
    };
    const GDALDatasetUniquePtr source(GDALDataset::Open(
        QFile::encodeName(QFileInfo(path).absoluteFilePath()).constData(), GDAL_OF_RASTER | GDAL_OF_VERBOSE_ERROR));
    require(source && source->GetRasterCount() > 0);
    std::array<double, 6> transform{};
    const bool hasTransform = source->GetGeoTransform(transform.data()) == CE_None;
    if (!hasTransform && source->GetGCPCount() < 3) {
        throw InputError(
            Text::tr("%1 has no position. Georeference it first, or put its world file beside it.").arg(path));
    }
    GeoPicture picture;
    QStringList placing;
    if (declaredWkt(hasTransform ? source->GetSpatialRef() : source->GetGCPSpatialRef()).isEmpty()) {
        picture.assumptions
            << Text::tr("%1 names no CRS, so it is shown in the chart's.").arg(QFileInfo(path).fileName());
    } else if (reference.crsWkt.isEmpty()) {
        throw InputError(Text::tr("%1 cannot be placed: it has a CRS, and the chart is in local metres.").arg(path));
    } else {
        placing << "-t_srs" << reference.crsWkt;
    }
    const auto ground = groundOfPicture(*source, placing.isEmpty() ? QString() : reference.crsWkt);
    require(ground.has_value());
    const Box& falls = ground->first;
    picture.bounds = {{std::max(falls.min.x, window.min.x), std::max(falls.min.y, window.min.y)},
                      {std::min(falls.max.x, window.max.x), std::min(falls.max.y, window.max.y)}};
    const Box& bounds = picture.bounds;
    if (!(bounds.width() > 0 && bounds.height() > 0)) {
        throw InputError((picture.assumptions + QStringList{Text::tr("%1 lies off the chart.").arg(path)}).join(' '));
    }
    const double pixelMetres =
        std::max(ground->second, std::sqrt(bounds.width() * bounds.height() / mostPicturePixels));
    picture.width = std::max(1, static_cast<int>(std::lround(bounds.width() / pixelMetres)));
    picture.height = std::max(1, static_cast<int>(std::lround(bounds.height() / pixelMetres)));
    const GDALColorTable* palette = source->GetRasterBand(1)->GetColorTable();
    placing << "-of"
            << "MEM"
            << "-dstalpha"
            << "-r" << (palette != nullptr ? "near" : "bilinear") << "-ts" << QString::number(picture.width)
            << QString::number(picture.height) << "-te";
    for (const double edge : {bounds.min.x, bounds.min.y, bounds.max.x, bounds.max.y}) {
        placing << QString::number(edge, 'g', 17);
    }
    const GDALDatasetUniquePtr part = warpedPicture(*source, placing, progress);
    picture.bytes.resize(std::size_t{4} * picture.width * picture.height);
    require(part && readColours(*part, palette, picture));
    return picture;
}

} // namespace leadline
