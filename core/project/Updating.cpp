#include "core/project/Updating.h"

#include "core/base/LocalNumber.h"
#include "core/base/Text.h"
#include "core/cell/Cell.h"
#include "core/checks/Places.h"
#include "core/project/Dangers.h"

#include <QDate>
#include <QFileInfo>
#include <QRegularExpression>

namespace leadline {

namespace {

std::vector<double> inOrder(std::vector<double> levels)
{
    std::ranges::sort(levels);
    levels.erase(std::unique(levels.begin(), levels.end()), levels.end());
    return levels;
}

void addEditsTo(UpdateOptions& options, std::span<const Step> steps)
{
    for (const Step& step : steps) {
        if (const auto* added = std::get_if<DangerStep>(&step)) {
            std::ranges::copy(added->dangers, std::back_inserter(options.newDangers));
        } else if (const auto* disproof = std::get_if<DisproveStep>(&step)) {
            std::erase_if(options.newDangers, [&](const Danger& danger) { return disproves(*disproof, danger); });
            options.disproofs.push_back({disproof->danger, disproof->place, disproof->note});
        } else if (const auto* byHand = std::get_if<SoundingStep>(&step)) {
            for (const SoundingEdit& edit : byHand->edits) {
                const Disproof removal{"SOUNDG", edit.position};
                std::erase(options.disproofs, removal);
                if (!edit.shown) {
                    options.disproofs.push_back(removal);
                }
            }
        }
    }
}

/// The checks of the new edition do not see these.
bool isAboutTheMaking(const Finding& finding)
{
    using enum FindingKind;
    return std::ranges::count(std::array{SurfaceTooDeep, RemovedShoal, UnresolvedConflict, ClosedChannel, StraySounding,
                                         DisprovedDanger},
                              finding.kind) > 0;
}

} // namespace

QString parseChartDate(const QString& text)
{
    static const QRegularExpression form("\\A([0-9]{4})(?:-?([0-9]{2})(?:-?([0-9]{2}))?)?\\z");
    const QRegularExpressionMatch parts = form.match(text);
    const auto number = [&](int part) { return parts.hasCaptured(part) ? parts.captured(part).toInt() : 1; };
    if (!text.isEmpty() && (!parts.hasMatch() || !QDate::isValid(number(1), number(2), number(3)))) {
        throw InputError(
            Text::tr("\"%1\" is not a date. Give it as year, month and day, such as 2024-05-31.").arg(text));
    }
    return QString(text).remove('-');
}

std::optional<DisproveStep> disproofAt(const ChartLayers& existing, Point place, const QString& note)
{
    std::optional<DisproveStep> found;
    double nearest = existing.scale.metres(dangerRadiusMm);
    for (const Danger& danger : existing.dangers) {
        if (const double away = danger.footprint.distanceTo(place); away < nearest) {
            nearest = away;
            found = disproofOf(danger, note);
        }
    }
    for (const ChartedSounding& figure : existing.soundings) {
        if (const double away = distance(figure.position, place); away < nearest) {
            nearest = away;
            found = DisproveStep{"SOUNDG", figure.position, note};
        }
    }
    const auto driesThere = [&](const AreaFeature& area) {
        return dries(area) && Footprint{Footprint::Kind::Area, area.polygon.rings}.distanceTo(place) == 0;
    };
    return !found && std::ranges::any_of(existing.areas, driesThere) ? DisproveStep{"DEPARE", place, note} : found;
}

ChartSettings settingsForUpdate(ChartSettings settings, const ChartLayers& existing)
{
    settings.scale = existing.scale;
    settings.updatesExisting = true;
    settings.showsExisting = false;
    double leastMetres = infinity;
    for (const AreaFeature& area : existing.areas) {
        leastMetres = std::min(leastMetres, area.leastMetres.value_or(infinity));
    }
    std::vector<double>& levels = settings.levelsMetres;
    std::ranges::copy(levelsOf(existing), std::back_inserter(levels));
    std::ranges::copy_if(defaultLevelsMetres(existing.scale), std::back_inserter(levels),
                         [&](double level) { return level <= leastMetres; });
    levels.push_back(0);
    levels = inOrder(levels);
    return settings;
}

bool isUpdate(const Draft& draft)
{
    const ChartSettings& settings = draft.project.settings;
    return settings.updatesExisting && !settings.showsExisting && draft.existing && draft.measured();
}

UpdateOptions updateOptionsOf(const Draft& draft)
{
    const ChartSettings& settings = draft.project.settings;
    if (settings.scale != draft.existing->scale) {
        throw InputError(Text::tr("An update is made at the chart's own scale, 1:%1.")
                             .arg(localNumber(draft.existing->scale.denominator)));
    }
    ChartSettings chosen = settings;
    chosen.levelsMetres = settings.chosenLevelsMetres();
    UpdateOptions options{.replacement = settings.replacement,
                          .levelsMetres = settingsForUpdate(chosen, *draft.existing).levelsMetres,
                          .rounding = settings.rounding,
                          .legibility = settings.legibility,
                          .confidence = settings.confidence,
                          .surveyStart = parseChartDate(settings.surveyStart),
                          .surveyEnd = parseChartDate(settings.surveyEnd),
                          .issueDate = parseChartDate(settings.issueDate),
                          .thresholds = settings.dangerThresholds,
                          .onlyDangers = settings.onlyDangers};
    if (!options.surveyEnd.isEmpty() && options.surveyStart.left(options.surveyEnd.size()) > options.surveyEnd) {
        throw InputError(Text::tr("The survey ends before it starts."));
    }
    if (const auto& cell = draft.existing->cell;
        !options.issueDate.isEmpty() &&
        (options.issueDate.size() < 8 || (cell && options.issueDate < cell->header.issueDate))) {
        throw InputError(
            Text::tr("The date of issue needs its day, and must not be before that of the existing chart."));
    }
    QStringList names;
    for (const SurveyFile& file : draft.project.sources.files) {
        if (!file.options.isChart) {
            names << QFileInfo(file.path).completeBaseName();
            options.hasDatumOffset = options.hasDatumOffset || file.options.datumOffsetMetres != 0;
        }
    }
    options.surveyName = names.join(", ");
    addEditsTo(options, draft.project.steps);
    return options;
}

std::shared_ptr<const DraftBasis> updateBasisOf(const Draft& draft, std::shared_ptr<const DraftBasis> earlier,
                                                const Progress& progress)
{
    if (!isUpdate(draft)) {
        return nullptr;
    }
    const UpdateOptions options = updateOptionsOf(draft);
    if (earlier && earlier->existing == draft.existing && earlier->survey == draft.survey &&
        earlier->options == options) {
        return earlier;
    }
    return std::make_shared<const DraftBasis>(DraftBasis{
        draft.existing, draft.survey, options, compareForUpdate(*draft.existing, *draft.survey, options, progress)});
}

void applyUpdate(Compilation& compilation, const DraftBasis& basis, const Progress& progress)
{
    compilation.updated = std::make_shared<const UpdatedChart>(updateChart(
        *basis.existing, layersOf(*compilation.chart), *basis.survey, basis.basis, basis.options, progress));
    const UpdateReach reach(basis.basis, basis.existing->scale);
    std::erase_if(compilation.findings, [&](const Finding& finding) {
        return !isAboutTheMaking(finding) ||
               (finding.kind != FindingKind::DisprovedDanger && !reach.holds(finding.places.front()));
    });
    append(compilation.findings, compilation.updated->findings);
    sortBySeverity(compilation.findings);
    compilation.violations = compilation.updated->violations;
}

} // namespace leadline
