#include "core/project/Dangers.h"

#include "core/base/LocalNumber.h"
#include "core/base/Text.h"
#include "core/checks/DangerCheck.h"
#include "core/exchange/DangerReader.h"

namespace leadline {
namespace {

/// The part of the map whose charted dangers and shore belong on the draft's chart.
Box reachOfChart(const Draft& draft)
{
    if (draft.measured() == nullptr) {
        return Box::everything();
    }
    return draft.survey->sheet.value_or(draft.survey->coverage.outline.bounds());
}

Point firstPositionOf(const Danger& danger)
{
    return danger.footprint.runs.front().front();
}

/// Less is graver. CATWRK 1 is a wreck that is no danger to shipping.
auto gravityOf(const Danger& danger)
{
    const Point place = firstPositionOf(danger);
    return std::tuple(danger.depthMetres.value_or(0), danger.attributes.value("CATWRK") == "1", place.y, place.x,
                      &danger);
}

bool mayMerge(const Danger& a, const Danger& b)
{
    return a.kind == b.kind && a.footprint.kind == Footprint::Kind::Point &&
           b.footprint.kind == Footprint::Kind::Point && a.depthMetres.has_value() == b.depthMetres.has_value() &&
           (a.depthMetres || a.waterLevel == b.waterLevel);
}

std::vector<Finding> describeChangedDangers(std::span<const Danger> known, const Chart& chart)
{
    std::vector<Finding> findings;
    const DangerIndex index(known);
    for (const Danger& danger : chart.dangers) {
        if (!danger.merged.empty()) {
            Finding& finding =
                findings.emplace_back(Finding{FindingKind::MergedDangers,
                                              {firstPositionOf(danger)},
                                              Text::tr("%1: stands for others too, none shoaler (dangers: %2)")
                                                  .arg(describe(danger))
                                                  .arg(danger.merged.size()),
                                              static_cast<double>(danger.merged.size())});
            finding.places.insert(finding.places.end(), danger.merged.begin(), danger.merged.end());
        }
        const std::vector<const Danger*> there = index.near(firstPositionOf(danger), 1e-6);
        const auto isSame = [&](const Danger* other) {
            return other->kind == danger.kind && other->footprint == danger.footprint;
        };
        const auto asItCame = std::ranges::find_if(there, isSame);
        if (asItCame != there.end() && std::ranges::none_of(there, [&](const Danger* other) {
                return isSame(other) && other->depthMetres == danger.depthMetres;
            })) {
            findings.push_back({.kind = FindingKind::UnsafeDanger,
                                .places = {danger.footprint.anchor()},
                                .message = Text::tr("%1: charted at the %2 m that the survey measured on it")
                                               .arg(describe(**asItCame), localNumber(danger.depthMetres.value_or(0))),
                                .lesserSeverity = Severity::Notice});
        }
    }
    return findings;
}

} // namespace

DangerStep dangersFrom(const QString& path, const Draft& draft, const Progress& progress)
{
    const Box reach =
        draft.survey->coverage.outline.bounds().grown(draft.project.settings.scale.metres(dangerRadiusMm));
    ReadDangers read = readDangers(path, draft.survey->reference, reach, progress);
    return {std::move(read.dangers), std::move(read.notes)};
}

DisproveStep disproofOf(const Danger& danger, const QString& note)
{
    return {acronymOf(danger.kind), firstPositionOf(danger), note};
}

bool disproves(const DisproveStep& step, const Danger& danger)
{
    // A cell holds positions to about a centimetre.
    return distance(step.place, firstPositionOf(danger)) < 0.02 && step.danger == acronymOf(danger.kind);
}

std::vector<Danger> knownDangers(const Draft& draft)
{
    std::vector<Danger> dangers;
    if (draft.existing) {
        std::ranges::copy_if(draft.existing->dangers, std::back_inserter(dangers),
                             [reach = reachOfChart(draft)](const Danger& danger) {
                                 return reach.intersects(danger.footprint.bounds());
                             });
    }
    const Box extent = draft.project.sources.extent.value_or(Box::everything());
    for (const Step& step : draft.project.steps) {
        if (const auto* added = std::get_if<DangerStep>(&step)) {
            std::ranges::copy_if(added->dangers, std::back_inserter(dangers),
                                 [&](const Danger& danger) { return extent.intersects(danger.footprint.bounds()); });
        } else if (const auto* disproof = std::get_if<DisproveStep>(&step)) {
            std::erase_if(dangers, [&](const Danger& danger) { return disproves(*disproof, danger); });
        }
    }
    return dangers;
}

std::vector<Danger> mergedDangers(std::vector<Danger> dangers, ChartScale scale)
{
    const DangerIndex index(dangers);
    const auto graverAround = [&](const Danger& danger) {
        std::vector<const Danger*> around = index.near(firstPositionOf(danger), scale.metres(0.9 * dangerRadiusMm));
        std::erase_if(around, [&](const Danger* other) {
            return !mayMerge(danger, *other) || gravityOf(*other) >= gravityOf(danger);
        });
        return around;
    };
    std::vector<bool> isMerged(dangers.size());
    for (std::size_t id = 0; id < dangers.size(); ++id) {
        // Only into one that stays whatever becomes of the others, so that no chain runs across the chart.
        std::vector<const Danger*> staying = graverAround(dangers[id]);
        std::erase_if(staying, [&](const Danger* other) { return !graverAround(*other).empty(); });
        if (!staying.empty()) {
            const Danger* gravest =
                std::ranges::min(staying, {}, [](const Danger* other) { return gravityOf(*other); });
            dangers[gravest - dangers.data()].merged.push_back(firstPositionOf(dangers[id]));
            isMerged[id] = true;
        }
    }
    std::vector<Danger> kept;
    for (std::size_t id = 0; id < dangers.size(); ++id) {
        if (!isMerged[id]) {
            kept.push_back(std::move(dangers[id]));
        }
    }
    return kept;
}

std::vector<Danger> chartedDangers(const Draft& draft, const Progress& progress)
{
    const ChartSettings& settings = draft.project.settings;
    std::vector<Danger> dangers = knownDangers(draft);
    for (Danger& danger : dangers) {
        const auto measured = danger.depthMetres && draft.measured()
                                  ? leastDepthOn(danger, *draft.survey, settings.scale, progress)
                                  : std::nullopt;
        if (measured && *measured + depthNoiseMetres < *danger.depthMetres) {
            danger.depthMetres = chartedDepth(*measured, settings.rounding);
            danger.waterLevel = *danger.depthMetres <= 0 ? waterLevelAt(danger.depthMetres) : danger.waterLevel;
        }
    }
    // What the existing chart's maker found room for at this scale stays.
    const bool merges =
        settings.generalise && !(draft.existing && settings.scale.denominator <= draft.existing->scale.denominator);
    return merges ? mergedDangers(std::move(dangers), settings.scale) : dangers;
}

void flagShoalerDangers(Chart& chart, const AreaLocator& locator)
{
    const Isobaths& isobaths = chart.isobaths;
    for (Danger& danger : chart.dangers) {
        if (!danger.depthMetres) {
            continue;
        }
        const Point place = danger.footprint.anchor();
        const AreaId area = locator.areaAt(place);
        double promised = area == noArea ? -infinity : isobaths.bands.leastMetres(isobaths.areas[area].band);
        for (const DredgedArea& dredged : chart.dredged) {
            if (Footprint{Footprint::Kind::Area, dredged.polygon.rings}.distanceTo(place) == 0) {
                promised = std::max(promised, dredged.leastMetres);
            }
        }
        if (*danger.depthMetres + depthNoiseMetres < promised) {
            danger.attributes["EXPSOU"] = "2";
        } else {
            danger.attributes.remove("EXPSOU");
        }
    }
}

std::vector<PlainFeature> chartedShore(const Draft& draft)
{
    std::vector<PlainFeature> shore;
    if (draft.existing) {
        std::ranges::copy_if(draft.existing->shore, std::back_inserter(shore),
                             [reach = reachOfChart(draft)](const PlainFeature& feature) {
                                 const Box bounds = feature.footprint.bounds();
                                 return reach.contains(bounds.min) && reach.contains(bounds.max);
                             });
    }
    return shore;
}

std::shared_ptr<const Symbols> symbolsOf(std::span<const Danger> dangers, ChartScale scale)
{
    std::vector<Point> positions;
    for (const Danger& danger : dangers) {
        if (danger.hasSymbol()) {
            positions.push_back(danger.footprint.anchor());
        }
    }
    return positions.empty() ? nullptr : std::make_shared<const Symbols>(positions, dangerRadiusMm + 0.5, scale);
}

Selection clearOfDangers(Selection selection, const ScaledSoundings& source, std::span<const Danger> dangers)
{
    std::vector<Point> positions;
    std::vector<double> depths;
    for (const Danger& danger : dangers) {
        if (danger.depthMetres) {
            positions.push_back(danger.footprint.anchor());
            depths.push_back(*danger.depthMetres);
        }
    }
    const Symbols symbols(positions, dangerRadiusMm + 0.5, source.scale);
    std::erase_if(selection, [&](Pick pick) {
        bool isSpokenFor = false;
        symbols.forTouched(Figure(source.charted(pick.id)), source.at(pick.id), [&](std::size_t danger) {
            isSpokenFor = isSpokenFor || depths[danger] <= source.depth(pick.id) + depthNoiseMetres;
        });
        return isSpokenFor;
    });
    return selection;
}

std::vector<Finding> reviewDangers(const Draft& draft, const Chart& chart)
{
    const std::vector<Danger> known = knownDangers(draft);
    std::vector<Finding> findings = describeChangedDangers(known, chart);
    // Depth areas matter only once a danger is missing, which spares a drag the cost of copying them.
    if (!findLostDangers(known, {.scale = chart.scale, .reference = {}, .dangers = chart.dangers}).empty()) {
        std::ranges::move(findLostDangers(known, layersOf(chart)), std::back_inserter(findings));
    }
    for (const Step& step : draft.project.steps) {
        if (const auto* disproof = std::get_if<DisproveStep>(&step)) {
            findings.push_back(
                {FindingKind::DisprovedDanger, {disproof->place}, Text::tr("Disproved: %1").arg(disproof->note)});
        }
    }
    return findings;
}

} // namespace leadline
