#include "core/project/ProjectFile.h"

#include "core/base/Text.h"
#include "core/io/StagedOutput.h"
#include "core/project/PartStore.h"
#include "core/project/ProjectJson.h"

#include <bit>
#include <cstring>

namespace leadline {
namespace {

static_assert(std::endian::native == std::endian::little, "arrays are stored as they lie in memory");

template <typename Items>
void writePart(PartStore& store, const char* name, const Items& items, const Progress& progress)
{
    progress.throwIfCancelled();
    store.write(name, std::as_bytes(std::span(items.data(), items.size())));
}

template <typename Item>
std::vector<Item> readArray(const PartStore& store, const char* name)
{
    const QByteArray bytes = store.read(name);
    std::vector<Item> items(bytes.size() / sizeof(Item));
    if (items.empty()) {
        throw std::runtime_error(std::string("empty part ") + name);
    }
    std::memcpy(items.data(), bytes.constData(), items.size() * sizeof(Item));
    return items;
}

/// Contours that do not make areas could not be read back, and the steps would be lost with them.
std::shared_ptr<const Chart> chartToStore(const Compilation& compilation)
{
    const bool isBroken = std::ranges::any_of(compilation.findings, [](const Finding& finding) {
        return finding.kind == FindingKind::BrokenArea || finding.kind == FindingKind::TouchingLines;
    });
    return isBroken && compilation.isVerified() ? trace(compilation.draft).chart : compilation.chart;
}

StoredChart toStored(const Compilation& compilation)
{
    const std::shared_ptr<const Chart> kept = chartToStore(compilation);
    const Chart& chart = *kept;
    const auto& simplification = compilation.draft.simplification;
    const Isobaths& isobaths = chart.isobaths;
    StoredChart stored{.reference = chart.reference,
                       .assumptions = chart.assumptions,
                       .coverage = *chart.coverage,
                       .bands = isobaths.bands,
                       .contours = isobaths.contours(),
                       .outlineBands = {},
                       .labels = chart.labels,
                       .log = chart.log,
                       .soundings = chart.soundings,
                       .land = chart.land,
                       .dredged = chart.dredged,
                       .surveyed = chart.surveyed == chart.coverage ? std::nullopt : std::optional(*chart.surveyed),
                       .simplification = simplification ? std::optional(*simplification) : std::nullopt};
    stored.isOnlyTraced = compilation.isOnlyTraced;
    stored.dangers = chart.dangers;
    stored.shore = chart.shore;
    stored.channels = chart.channels;
    stored.unsurveyed = chart.unsurveyed;
    const AreaLocator locator(isobaths);
    for (const Ring& ring : ringsOf(chart.coverage->polygons)) {
        stored.outlineBands.push_back(
            isobaths.areas[isobaths.edges[locator.edges().nearest(ring.front())->line].left].band);
    }
    return stored;
}

Chart fromStored(StoredChart stored, const ChartSettings& settings)
{
    requireSensibleSheet(stored.coverage.outline.bounds().grown(-stored.coverage.maxGapMetres), settings.scale);
    const auto coverage = std::make_shared<const Coverage>(std::move(stored.coverage));
    Isobaths isobaths = assembleIsobaths(stored.bands, std::move(stored.contours), *coverage, [&](Point corner) {
        return stored.outlineBands[coverage->outline.nearest(corner)->line];
    });
    return {settings.scale,
            stored.reference,
            stored.assumptions,
            coverage,
            std::move(isobaths),
            settings.safetyContourMetres,
            std::move(stored.labels),
            std::move(stored.log),
            std::move(stored.soundings),
            std::move(stored.land),
            std::move(stored.dredged),
            settings.confidence,
            stored.surveyed ? std::make_shared<const Coverage>(std::move(*stored.surveyed)) : coverage,
            std::move(stored.dangers),
            std::move(stored.shore),
            std::move(stored.channels),
            std::move(stored.unsurveyed)};
}

Surface readSurface(const PartStore& store)
{
    auto points = readArray<Point>(store, "surface.points");
    auto triangles = readArray<Triangle>(store, "surface.triangles");
    auto depths = readArray<double>(store, "surface.depths");
    auto measured = readArray<double>(store, "surface.measured");
    const auto isFinite = [](double value) { return std::isfinite(value); };
    if (depths.size() != points.size() || measured.size() != points.size() || !std::ranges::all_of(depths, isFinite) ||
        !std::ranges::all_of(measured, isFinite) ||
        !std::ranges::all_of(points, [](Point p) { return std::isfinite(p.x + p.y); }) ||
        !std::ranges::all_of(triangles,
                             [&](const Triangle& triangle) { return std::ranges::max(triangle) < points.size(); })) {
        throw std::runtime_error("bad surface");
    }
    return {std::make_shared<const Mesh>(std::move(points), std::move(triangles)), std::move(depths),
            std::make_shared<const std::vector<double>>(std::move(measured))};
}

} // namespace

bool isProjectFile(const QString& path)
{
    return path.endsWith(".leadline", Qt::CaseInsensitive);
}

void saveProject(const Compilation& compilation, const QString& path, const Progress& progress)
{
    progress.report(Text::tr("Saving the project"));
    Project project = compilation.draft.project;
    for (SurveyFile& file : project.sources.files) {
        file.path = QFileInfo(path).absoluteDir().relativeFilePath(file.path);
    }
    if (!project.backdrop.path.isEmpty()) {
        project.backdrop.path = QFileInfo(path).absoluteDir().relativeFilePath(project.backdrop.path);
    }
    const Surface& surface = *compilation.draft.surface;
    StagedOutput output(path);
    try {
        PartStore store = PartStore::create(output.path(), projectFormatVersion);
        writePart(store, "project.json", toJson(project), progress);
        writePart(store, "chart.json", toJson(toStored(compilation)), progress);
        writePart(store, "surface.points", surface.mesh->points(), progress);
        writePart(store, "surface.triangles", surface.mesh->triangles(), progress);
        writePart(store, "surface.depths", surface.depths, progress);
        writePart(store, "surface.measured", *surface.measured, progress);
        store.commit();
    } catch (const std::runtime_error& error) {
        output.fail(error.what());
    }
    output.commit();
}

Compilation compileOrTrace(const Draft& draft, const Compilation* earlier, const Progress& progress)
{
    try {
        return compile(draft, earlier, progress);
    } catch (const Cancelled&) {
        throw;
    } catch (const std::exception&) {
        Compilation traced = trace(draft, earlier, progress);
        traced.isOnlyTraced = true;
        return traced;
    }
}

Compilation readProject(const QString& path, const Progress& progress)
{
    progress.report(Text::tr("Opening the project"));
    if (!QFileInfo(path).isFile()) {
        throw InputError(Text::tr("There is no such file: %1").arg(path));
    }
    int version = 0;
    try {
        const PartStore store = PartStore::open(path);
        version = store.formatVersion();
        if (version >= 1 && version <= projectFormatVersion) {
            Draft draft{projectFromJson(store.read("project.json"), version), nullptr,
                        std::make_shared<const Surface>(readSurface(store))};
            for (SurveyFile& file : draft.project.sources.files) {
                file.path = QDir::cleanPath(QFileInfo(path).absoluteDir().absoluteFilePath(file.path));
            }
            if (QString& backdrop = draft.project.backdrop.path; !backdrop.isEmpty()) {
                backdrop = QDir::cleanPath(QFileInfo(path).absoluteDir().absoluteFilePath(backdrop));
            }
            StoredChart stored = chartFromJson(store.read("chart.json"));
            if (stored.simplification) {
                draft.simplification = std::make_shared<const SimplifyReport>(*stored.simplification);
            }
            const bool isOnlyTraced = stored.isOnlyTraced;
            Compilation saved = checked(
                draft, std::make_shared<const Chart>(fromStored(std::move(stored), draft.project.settings)), progress);
            saved.isOnlyTraced = isOnlyTraced;
            return saved;
        }
    } catch (const Cancelled&) {
        throw;
    } catch (const std::exception& error) {
        throw InputError(Text::tr("%1 is damaged or not a Leadline project (%2).").arg(path, error.what()));
    }
    if (version > projectFormatVersion) {
        throw InputError(
            Text::tr("%1 was saved by a newer version of Leadline, in format %2. This one reads format %3.")
                .arg(path, QString::number(version), QString::number(projectFormatVersion)));
    }
    throw InputError(Text::tr("%1 is damaged or not a Leadline project.").arg(path));
}

Compilation verified(const Compilation& saved, const Progress& progress)
{
    const Chart& chart = *saved.chart;
    Draft draft = saved.draft;
    const ReadSources read = readSavedSources(draft.project.sources, progress, chart.reference.crsWkt);
    draft.existing = read.existing;
    // The saved surface fills the saved coverage, which is fitted to its scale, and which another version of
    // Leadline may have drawn differently.
    auto survey = std::make_shared<Survey>(*read.survey);
    survey->unfitted = std::make_shared<const Coverage>(std::exchange(survey->coverage, *chart.surveyed));
    draft.survey = std::move(survey);
    // Relinking gives the files other names.
    const auto isListed = [&](const SurveyFile& file) {
        return std::ranges::count(draft.project.fileChecksums, QFileInfo(file.path).fileName(),
                                  &FileChecksum::fileName) > 0;
    };
    if (draft.project.hasFormat1Checksums || !std::ranges::all_of(draft.project.sources.files, isListed)) {
        takeChecksums(draft.project, progress);
    }
    return saved.isOnlyTraced ? compileOrTrace(draft, nullptr, progress) : checked(draft, saved.chart, progress);
}

OpenedProject openProject(const QString& path, const Progress& progress)
{
    const Compilation saved = readProject(path, progress);
    std::vector<SourceProblem> problems = findSourceProblems(saved.draft.project, progress);
    try {
        return {problems.empty() ? verified(saved, progress) : saved, problems};
    } catch (const ChoiceNeeded& choice) {
        // An older version read the source without asking. The work is still there to see, and to replay.
        const std::vector<SurveyFile>& files = saved.draft.project.sources.files;
        const auto file = std::ranges::find(files, choice.path(), &SurveyFile::path);
        return {saved,
                {{file != files.end() ? static_cast<std::size_t>(file - files.begin()) : 0, false, choice.message()}}};
    }
}

} // namespace leadline
