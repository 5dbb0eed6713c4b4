#include "Commands.h"

#include "core/base/Text.h"
#include "core/io/ChartWriter.h"
#include "core/io/PolygonReader.h"
#include "core/project/Compilation.h"
#include "core/soundings/Ladder.h"
#include "core/soundings/Validation.h"

#include <QJsonArray>

namespace leadline::cli {
namespace {

std::shared_ptr<const Chart> contoursAt(const std::shared_ptr<const Survey>& survey, ChartScale scale,
                                        const ChartSettings& settings, const Progress& progress)
{
    Project project;
    project.settings = settings;
    project.settings.scale = scale;
    project.settings.soundings = false;
    project.steps = {SmoothStep{defaultSmoothingPasses}};
    return compile(buildDraft(project, survey, progress), nullptr, progress).chart;
}

QJsonObject describe(ChartScale scale, const Validation& validation, QStringList& lines)
{
    const auto count = [](std::size_t value) { return static_cast<qint64>(value); };
    QJsonObject object{{"scale", scale.denominator},
                       {"soundings", count(validation.soundings)},
                       {"triangle_violations", count(validation.triangleViolations)},
                       {"overlapping_figures", count(validation.overlappingFigures)},
                       {"displaced", count(validation.displaced)},
                       {"roughness", validation.roughnessMetres}};
    lines
        << Text::tr(
               "1:%1: soundings: %2; triangle violations: %3; overlapping figures: %4; displaced: %5; roughness: %6 m")
               .arg(shortNumber(scale.denominator))
               .arg(validation.soundings)
               .arg(validation.triangleViolations)
               .arg(validation.overlappingFigures)
               .arg(validation.displaced)
               .arg(shortNumber(validation.roughnessMetres, 3));
    if (validation.hiddenShoals) {
        object["hidden_shoals"] = count(*validation.hiddenShoals);
        object["edge_violations"] = count(*validation.edgeViolations);
        lines << Text::tr("  with contours: hidden shoals: %1; edge violations: %2")
                     .arg(*validation.hiddenShoals)
                     .arg(*validation.edgeViolations);
    }
    return object;
}

} // namespace

ExitStatus runSoundings(const Arguments& arguments, Console& console)
{
    std::vector<double> denominators = arguments.scales;
    std::ranges::sort(denominators);
    denominators.erase(std::unique(denominators.begin(), denominators.end()), denominators.end());
    if (denominators.size() > 1 && arguments.method != SoundingMethod::Ladder) {
        throw InputError(Text::tr("Only --method ladder takes several scales."));
    }
    if (!arguments.dredged.isEmpty() && !needsContours(arguments.method)) {
        throw InputError(Text::tr("Only the ladder and chart methods take --dredged."));
    }
    for (const QString& output : arguments.outputs) {
        if (!isSoundingFormat(output)) {
            throw InputError(
                Text::tr("Soundings are written as .gpkg, .shp, .geojson, .csv or .xyz, not as %1.").arg(output));
        }
    }
    requireWritableOutputs(arguments);
    const Progress& progress = console.progress();
    const ChartSettings settings = settingsFrom(arguments, {});
    const auto survey = importSurvey(arguments.sources, progress);
    const Soundings& soundings = survey->figures();
    console.notes(survey->assumptions);
    requireSensibleSheet(soundings.bounds(), {denominators.front()});
    const Polygons dredged =
        arguments.dredged.isEmpty() ? Polygons{} : readPolygons(arguments.dredged, survey->reference, "DRGARE");
    const DepthRounding rounding = settings.rounding;

    std::vector<std::shared_ptr<const Chart>> charts;
    std::vector<Rung> rungs;
    for (const double denominator : denominators) {
        charts.push_back(needsContours(arguments.method) || arguments.levels
                             ? contoursAt(survey, {denominator}, settings, progress)
                             : nullptr);
        rungs.push_back({{denominator}, charts.back() ? &charts.back()->isobaths : nullptr});
    }
    progress.report(Text::tr("Selecting soundings"));
    const SelectionContext context{rungs.front().isobaths, {}, dredged};
    const std::vector<Selection> selections =
        rungs.size() > 1
            ? selectLadder(soundings, rungs, rounding, dredged, progress)
            : std::vector<Selection>{selectSoundings(
                  arguments.method, {soundings, rungs.front().scale, rounding, settings.spacing}, context, progress)};

    progress.report(Text::tr("Validating"));
    QStringList lines;
    QJsonArray scales;
    for (std::size_t i = 0; i < rungs.size(); ++i) {
        const ScaledSoundings sheet{soundings, rungs[i].scale, rounding, settings.spacing};
        scales.push_back(
            describe(sheet.scale, validate(sheet, sheet.chart(selections[i]), rungs[i].isobaths, progress), lines));
    }
    const double roughness = roughnessMetres(soundings, progress);
    progress.report(Text::tr("Writing"));
    for (const QString& output : arguments.outputs) {
        writeSoundings(chartLadder(soundings, rungs, selections, rounding), rungs.front().scale, survey->reference,
                       output);
    }
    QJsonObject object = scales.first().toObject();
    object.insert("scales", scales);
    object.insert("source_soundings", static_cast<qint64>(survey->count()));
    object.insert("source_roughness", roughness);
    object.insert("outputs", QJsonArray::fromStringList(arguments.outputs));
    object.insert("assumptions", QJsonArray::fromStringList(survey->assumptions));
    object.insert("seconds", console.stageSeconds());
    console.result(object, lines << Text::tr("Roughness of the survey: %1 m").arg(shortNumber(roughness, 3))
                                 << Text::tr("Wrote %1").arg(arguments.outputs.join(", ")));
    return ExitStatus::Done;
}

} // namespace leadline::cli
