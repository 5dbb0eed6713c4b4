#include "Commands.h"

#include "core/base/Text.h"
#include "core/io/StagedOutput.h"
#include "core/io/SurfaceWriter.h"
#include "core/surface/BuildSurface.h"
#include "core/surface/Changes.h"
#include "core/surface/Densify.h"
#include "core/surface/Smooth.h"
#include "core/survey/DemoSurvey.h"

#include <QJsonArray>

namespace leadline::cli {

void requireWritableOutputs(const Arguments& arguments)
{
    std::vector<SurveyFile> inputs = arguments.sources.files;
    for (const QString& path : {arguments.sources.landFile, arguments.sources.waterFile, arguments.dredged,
                                arguments.protectedZones, arguments.profile}) {
        inputs.push_back({path});
    }
    for (const QString& output : arguments.outputs + arguments.reports) {
        requireNotASource(output, inputs);
        requireWritable(output, arguments.overwrite);
    }
}

void requireSurfaceOutputs(const Arguments& arguments)
{
    for (const QString& output : arguments.outputs) {
        if (!isSurfaceFormat(output)) {
            throw InputError(Text::tr("A surface is written as .xyz, .tif or .ply, not as %1.").arg(output));
        }
    }
    requireWritableOutputs(arguments);
}

ExitStatus runInfo(const Arguments& arguments, Console& console)
{
    const auto survey = importSurvey(arguments.sources, console.progress());
    console.notes(survey->assumptions);
    const Soundings& soundings = survey->soundings;
    const Coverage& coverage = survey->coverage;
    const Box bounds = soundings.bounds();
    const QString datum = survey->reference.verticalDatum;
    QJsonArray strays;
    for (const Point stray : coverage.strays) {
        strays.push_back(QJsonArray{stray.x, stray.y});
    }
    console.result(
        {{"soundings", static_cast<qint64>(survey->count())},
         {"least_depth", soundings.leastDepthMetres()},
         {"greatest_depth", survey->greatestDepthMetres()},
         {"bounds", QJsonArray{bounds.min.x, bounds.min.y, bounds.max.x, bounds.max.y}},
         {"crs", survey->reference.crsName},
         {"vertical_datum", datum.isEmpty() ? QJsonValue() : datum},
         {"spacing", coverage.spacingMetres},
         {"max_gap", coverage.maxGapMetres},
         {"area", areaOf(coverage.polygons)},
         {"patches", static_cast<qint64>(coverage.polygons.size())},
         {"strays", strays},
         {"suggested_scale", suggestedScale(coverage).denominator},
         {"assumptions", QJsonArray::fromStringList(survey->assumptions)}},
        {Text::tr("Soundings: %1, about %2 m apart").arg(survey->count()).arg(shortNumber(coverage.spacingMetres)),
         Text::tr("Depths: %1 to %2 m")
             .arg(shortNumber(soundings.leastDepthMetres()), shortNumber(survey->greatestDepthMetres())),
         Text::tr("Bounds: %1, %2 to %3, %4")
             .arg(shortNumber(bounds.min.x), shortNumber(bounds.min.y), shortNumber(bounds.max.x),
                  shortNumber(bounds.max.y)),
         Text::tr("CRS: %1").arg(survey->reference.crsName),
         Text::tr("Vertical datum: %1").arg(datum.isEmpty() ? Text::tr("unknown") : datum),
         Text::tr("Surveyed area: %1 km² (patches: %2)")
             .arg(shortNumber(areaOf(coverage.polygons) / 1e6, 4))
             .arg(coverage.polygons.size()),
         Text::tr("Suggested scale: 1:%1").arg(shortNumber(suggestedScale(coverage).denominator))});
    return ExitStatus::Done;
}

ExitStatus runDemo(const Arguments& arguments, Console& console)
{
    for (const QString& output : arguments.outputs) {
        if (!output.endsWith(".xyz", Qt::CaseInsensitive)) {
            throw InputError(Text::tr("The demo survey is written as .xyz, not as %1.").arg(output));
        }
    }
    requireWritableOutputs(arguments);
    const std::size_t count = arguments.demoSoundings;
    const auto produce = [&](const XyzSink& sink) {
        std::size_t done = 0;
        forEachDemoSwath(count, [&](const PointCloud& swath) {
            console.progress().report(Text::tr("Writing"), static_cast<double>(done) / count);
            sink(swath.positions, swath.depths);
            done += swath.size();
        });
    };
    for (const QString& output : arguments.outputs) {
        writeXyz(produce, output,
                 "Leadline demo survey, synthetic and not for navigation. Local metres, depths positive down.");
    }
    console.result(
        {{"soundings", static_cast<qint64>(count)}, {"outputs", QJsonArray::fromStringList(arguments.outputs)}},
        {Text::tr("Wrote %1 synthetic soundings to %2").arg(count).arg(arguments.outputs.join(", "))});
    return ExitStatus::Done;
}

ExitStatus runSmooth(const Arguments& arguments, Console& console)
{
    requireSurfaceOutputs(arguments);
    const Progress& progress = console.progress();
    const auto survey = importWholeSurvey(arguments.sources, progress);
    console.notes(survey->assumptions);
    Surface surface = buildFullSurface(survey->soundings, progress);
    smooth(surface, {.passes = *arguments.passes, .outline = OutlineRule::Fixed}, progress);
    if (arguments.densifyPasses > 0) {
        surface = densified(surface, *survey, arguments.densifyPasses, progress);
    }
    progress.report(Text::tr("Writing"));
    for (const QString& output : arguments.outputs) {
        writeSurface(surface, survey->coverage, survey->reference, output, {}, progress);
    }
    console.result({{"soundings", static_cast<qint64>(survey->soundings.size())},
                    {"vertices", static_cast<qint64>(surface.depths.size())},
                    {"rms_change", rmsChangeMetres(surface)},
                    {"outputs", QJsonArray::fromStringList(arguments.outputs)},
                    {"assumptions", QJsonArray::fromStringList(survey->assumptions)},
                    {"seconds", console.stageSeconds()}},
                   {Text::tr("Vertices: %1, lifted by %2 m (root mean square)")
                        .arg(surface.depths.size())
                        .arg(shortNumber(rmsChangeMetres(surface), 3)),
                    Text::tr("Wrote %1").arg(arguments.outputs.join(", "))});
    return ExitStatus::Done;
}

} // namespace leadline::cli
