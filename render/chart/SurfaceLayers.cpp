#include "render/chart/SurfaceLayers.h"

#include "core/base/LocalNumber.h"
#include "core/base/Text.h"
#include "core/survey/SoundingArchive.h"
#include "render/chart/Palette.h"
#include "render/chart/SourceValues.h"

namespace leadline {
namespace {

/// Values of the surface on a grid of pixels; NaN outside it.
struct Samples {
    std::size_t columns;
    std::size_t rows;
    std::vector<float> values;
};

constexpr double pixelsPerSample = 2;

template <typename ValueAt>
Samples sample(const Mesh& mesh, const Viewport& viewport, ValueAt valueAt)
{
    Samples samples{static_cast<std::size_t>(viewport.sizePixels.width() / pixelsPerSample) + 1,
                    static_cast<std::size_t>(viewport.sizePixels.height() / pixelsPerSample) + 1,
                    {}};
    samples.values.assign(samples.columns * samples.rows, NAN);
    forEachIndex(
        samples.rows,
        [&](std::size_t row) {
            TriangleId hint = noTriangle;
            for (std::size_t column = 0; column < samples.columns; ++column) {
                const auto position =
                    mesh.locate(viewport.toMap(QPointF(column + 0.5, row + 0.5) * pixelsPerSample), hint);
                hint = position ? position->triangle : noTriangle;
                if (position) {
                    samples.values[row * samples.columns + column] = static_cast<float>(valueAt(*position));
                }
            }
        },
        16);
    return samples;
}

template <typename ColourAt>
void drawSamples(QPainter& painter, const Samples& samples, ColourAt colourAt)
{
    std::vector<QRgb> pixels(samples.values.size());
    forEachIndex(pixels.size(), [&](std::size_t i) { pixels[i] = std::isnan(samples.values[i]) ? 0 : colourAt(i); });
    const QImage image(reinterpret_cast<const uchar*>(pixels.data()), static_cast<int>(samples.columns),
                       static_cast<int>(samples.rows), QImage::Format_ARGB32);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(QRectF({}, QSizeF(image.size()) * pixelsPerSample),
                      image.convertToFormat(QImage::Format_ARGB32_Premultiplied));
    painter.setRenderHint(QPainter::SmoothPixmapTransform, false);
}

Point placeOf(const Mesh& mesh, const MeshPosition& at)
{
    Point place;
    for (std::size_t corner = 0; corner < 3; ++corner) {
        place = place + mesh.points()[mesh.triangles()[at.triangle][corner]] * at.weights[corner];
    }
    return place;
}

/// Surface less sounding: positive where the surface is too deep. A sample shows its worst sounding, unsafe ones first,
/// or else the nearest one within reach.
Samples differencesInView(const Surface& surface, const Soundings& soundings, const Viewport& viewport,
                          double reachMetres)
{
    constexpr double roundOffMetres = 1e-6;
    const double sampleMetres = pixelsPerSample * viewport.metresPerPixel;
    return sample(*surface.mesh, viewport, [&](const MeshPosition& at) {
        const Point centre = placeOf(*surface.mesh, at);
        double worst = NAN;
        const auto note = [&](SoundingId id) {
            if (const auto there = soundings.isRepeat(id)
                                       ? std::nullopt
                                       : surface.mesh->locate(soundings.positions()[id], at.triangle)) {
                const double difference = valueAt(*surface.mesh, surface.depths, *there) - soundings.depths()[id];
                worst = std::fmax(worst, difference) > roundOffMetres ? std::fmax(worst, difference)
                                                                      : std::fmin(worst, difference);
            }
        };
        soundings.forEachIn(Box::around(centre, sampleMetres / 2), note);
        if (std::isnan(worst)) {
            if (auto id = soundings.nearest(centre);
                id && distance(soundings.positions()[*id], centre) <= reachMetres) {
                while (soundings.isRepeat(*id)) {
                    --*id;
                }
                note(*id);
            }
        }
        return worst;
    });
}

/// The least of 1, 2 and 5 times a power of ten that holds all but the odd needle.
double fullDifferenceMetres(const Samples& differences)
{
    std::vector<float> sizes{0.001F};
    for (const float difference : differences.values) {
        if (!std::isnan(difference)) {
            sizes.push_back(std::max(std::abs(difference), sizes.front()));
        }
    }
    const auto nearlyAll = sizes.end() - 1 - std::ssize(sizes) / 100;
    std::ranges::nth_element(sizes, nearlyAll);
    const double size = 0.999 * *nearlyAll;
    const double decade = std::pow(10, std::floor(std::log10(size)));
    return decade * (size <= 2 * decade ? 2 : size <= 5 * decade ? 5 : 10);
}

/// @param shoalerShare The end of the colours that stands for shoaler: 1 or -1.
void drawDifferenceLegend(QPainter& painter, const Viewport& viewport, const QString& title, double fullMetres,
                          double shoalerShare)
{
    const QString shoaler = Text::tr("%1 m shoaler").arg(localNumber(fullMetres, 3));
    const QString deeper = Text::tr("%1 m deeper").arg(localNumber(fullMetres, 3));
    painter.save();
    painter.setFont(QFont());
    const QFontMetrics metrics = painter.fontMetrics();
    const double unit = metrics.height();
    const double width =
        std::max(metrics.horizontalAdvance(title), metrics.horizontalAdvance(shoaler + deeper)) + 2 * unit;
    const QRectF bar(viewport.sizePixels.width() - width - unit, viewport.sizePixels.height() - 2.6 * unit, width,
                     0.7 * unit);
    QLinearGradient gradient(bar.topLeft(), bar.topRight());
    for (const double share : {-1.0, 0.0, 1.0}) {
        gradient.setColorAt((share + 1) / 2, QColor(differenceColour(-shoalerShare * share)));
    }
    // Light on dark, which dazzles under no lighting.
    painter.fillRect(bar.adjusted(-unit / 2, -1.4 * unit, unit / 2, 1.3 * unit), QColor(40, 44, 50));
    painter.fillRect(bar, gradient);
    painter.setPen(QColor(225, 225, 225));
    const QRectF text = bar.adjusted(0, -1.2 * unit, 0, 1.1 * unit);
    painter.drawText(text, Qt::AlignLeft | Qt::AlignTop, title);
    painter.drawText(text, Qt::AlignLeft | Qt::AlignBottom, shoaler);
    painter.drawText(text, Qt::AlignRight | Qt::AlignBottom, deeper);
    painter.restore();
}

void drawSoundingDots(QPainter& painter, const Soundings& soundings, double spacingMetres, const Viewport& viewport,
                      const QColor& colour)
{
    const double spacingPixels = spacingMetres / viewport.metresPerPixel;
    if (spacingPixels < 6) {
        QImage dots(viewport.sizePixels.toSize(), QImage::Format_ARGB32_Premultiplied);
        dots.fill(Qt::transparent);
        const QRgb dot = qPremultiply(qRgba(colour.red(), colour.green(), colour.blue(), spacingPixels < 2 ? 70 : 200));
        soundings.forEachIn(viewport.bounds(), [&](SoundingId id) {
            if (const QPoint pixel = viewport.toPixel(soundings.positions()[id]).toPoint();
                dots.rect().contains(pixel)) {
                dots.setPixel(pixel, dot);
            }
        });
        painter.drawImage(0, 0, dots);
        return;
    }
    soundings.forEachIn(viewport.bounds(), [&](SoundingId id) {
        const QPointF pixel = viewport.toPixel(soundings.positions()[id]);
        painter.fillRect(QRectF(pixel - QPointF(1, 1), QSizeF(2, 2)), colour);
    });
}

} // namespace

void drawHillshade(QPainter& painter, const Surface& surface, const Viewport& viewport)
{
    const Samples depths = sample(*surface.mesh, viewport,
                                  [&](const MeshPosition& at) { return valueAt(*surface.mesh, surface.depths, at); });
    const std::size_t diagonal = depths.columns + 1;
    std::vector<float> facing(depths.values.size());
    double total = 0;
    double count = 0;
    for (std::size_t i = diagonal; i + diagonal < facing.size(); ++i) {
        const float rise = depths.values[i - diagonal] - depths.values[i + diagonal];
        if (!std::isnan(rise) && i % depths.columns != 0 && (i + 1) % depths.columns != 0) {
            facing[i] = rise;
            total += std::abs(rise);
            ++count;
        }
    }
    const double usual = std::max(1e-6, 3 * total / std::max(1.0, count));
    drawSamples(painter, depths, [&](std::size_t i) {
        const double light = facing[i] / (usual + std::abs(facing[i]));
        return light > 0 ? qRgba(255, 255, 255, static_cast<int>(170 * light))
                         : qRgba(0, 15, 40, static_cast<int>(-170 * light));
    });
}

void drawLift(QPainter& painter, const Surface& surface, const Viewport& viewport, double fullLiftMetres)
{
    const Samples lifts = sample(*surface.mesh, viewport, [&](const MeshPosition& at) {
        return valueAt(*surface.mesh, *surface.measured, at) - valueAt(*surface.mesh, surface.depths, at);
    });
    drawSamples(painter, lifts, [&](std::size_t i) { return liftColour(lifts.values[i] / fullLiftMetres).rgba(); });
}

void drawTin(QPainter& painter, const Mesh& mesh, const Viewport& viewport, QColor colour)
{
    const auto mostDrawn = static_cast<std::size_t>(viewport.sizePixels.width() * viewport.sizePixels.height() / 14);
    const std::vector<TriangleId> triangles = mesh.trianglesIn(viewport.bounds());
    colour.setAlpha(triangles.size() > mostDrawn ? 70 : 130);
    if (triangles.size() > mostDrawn) {
        drawSamples(painter, sample(mesh, viewport, [](const MeshPosition&) { return 0; }),
                    [&](std::size_t) { return colour.rgba(); });
        return;
    }
    QList<QLineF> lines;
    for (const TriangleId triangle : triangles) {
        const Triangle& corners = mesh.triangles()[triangle];
        for (std::size_t side = 0; side < 3; ++side) {
            if (mesh.beyond(triangle, side) > triangle) {
                lines << QLineF(viewport.toPixel(mesh.points()[corners[side]]),
                                viewport.toPixel(mesh.points()[corners[(side + 1) % 3]]));
            }
        }
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colour, 0));
    painter.drawLines(lines);
}

void drawSourceSoundings(QPainter& painter, const Survey& survey, const Viewport& viewport, const QColor& colour)
{
    constexpr std::size_t mostFromDisk = 500'000;
    if (survey.archive && survey.archive->countNear(viewport.bounds()) < mostFromDisk) {
        const double spacingMetres =
            survey.coverage.spacingMetres *
            std::sqrt(static_cast<double>(survey.soundings.size()) / static_cast<double>(survey.count()));
        survey.forEachPart(viewport.bounds(), {}, [&](const Soundings& part) {
            drawSoundingDots(painter, part, spacingMetres, viewport, colour);
        });
    } else {
        drawSoundingDots(painter, survey.soundings, survey.coverage.spacingMetres, viewport, colour);
    }
    QFont font = painter.font();
    font.setPixelSize(11);
    painter.setFont(font);
    drawSourceValues(painter, survey, viewport, colour);
}

void drawDifference(QPainter& painter, const Surface& surface, const Survey& survey, const Viewport& viewport)
{
    const double reachMetres = 2 * survey.coverage.spacingMetres;
    const Samples differences = differencesInView(surface, survey.soundings, viewport, reachMetres);
    const double fullMetres = fullDifferenceMetres(differences);
    drawSamples(painter, differences,
                [&](std::size_t i) { return differenceColour(differences.values[i] / fullMetres); });
    drawDifferenceLegend(painter, viewport, Text::tr("Surface against soundings"), fullMetres, -1);
}

void drawChange(QPainter& painter, const Surface& surveyed, const Surface& charted, const Viewport& viewport,
                double fullMetres)
{
    const Samples shoaling = sample(*surveyed.mesh, viewport, [&](const MeshPosition& at) {
        return charted.depthAt(placeOf(*surveyed.mesh, at)).value_or(NAN) -
               valueAt(*surveyed.mesh, *surveyed.measured, at);
    });
    drawSamples(painter, shoaling, [&](std::size_t i) { return differenceColour(shoaling.values[i] / fullMetres); });
}

void drawChangeLegend(QPainter& painter, const Viewport& viewport, double fullMetres)
{
    drawDifferenceLegend(painter, viewport, Text::tr("Survey against the existing chart"), fullMetres, 1);
}

} // namespace leadline
