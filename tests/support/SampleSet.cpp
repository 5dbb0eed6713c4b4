#include "tests/support/SampleSet.h"

#include "core/cell/S57File.h"
#include "core/exchange/ExchangeSet.h"
#include "core/exchange/S57Grid.h"
#include "core/exchange/S57Writer.h"

namespace leadline::test {

namespace {

QByteArray bytesOfSampleCell(const SampleSetCell& sample, const QString& name)
{
    const Box& box = sample.steps;
    const Polyline contour{{box.min.x, sample.contourSteps}, {box.max.x, sample.contourSteps}};
    ChartLayers layers{.scale = sample.scale,
                       .reference = {{}, {}, "MLLW"},
                       .areas = {{polygonOf({box.min, contour.back()}), 0, sample.levelMetres},
                                 {polygonOf({contour.front(), box.max}), sample.levelMetres, 20}},
                       .contours = {{contour, sample.levelMetres}},
                       .soundings = sample.soundings,
                       .coverage = {polygonOf(box)}};
    forEachRun(layers, [&](std::span<Point> run) {
        for (Point& point : run) {
            point = point + sample.origin;
        }
    });
    const Box frame{(box.min + sample.origin) * (1 / s57StepsPerDegree),
                    (box.max + sample.origin) * (1 / s57StepsPerDegree)};
    return encodeS57(cellOfSteps(layers, name, "AA", {}, {}, {Buoyage::IalaB, QDate(2024, 1, 2), frame}));
}

} // namespace

void writeSampleSet(const Scratch& folder, const SampleSet& set)
{
    for (const auto& [name, cell] :
         {std::pair("AA5WEST0.000", &set.west), {"AA5EAST0.000", &set.east}, {"AA4WHOLE.000", &set.whole}}) {
        folder.write(name, bytesOfSampleCell(*cell, name));
    }
    writeSetCatalogue(folder.path());
}

} // namespace leadline::test
