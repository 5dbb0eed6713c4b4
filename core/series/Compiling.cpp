#include "core/series/Compiling.h"

#include "core/base/Shape.h"
#include "core/base/Text.h"
#include "core/checks/PolygonIndex.h"
#include "core/exchange/ChartReader.h"
#include "core/exchange/DangerReader.h"
#include "core/exchange/S57Grid.h"
#include "core/io/Crs.h"
#include "core/io/PolygonReader.h"
#include "core/project/Dangers.h"
#include "core/project/Sources.h"
#include "core/series/Digest.h"
#include "core/series/Scanning.h"
#include "core/soundings/Borrowing.h"
#include "core/soundings/Thinning.h"
#include "core/survey/Pattern.h"

namespace leadline::series {
namespace {

/// The shoals of a larger scale are grown by this, so that no rounding brings a line back inside them.
constexpr double allowanceMm = 0.02;
/// A longer line is straight in metres, but not in degrees.
constexpr double longestSegmentMm = 10;

/// In steps about a longitude, unrounded.
class ToSteps {
public:
    ToSteps(const QString& crsWkt, const Box& near) : m_toDegrees(crsWkt, wgs84Wkt()), m_longitude(near.centre().x) {}

    void apply(std::span<Point> points) const
    {
        m_toDegrees.apply(points);
        for (Point& point : points) {
            point = point * stepsPerDegree;
            point = point + turnTowards(point.x, m_longitude);
        }
    }

private:
    Reprojection m_toDegrees;
    double m_longitude;
};

Box extentOf(const Box& box, ChartScale scale, const QString& crsWkt)
{
    Ring outline = resampled(polygonOf(inDegrees(box)).rings.front(), 256);
    std::ranges::copy(polygonOf(inDegrees(box)).rings.front(), std::back_inserter(outline));
    Reprojection(wgs84Wkt(), crsWkt).apply(outline);
    const Box extent = boundsOf(outline).grown(scale.metres(overlapMm));
    return {rounded(extent.min), rounded(extent.max)};
}

Polygons polygonsNear(const QString& path, const char* layer, const Reference& reference, const Box& near)
{
    return Shape(readPolygons(path, reference, layer)).intersected(Shape(polygonOf(near))).polygons();
}

/// What the cells of the next larger scale chart.
struct LargerScale {
    RankedGround ground = {};
    PointCloud figures = {};
};

LargerScale readLargerScale(const QStringList& paths, const Reference& reference, const Box& near, const Bands& bands,
                            const Progress& progress)
{
    LargerScale larger;
    std::map<Rank, std::vector<Shape>> parts;
    for (const QString& path : paths) {
        const ChartLayers chart = readChartLayers(path, &reference, {}, progress);
        for (const AreaFeature& area : chart.areas) {
            const Rank rank = bands.rankOf(promiseOf(area));
            if (!area.isDredged && rank < bands.deepestRank() &&
                boundsOf(area.polygon.rings.front()).intersects(near)) {
                parts[rank].push_back(Shape(area.polygon).madeValid());
            }
        }
        for (const ChartedSounding& figure : chart.soundings) {
            larger.figures.add(figure.position, chart.depthInFile(figure));
        }
    }
    for (auto& [rank, shapes] : parts) {
        larger.ground[rank] = Shape::unionOf(std::move(shapes)).intersected(Shape(polygonOf(near))).polygons();
    }
    return larger;
}

FeatureStep stepRequiring(const RankedGround& ground, const Bands& bands, ChartScale scale)
{
    FeatureStep step{FeatureOperator::Aggregate, {}};
    step.ground.reserve(ground.size());
    for (const auto& [rank, polygons] : ground) {
        step.ground.push_back({bands.greatestOf(rank),
                               Shape(polygons).buffered(scale.metres(allowanceMm), Shape::Corners::Mitred).polygons()});
    }
    return step;
}

std::vector<SoundingEdit> figureEditsOf(const Project& project)
{
    std::vector<SoundingEdit> edits;
    for (const Step& step : project.steps) {
        if (const auto* byHand = std::get_if<SoundingStep>(&step)) {
            edits.insert(edits.end(), byHand->edits.begin(), byHand->edits.end());
        }
    }
    return edits;
}

/// The same chart with its figures chosen from these alone.
Compilation withFiguresFrom(const Compilation& compiled, PointCloud figures, const Progress& progress)
{
    const Draft& draft = compiled.draft;
    const ChartSettings& settings = draft.project.settings;
    const auto chart = std::make_shared<Chart>(*compiled.chart);
    const SegmentIndex unsurveyed(chart->unsurveyed);
    figures.keepIf([&](Point at) { return chart->coverage->outline.encloses(at) || unsurveyed.encloses(at); });
    chart->soundings.clear();
    if (settings.soundings && figures.size() > 0) {
        const Soundings soundings(std::move(figures));
        const ScaledSoundings sheet{soundings, settings.scale, settings.rounding, settings.spacing,
                                    symbolsOf(chart->dangers, settings.scale)};
        const SelectionContext context{&chart->isobaths, {}, settings.dredged, chart->channels, chart->unsurveyed};
        std::vector<SoundingEdit> edits = figureEditsOf(draft.project);
        for (SoundingEdit& edit : edits) {
            // A cell holds positions to about a centimetre.
            if (const auto id = soundings.shoalestNear(edit.position, 0.02)) {
                edit.position = soundings.positions()[*id];
            }
        }
        Selection automatic = selectSoundings(settings.soundingMethod, sheet, context, progress);
        if (settings.soundingMethod == SoundingMethod::Chart) {
            automatic = withBorrowedSupport(automatic, sheet, scaledSoundingsOf(draft), context, progress);
        }
        chart->soundings = sheet.chart(withEdits(sheet, clearOfDangers(automatic, sheet, chart->dangers), edits));
        chart->labels = placeLabelsAmong(chart->soundings, chart->isobaths, AreaLocator(chart->isobaths), chart->scale);
    }
    return checked(draft, chart, progress);
}

/// Those in the extent that are not on land.
ImportedSoundings soundingsAfloat(const SurveySources& sources, const Reference& reference, const Progress& progress)
{
    ImportedSoundings imported = importSoundings(sources.files, progress, reference.crsWkt, *sources.extent);
    dropOnLand(imported.cloud, SegmentIndex(sources.land));
    const SegmentIndex water(sources.water);
    imported.cloud.keepIf([&](Point at) { return sources.water.empty() || water.encloses(at); });
    return imported;
}

bool spanAnArea(const Soundings& soundings)
{
    try {
        return patternOf(soundings, std::nullopt).spacingMetres > 0;
    } catch (const InputError&) {
        return false;
    }
}

/// Figures on unsurveyed ground.
ChartLayers looseChartOf(const Soundings& soundings, const Project& project, const Reference& reference)
{
    const ChartSettings& settings = project.settings;
    ChartLayers chart{settings.scale, reference};
    const ScaledSoundings sheet{soundings, settings.scale, settings.rounding, settings.spacing};
    chart.soundings = sheet.chart(selectByLabel(sheet));
    std::vector<Polyline> dots;
    dots.reserve(chart.soundings.size());
    for (const ChartedSounding& figure : chart.soundings) {
        dots.push_back({figure.position});
    }
    chart.coverage = chart.withoutDepths = Shape(dots).bufferedRoughly(settings.scale.metres(1)).polygons();
    chart.dangers = knownDangers({project, nullptr, nullptr});
    return chart;
}

/// Without its files, and with no steps but the model's.
Project modelFor(const Plan& plan, CellIndex cell)
{
    Project project = plan.request().model;
    project.sources.files.clear();
    project.settings.scale = plan.gridOf(cell).scale;
    return project;
}

Project uneditedProjectOf(const Plan& plan, CellIndex cell, const Reference& reference)
{
    const Request& request = plan.request();
    Project project = modelFor(plan, cell);
    SurveySources& sources = project.sources;
    sources.files = filesNear(plan, cell);
    sources.extent = extentOf(plan.cells()[cell].box, project.settings.scale, reference.crsWkt);
    const Box near = sources.extent->grown(project.settings.scale.metres(2 * readingMarginMm));
    if (!sources.landFile.isEmpty()) {
        sources.land = polygonsNear(std::exchange(sources.landFile, {}), "LNDARE", reference, near);
    }
    if (!sources.waterFile.isEmpty()) {
        sources.water = readPolygons(std::exchange(sources.waterFile, {}), reference, "DEPARE");
    }
    if (!request.dredgedFile.isEmpty()) {
        project.settings.dredged = polygonsNear(request.dredgedFile, "DRGARE", reference, near);
    }
    if (request.passes > 0) {
        project.steps.insert(project.steps.begin(), SmoothStep{request.passes});
    }
    if (!request.protectedFile.isEmpty()) {
        project.steps.insert(project.steps.begin(),
                             ProtectStep{polygonsNear(request.protectedFile, "FAIRWY", reference, near)});
    }
    if (!request.dangersFile.isEmpty()) {
        ReadDangers read = readDangers(request.dangersFile, reference);
        std::erase_if(read.dangers, [&](const Danger& danger) { return !near.intersects(danger.footprint.bounds()); });
        if (!read.dangers.empty()) {
            project.steps.emplace_back(DangerStep{std::move(read.dangers), std::move(read.notes)});
        }
    }
    project.settings.title = plan.cells()[cell].name;
    return project;
}

ChartLayers layersInSteps(ChartLayers layers, const Box& box)
{
    const auto divide = [&](Polyline& line) { line = subdivided(line, layers.scale.metres(longestSegmentMm)); };
    forEachPolygon(layers, [&](Polygon& polygon) { std::ranges::for_each(polygon.rings, divide); });
    std::ranges::for_each(layers.contours, divide, &ContourFeature::points);
    return onS57Grid(std::move(layers), inDegrees(box.centre()).x);
}

} // namespace

Bands bandsOf(const Plan& plan, CellIndex cell)
{
    ChartSettings settings = plan.request().model.settings;
    settings.scale = plan.gridOf(cell).scale;
    Bands bands{settings.chosenLevelsMetres(), plan.leastMetres(), plan.greatestMetres()};
    std::vector<double>& levels = bands.levelsMetres;
    std::ranges::sort(levels);
    levels.erase(std::unique(levels.begin(), levels.end()), levels.end());
    const SurveySources& sources = plan.request().model.sources;
    if (!sources.water.empty() || !sources.waterFile.isEmpty()) {
        // A shore is depth 0.
        bands.leastMetres = std::min(bands.leastMetres, 0.0);
    }
    if (!levels.empty()) {
        bands.leastMetres = std::min(bands.leastMetres, std::ceil(levels.front()) - 1);
        bands.greatestMetres = std::max(bands.greatestMetres, std::floor(levels.back()) + 1);
    }
    return bands;
}

std::vector<SurveyFile> filesNear(const Plan& plan, CellIndex cell)
{
    const PlannedCell& own = plan.cells()[cell];
    const Box near = inDegrees(grownByMm(own.box, plan.gridOf(cell).scale, readingMarginMm));
    std::vector<SurveyFile> files;
    files.reserve(own.sources.size());
    for (const std::size_t source : own.sources) {
        const SurveyFile& given = plan.request().model.sources.files[source];
        if (stampOf(given, plan.request()) != plan.scans()[source].stamp) {
            throw InputError(
                Text::tr("The source %1 is missing or has changed since the plan was made. Run the series again.")
                    .arg(given.path));
        }
        std::optional<Box>& area = files.emplace_back(plan.settledFile(source)).options.areaDegrees;
        Box chosen = area.value_or(near);
        const Point turn{360 * std::round((near.centre().x - chosen.centre().x) / 360), 0};
        chosen = {chosen.min + turn, chosen.max + turn};
        area = Box{{std::max(near.min.x, chosen.min.x), std::max(near.min.y, chosen.min.y)},
                   {std::min(near.max.x, chosen.max.x), std::min(near.max.y, chosen.max.y)}};
        if (!near.intersects(chosen)) {
            files.pop_back();
        }
    }
    return files;
}

QString keyOf(const Plan& plan, CellIndex cell)
{
    const Request& request = plan.request();
    const PlannedCell& own = plan.cells()[cell];
    Digest digest;
    digest.add(QString(LEADLINE_VERSION)).add(own.box.min).add(own.box.max);
    digest.add(modelFor(plan, cell)).add(request.crsWkt).add(request.passes);
    for (const QString& path : {request.model.sources.landFile, request.model.sources.waterFile, request.dredgedFile,
                                request.protectedFile, request.dangersFile}) {
        digest.add(path);
        if (!path.isEmpty()) {
            digest.addStampOf(path);
        }
    }
    // In whatever order the files were given.
    QStringList shares;
    for (const std::size_t source : own.sources) {
        const Share& share = plan.scans()[source].shares.at({own.grid, own.place});
        shares << Digest().add(plan.settledFile(source).options).add(QString::number(share.digest)).result();
    }
    shares.sort();
    return digest.add(shares.join(' ')).result();
}

std::optional<CompiledCell> compileCell(const Plan& plan, CellIndex cell, const Edits& edits, const QStringList& larger,
                                        const Progress& progress)
{
    const PlannedCell& own = plan.cells()[cell];
    const ChartScale scale = plan.gridOf(cell).scale;
    QString crsWkt = plan.request().crsWkt.isEmpty() ? edits.crsWkt() : plan.request().crsWkt;
    if (crsWkt.isEmpty()) {
        crsWkt = localConformalCrs(polygonOf(inDegrees(own.box)).rings.front());
    }
    const Reference reference{crsWkt, crsName(crsWkt), {}};
    if (!edits.crsWkt().isEmpty() && crsName(edits.crsWkt()) != reference.crsName) {
        throw InputError(Text::tr("The cell was edited in %1 coordinates, and the series is now in %2 ones.")
                             .arg(crsName(edits.crsWkt()), reference.crsName));
    }
    CompiledCell compiled{{}, uneditedProjectOf(plan, cell, reference)};
    const Bands bands = bandsOf(plan, cell);
    LargerScale above = readLargerScale(larger, reference, *compiled.unedited.sources.extent, bands, progress);
    if (!above.ground.empty()) {
        compiled.unedited.steps.insert(compiled.unedited.steps.begin(), stepRequiring(above.ground, bands, scale));
    }
    const Project project = edits.appliedTo(compiled.unedited);
    Draft draft;
    try {
        draft = replayOn(project, reference, project.sources, progress);
    } catch (const InputError&) {
        ImportedSoundings afloat = soundingsAfloat(project.sources, reference, progress);
        std::vector<Point> steps = afloat.cloud.positions;
        ToSteps(crsWkt, own.box).apply(steps);
        if (std::ranges::none_of(steps, [&](Point at) { return own.box.contains(at); })) {
            return std::nullopt;
        }
        const Soundings soundings(std::move(afloat.cloud));
        if (spanAnArea(soundings)) {
            throw;
        }
        const bool takesLarger = own.grid > 0 && above.figures.size() > 0;
        compiled.layers =
            looseChartOf(takesLarger ? Soundings(std::move(above.figures)) : soundings, project, afloat.reference);
        compiled.layers.assumptions = afloat.assumptions;
        compiled.layers.assumptions << Text::tr("The soundings span no area, and are charted as figures alone.");
        return compiled;
    }
    compiled.compilation = compile(draft, nullptr, progress);
    if (own.grid > 0) {
        compiled.compilation = withFiguresFrom(compiled.compilation, std::move(above.figures), progress);
    }
    compiled.layers = layersOf(*compiled.compilation.chart);
    const ToSteps toSteps(draft.survey->reference.crsWkt, own.box);
    for (auto& [rank, polygons] : above.ground) {
        for (Polygon& polygon : polygons) {
            std::ranges::for_each(polygon.rings, [&](Ring& ring) { toSteps.apply(ring); });
        }
    }
    compiled.required = std::move(above.ground);
    return compiled;
}

Record keepPiece(const Plan& plan, CellIndex cell, const CompiledCell& compiled, const Records& records)
{
    const PlannedCell& own = plan.cells()[cell];
    const ChartLayers& chart = compiled.layers;
    const ChartLayers layers = layersInSteps(chart, own.box);
    const Piece piece = pieceOf(layers, own.box, bandsOf(plan, cell), compiled.required);
    if (std::ranges::none_of(piece.tiling.covers, [](const Cover& cover) { return cover.rank >= unsurveyedRank; })) {
        return {.outcome = Record::Outcome::Empty};
    }
    Rim rim = rimOf(piece, layers);
    for (const SoundingEdit& edit : figureEditsOf(compiled.compilation.draft.project)) {
        std::erase(rim.removed, edit.position);
        if (!edit.shown) {
            rim.removed.push_back(edit.position);
        }
    }
    ToSteps(chart.reference.crsWkt, own.box).apply(rim.removed);
    records.write(own.name, piece, rim);
    return {.outcome = Record::Outcome::Made,
            .findings = findingsWithin(own.box, compiled.compilation.findings, chart.reference),
            .notes = chart.assumptions,
            .reference = chart.reference};
}

std::vector<CellFinding> findingsWithin(const Box& box, std::span<const Finding> findings, const Reference& reference)
{
    const ToSteps toSteps(reference.crsWkt, box);
    std::vector<CellFinding> within;
    for (const Finding& finding : findings) {
        std::vector<Point> places = finding.places;
        toSteps.apply(places);
        const auto place = std::ranges::find_if(places, [&](Point at) { return box.grown(2).contains(at); });
        if (place != places.end() && (!finding.acceptedNote || finding.severity() == Severity::Hard)) {
            within.push_back({finding.kind, finding.severity(), inDegrees(rounded(*place)), finding.message});
        }
    }
    return within;
}

} // namespace leadline::series
