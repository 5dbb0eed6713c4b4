#include "core/io/SurveyImport.h"

#include "core/base/LocalNumber.h"
#include "core/base/Memory.h"
#include "core/base/Shape.h"
#include "core/base/Text.h"
#include "core/io/ChartCrs.h"
#include "core/io/Crs.h"
#include "core/io/HighGround.h"
#include "core/io/PolygonReader.h"
#include "core/io/Readers.h"
#include "core/io/Screening.h"
#include "core/io/Settling.h"
#include "core/survey/DemoSurvey.h"
#include "core/survey/Pattern.h"
#include "core/survey/Sifting.h"
#include "core/survey/VerticalDatums.h"
#include "core/survey/Water.h"

#include <QMap>

#include <numeric>
#include <utility>

namespace leadline {

struct SurveyOrigin {
    std::vector<SurveyFile> files;
    /// Nothing outside it was kept.
    Box window;
    std::size_t mostInMemory = 0;
    /// Without its cloud.
    ImportedSoundings imported;
    /// Null if the survey's own soundings are all that were read.
    std::shared_ptr<const PointCloud> cloud = {};
    /// Only if the survey's land holds high ground too, or what lies outside the water.
    std::optional<Polygons> givenLand = {};
};

namespace {

InputError nothingInExtent(const Reference& reference)
{
    return InputError(
        Text::tr("No sounding lies in the extent. Give it in the chart's coordinates (%1).").arg(reference.crsName));
}

/// A note that holds for many files is given once.
QStringList gatherNotes(std::span<const SurveyFile> files, const std::vector<SourceData>& sources)
{
    QStringList notes;
    QMap<QString, QStringList> filesByNote;
    for (std::size_t i = 0; i < files.size(); ++i) {
        for (const QString& note : sources[i].notes) {
            filesByNote[note] << QFileInfo(files[i].path).fileName();
        }
        notes << sources[i].notes;
    }
    notes.removeDuplicates();
    for (QString& note : notes) {
        const QStringList& names = filesByNote[note];
        note.prepend((names.size() > 3 && std::cmp_equal(names.size(), files.size()) ? Text::tr("All files")
                                                                                     : names.join(", ")) +
                     ": ");
    }
    return notes;
}

void describeDatums(std::span<const SourceData> sources, ImportedSoundings& result)
{
    QStringList datums;
    for (const SourceData& data : sources) {
        if (std::ranges::none_of(datums,
                                 [&](const QString& datum) { return areOneDatum(datum, data.verticalDatum); })) {
            datums << data.verticalDatum;
        }
    }
    if (datums.size() > 1) {
        std::ranges::replace(datums, QString(), Text::tr("unknown"));
        result.assumptions << Text::tr("The files have different vertical datums (%1). They are not reconciled.")
                                  .arg(datums.join(", "));
    }
    result.reference.verticalDatum = datums.join(", ");
}

PositionSample sampleOf(const SourceData& data, const Conversion& conversion)
{
    PositionSample sample{data.crsWkt, data.soundings.sample()};
    for (Point& position : sample.positions) {
        position = position * conversion.positionFactor;
    }
    return sample;
}

/// @param wanted Empty unless the chart has its CRS already.
void settleReference(std::span<const SurveyFile> files, std::span<const PositionSample> samples, const QString& wanted,
                     ImportedSoundings& result)
{
    if (samples.front().crsWkt.isEmpty()) {
        return;
    }
    const ChartCrs chosen = wanted.isEmpty() ? chartCrsFor(samples) : ChartCrs{wanted};
    if (chosen.scaleError > mostScaleError) {
        throw tooWideForAChart(files.front().path);
    }
    const bool acceptsBallpark =
        std::ranges::any_of(files, [](const SurveyFile& file) { return file.options.acceptsBallparkShift; });
    result.reference.crsWkt = withShiftSettled(chosen.wkt, samples, acceptsBallpark, result.assumptions);
    result.reference.crsName = crsName(chosen.wkt);
}

/// Converts the files' batches and passes them on. Superseding files go first, as their coverage masks the others.
class Merger {
public:
    Merger(Spool& spool, const Reference& reference, const Box& window, std::size_t mostInMemory)
        : m_spool(spool), m_reference(reference), m_window(window), m_gatherer(mostInMemory),
          m_superseding(soundingsInMemory / 2)
    {
    }

    void add(const SurveyFile& file, SourceData& data, const Conversion& conversion,
             const std::function<void(std::size_t)>& advance)
    {
        if (!file.options.supersedes && std::exchange(m_maskIsStale, false)) {
            m_mask = findCoverage(Soundings(m_superseding.soundings()), std::nullopt).outline;
        }
        // The shift of each file is that for its own place, unless the chart's CRS remembers one.
        const PositionSample sample = sampleOf(data, conversion);
        const bool shifts = data.crsWkt != m_reference.crsWkt && !areOnOneDatum(data.crsWkt, m_reference.crsWkt);
        const Reprojection reprojection(
            shifts ? withShiftChoice(data.crsWkt, {degreesCovered({&sample, 1}), file.options.acceptsBallparkShift})
                   : data.crsWkt,
            m_reference.crsWkt);
        std::size_t superseded = 0;
        for (const std::size_t ticket : data.soundings.tickets()) {
            PointCloud batch = m_spool.take(ticket);
            advance(batch.size());
            for (std::size_t i = 0; i < batch.size(); ++i) {
                batch.positions[i] = batch.positions[i] * conversion.positionFactor;
                // Adding even zero turns -0 into 0.
                batch.depths[i] = batch.depths[i] * conversion.depthFactor + conversion.depthOffsetMetres;
            }
            reprojection.apply(batch.positions);
            if (file.options.supersedes) {
                m_superseding.add(batch);
                m_maskIsStale = true;
            }
            if (m_window != Box::everything()) {
                batch.keepIf([&](Point p) { return m_window.contains(p); });
            }
            if (!m_mask.segments().empty()) {
                superseded += batch.keepIf([&](Point p) { return !m_mask.encloses(p); });
            }
            m_gatherer.add(std::move(batch));
        }
        if (superseded > 0) {
            data.notes << Text::tr("Soundings left out under a superseding survey: %1.").arg(superseded);
        }
        if (data.crsWkt != m_reference.crsWkt && crsName(data.crsWkt) != m_reference.crsName) {
            data.notes
                << Text::tr("Positions are projected from %1 to %2.").arg(crsName(data.crsWkt), m_reference.crsName);
        }
        if (const QString note = reprojection.shiftNote(); !note.isEmpty()) {
            data.notes << note;
        }
    }

    Gatherer::Result finish() { return m_gatherer.finish(); }

private:
    Spool& m_spool;
    const Reference& m_reference;
    Box m_window;
    Gatherer m_gatherer;
    ShoalestCells m_superseding;
    bool m_maskIsStale = false;
    SegmentIndex m_mask;
};

/// The bounds of the patches that hold more than strays.
Box bodyOf(const Coverage& coverage)
{
    std::vector<bool> holdsStray(ringsOf(coverage.polygons).size());
    for (const Point stray : coverage.strays) {
        if (const Segment* side = coverage.outline.firstToTheEast(stray)) {
            holdsStray[side->line] = true;
        }
    }
    Box body;
    std::size_t ring = 0;
    for (const Polygon& patch : coverage.polygons) {
        if (!holdsStray[ring]) {
            body.add(boundsOf(patch.rings.front()));
        }
        ring += patch.rings.size();
    }
    return body;
}

/// Nothing outside it is anything but a far stray.
Box surroundingsOf(const Coverage& coverage)
{
    const Box body = bodyOf(coverage);
    return body.isEmpty() ? Box::everything() : body.grown(distance(body.min, body.max) / 4);
}

Shape landNear(const Survey& survey, const Polygons& land)
{
    const Box bounds = survey.coverage.outline.bounds();
    return Shape(land).intersected(Shape(polygonOf(bounds.grown(distance(bounds.min, bounds.max) / 4))));
}

void cutOutLand(Survey& survey, const Polygons& land, const Progress& progress)
{
    const Shape ashore = landNear(survey, land);
    survey.land = ashore.polygons();
    progress.throwIfCancelled();
    // Where the shore touches itself or the outline, rings would meet at a point; a hair's retreat parts them.
    const Shape water = Shape(survey.coverage.polygons)
                            .without(ashore)
                            .buffered(-1e-6 * survey.coverage.spacingMetres, Shape::Corners::Mitred);
    survey.coverage = coverageOf(water.polygons(), survey.coverage);
    progress.throwIfCancelled();
    const std::vector<SoundingId> afloat = idsInside(survey.soundings, survey.coverage.outline);
    if (afloat.size() < 3) {
        throw InputError(Text::tr("The land covers the whole survey."));
    }
    const std::size_t dropped = survey.soundings.size() - afloat.size();
    survey.soundings = subsetOf(survey.soundings, afloat);
    if (survey.land.empty()) {
        survey.assumptions << Text::tr("None of the land lies near the survey.");
    } else if (dropped > 0) {
        survey.assumptions << Text::tr("Soundings left out because they lie on land: %1.").arg(dropped);
    }
}

void confineToSheet(Survey& survey, const Box& sheet)
{
    PointCloud cloud = survey.soundings.cloud();
    cloud.keepIf([inside = sheet.grown(-1e-6)](Point p) { return inside.contains(p); });
    if (cloud.size() == 0) {
        throw nothingInExtent(survey.reference);
    }
    survey.sheet = sheet;
    survey.onSheet = std::make_shared<const Soundings>(Soundings::presorted(std::move(cloud)));
}

/// @param keepsAllThatFit If the whole survey fits in memory, the origin's window is widened to everything.
ImportedSoundings readFiles(SurveyOrigin& origin, const QString& chartCrsWkt, bool keepsAllThatFit,
                            const Progress& progress)
{
    const std::vector<SurveyFile>& files = origin.files;
    ImportedSoundings result;
    if (files.empty()) {
        result.cloud = demoSoundings();
        origin.window = keepsAllThatFit ? Box::everything() : origin.window;
        result.cloud.keepIf([&](Point p) { return origin.window.contains(p); });
        result.assumptions << Text::tr("The demo survey is synthetic: not for navigation.");
        return result;
    }
    Spool spool(origin.mostInMemory);
    std::vector<SourceData> sources;
    for (const SurveyFile& file : files) {
        progress.report(Text::tr("Reading the survey"), static_cast<double>(sources.size()) / files.size());
        forFile(file, [&] { readSource(file, sources.emplace_back(spool), progress); });
    }
    const std::vector<Conversion> conversions = settle(files, sources, progress);
    std::size_t total = 0;
    std::vector<PositionSample> samples;
    for (std::size_t i = 0; i < files.size(); ++i) {
        total += sources[i].soundings.count();
        samples.push_back(sampleOf(sources[i], conversions[i]));
    }
    if (total == 0) {
        throw ChoiceNeeded(ChoiceNeeded::Topic::Area, files.front().path,
                           Text::tr("No sounding lies in the area that was chosen."));
    }
    settleReference(files, samples, chartCrsWkt, result);
    const Reference& reference = result.reference;

    origin.window = keepsAllThatFit && total <= origin.mostInMemory ? Box::everything() : origin.window;
    Merger merger(spool, reference, origin.window, origin.mostInMemory);
    std::size_t done = 0;
    const auto advance = [&](std::size_t count) {
        progress.report(Text::tr("Indexing the soundings"), static_cast<double>(done) / total);
        done += count;
    };
    for (const bool superseding : {true, false}) {
        for (std::size_t i = 0; i < files.size(); ++i) {
            if (files[i].options.supersedes == superseding && sources[i].soundings.count() > 0) {
                forFile(files[i], [&] { merger.add(files[i], sources[i], conversions[i], advance); });
            }
        }
    }
    static_cast<Gatherer::Result&>(result) = merger.finish();
    if (result.cloud.size() == 0) {
        throw nothingInExtent(reference);
    }
    result.weighting = sources.front().weighting;
    if (result.cloud.weights.empty() ||
        !std::ranges::all_of(sources, [&](const SourceData& data) { return data.weighting == result.weighting; })) {
        result.weighting = Weighting::None;
        result.cloud.weights = {};
    }
    result.assumptions = gatherNotes(files, sources) + result.assumptions;
    describeDatums(sources, result);
    return result;
}

QStringList notesOnArchive(const Gatherer::Result& soundings)
{
    if (!soundings.archive) {
        return {};
    }
    return {Text::tr("The survey is kept on disk. Every sounding is checked; figures are chosen from the shoalest in "
                     "each cell of %1 m.")
                .arg(localNumber(soundings.reachMetres / std::sqrt(2), 3))};
}

Box windowOf(const SurveySources& sources)
{
    const Box sheet = sources.extent.value_or(Box::everything());
    return sheet.grown(std::max({sources.marginMetres, sheet.width() / 10, sheet.height() / 10}));
}

std::shared_ptr<const PointCloud> sharedCloudOf(const Soundings& soundings)
{
    const auto owner = std::make_shared<const Soundings>(soundings);
    return {owner, &owner->cloud()};
}

/// Makes a survey of soundings that have been read. It copies them only if the survey does not keep them all.
class SurveyMaker {
public:
    /// @param cloud The soundings, if the origin does not hold them.
    SurveyMaker(SurveyOrigin origin, PointCloud cloud, const SurveySources& sources, const Progress& progress)
        : m_origin(std::move(origin)), m_cloud(std::move(cloud)), m_sources(sources), m_progress(progress)
    {
    }

    std::shared_ptr<const Survey> make()
    {
        const Box window = windowOf(m_sources);
        makeWithin(window);
        if (m_sources.dropsFarStrays) {
            dropFarStrays(window);
        }
        describeCoverage();
        if (const Polygons land = findLand(); !land.empty()) {
            keepAllSoundings();
            cutOutLand(*m_survey, land, m_progress);
        }
        if (const Polygons water = findWater(); !water.empty()) {
            keepAllSoundings();
            m_origin.givenLand = m_origin.givenLand.value_or(m_survey->land);
            confineToWater(*m_survey, water);
        }
        if (m_sources.extent) {
            confineToSheet(*m_survey, *m_sources.extent);
        }
        m_survey->origin = std::make_shared<const SurveyOrigin>(std::move(m_origin));
        return m_survey;
    }

private:
    /// Before any is left out.
    void keepAllSoundings()
    {
        if (!m_origin.cloud) {
            m_origin.cloud =
                m_survey ? sharedCloudOf(m_survey->soundings) : std::make_shared<const PointCloud>(std::move(m_cloud));
        }
    }

    Gatherer::Result soundingsWithin(const Box& window)
    {
        const ImportedSoundings& imported = m_origin.imported;
        if (window == m_origin.window && !m_survey) {
            if (m_origin.cloud) {
                m_cloud = *m_origin.cloud;
            }
            return {std::move(m_cloud), imported.archive, imported.reachMetres};
        }
        keepAllSoundings();
        Gatherer gatherer(m_origin.mostInMemory);
        const auto add = [&](PointCloud part) {
            part.keepIf([&](Point p) { return window.contains(p); });
            gatherer.add(std::move(part));
        };
        if (imported.archive) {
            imported.archive->forEachPart(window, m_progress, add);
        } else {
            add(*m_origin.cloud);
        }
        return gatherer.finish();
    }

    void makeWithin(const Box& window)
    {
        m_progress.report(Text::tr("Indexing the soundings"));
        Gatherer::Result part = soundingsWithin(window);
        if (part.cloud.size() == 0) {
            throw nothingInExtent(m_origin.imported.reference);
        }
        Soundings soundings(std::move(part.cloud));
        if (part.archive) {
            returnFreedMemory();
        }
        const std::optional<double> gap = m_sources.maxGapMetres;
        const bool isPartOfWhole = m_sources.extent && m_origin.window == Box::everything() && m_origin.cloud &&
                                   !m_origin.imported.archive && soundings.size() < m_origin.cloud->size();
        Coverage coverage =
            isPartOfWhole ? findCoverageOfPart(soundings, patternOf(Soundings(*m_origin.cloud), gap), gap, m_progress)
                          : findCoverage(soundings, gap, m_progress, part.reachMetres);
        m_survey = std::make_shared<Survey>(std::move(soundings), std::move(coverage));
        m_survey->reference = m_origin.imported.reference;
        m_survey->assumptions = m_origin.imported.assumptions + notesOnArchive(part);
        m_survey->weighting = m_origin.imported.weighting;
        m_survey->archive = part.archive;
    }

    void dropFarStrays(const Box& window)
    {
        const std::vector<Point> far = farStraysOf(m_survey->coverage);
        if (far.empty()) {
            return;
        }
        const std::size_t before = m_survey->count();
        const Box near = surroundingsOf(m_survey->coverage);
        makeWithin({{std::max(near.min.x, window.min.x), std::max(near.min.y, window.min.y)},
                    {std::min(near.max.x, window.max.x), std::min(near.max.y, window.max.y)}});
        m_survey->assumptions << Text::tr("Soundings left out as far-off strays: %1 (the first at %2, %3).")
                                     .arg(before - m_survey->count())
                                     .arg(shortNumber(far.front().x, 1), shortNumber(far.front().y, 1));
    }

    void describeCoverage()
    {
        const Coverage& coverage = m_survey->coverage;
        if (!m_sources.maxGapMetres) {
            m_survey->assumptions << Text::tr("Gaps of up to %1 m between soundings are bridged.")
                                         .arg(localNumber(coverage.maxGapMetres));
        }
        if (!coverage.strays.empty()) {
            m_survey->assumptions
                << Text::tr(
                       "Stray soundings, apart from the survey and charted on their own: %1 (the first at %2, %3).")
                       .arg(coverage.strays.size())
                       .arg(shortNumber(coverage.strays.front().x, 1), shortNumber(coverage.strays.front().y, 1));
        }
    }

    Polygons findWater() const
    {
        return m_sources.waterFile.isEmpty() ? m_sources.water
                                             : readPolygons(m_sources.waterFile, m_survey->reference, "DEPARE");
    }

    Polygons findLand()
    {
        Polygons given = m_sources.landFile.isEmpty() ? m_sources.land
                                                      : readPolygons(m_sources.landFile, m_survey->reference, "LNDARE");
        const double highWater = m_sources.highWaterMetres.value_or(infinity);
        if (m_survey->greatestDepthMetres() < -highWater) {
            throw ChoiceNeeded(ChoiceNeeded::Topic::Datum, m_origin.files.empty() ? QString() : m_origin.files[0].path,
                               Text::tr("The whole survey lies above high water, %1 m over datum. Check its sign. "
                                        "Heights on a land datum need a datum offset.")
                                   .arg(localNumber(highWater)));
        }
        Polygons high = groundAbove(highWater, *m_survey, m_progress);
        m_origin.givenLand.reset();
        if (high.empty()) {
            return given;
        }
        m_survey->assumptions << Text::tr(
                                     "Ground above high water, which is set at %1 m over datum, is charted as land.")
                                     .arg(localNumber(highWater));
        m_origin.givenLand = landNear(*m_survey, given).polygons();
        return given.empty() ? high : Shape(given).united(Shape(high)).polygons();
    }

    SurveyOrigin m_origin;
    PointCloud m_cloud;
    const SurveySources& m_sources;
    const Progress& m_progress;
    std::shared_ptr<Survey> m_survey;
};

bool areSameFiles(std::span<const SurveyFile> files, std::span<const SurveyFile> others)
{
    return std::ranges::equal(files, others, [](const SurveyFile& a, const SurveyFile& b) {
        return a.options == b.options && QFileInfo(a.path).absoluteFilePath() == QFileInfo(b.path).absoluteFilePath();
    });
}

} // namespace

ImportedSoundings importSoundings(std::span<const SurveyFile> files, const Progress& progress,
                                  const QString& chartCrsWkt, const Box& window, std::size_t mostInMemory)
{
    SurveyOrigin origin{{files.begin(), files.end()}, window, mostInMemory, {}};
    ImportedSoundings result = readFiles(origin, chartCrsWkt, false, progress);
    result.assumptions << notesOnArchive(result);
    return result;
}

std::shared_ptr<const Survey> importSurvey(const SurveySources& sources, const Progress& progress,
                                           const QString& chartCrsWkt, std::size_t mostInMemory)
{
    SurveyOrigin origin{sources.files, windowOf(sources), mostInMemory, {}};
    origin.imported = readFiles(origin, chartCrsWkt, true, progress);
    PointCloud cloud = std::exchange(origin.imported.cloud, {});
    return SurveyMaker(std::move(origin), std::move(cloud), sources, progress).make();
}

std::shared_ptr<const Survey> reimportSurvey(const Survey& earlier, const SurveySources& sources,
                                             const Progress& progress)
{
    const SurveyOrigin* origin = earlier.origin.get();
    const Box window = windowOf(sources);
    if (origin == nullptr || !areSameFiles(origin->files, sources.files) || !origin->window.contains(window.min) ||
        !origin->window.contains(window.max)) {
        return nullptr;
    }
    return SurveyMaker(*origin, origin->cloud ? PointCloud() : earlier.soundings.cloud(), sources, progress).make();
}

std::shared_ptr<const Survey> importWholeSurvey(const SurveySources& sources, const Progress& progress)
{
    SurveySources whole = sources;
    if (whole.highWaterMetres == defaultHighWaterMetres) {
        whole.highWaterMetres.reset();
    }
    return importSurvey(whole, progress, {}, std::numeric_limits<SoundingId>::max());
}

const Polygons& givenLandOf(const Survey& survey)
{
    return survey.origin && survey.origin->givenLand ? *survey.origin->givenLand : survey.land;
}

std::vector<Point> farStraysOf(const Coverage& coverage)
{
    std::vector<Point> far = coverage.strays;
    std::erase_if(far, [near = surroundingsOf(coverage)](Point stray) { return near.contains(stray); });
    return far;
}

} // namespace leadline
