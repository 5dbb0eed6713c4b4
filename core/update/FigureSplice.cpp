#include "core/update/FigureSplice.h"

#include "core/exchange/S57Writer.h"

namespace leadline {

namespace {

/// Rounding to the cell's steps must not bring two figures together.
constexpr double clearMm = 0.1;

bool isContourLevel(const UpdateOptions& options, std::optional<double> depthMetres)
{
    return depthMetres && std::ranges::binary_search(options.levelsMetres, *depthMetres);
}

void lowerToSurvey(CellFeature& feature, const Polygons& polygons, const Survey& survey, const UpdateReach& reach,
                   const UpdateOptions& options, const Progress& progress)
{
    const SegmentIndex outline(polygons);
    const double stated = *feature.attributes.number("DRVAL1");
    // Anything shoaler than the level above has an area of its own.
    const auto above = std::ranges::upper_bound(options.levelsMetres, stated);
    const double floor = above == options.levelsMetres.begin() ? -infinity : *std::prev(above);
    double least = stated;
    survey.forEachPart(outline.bounds(), progress, [&](const Soundings& part) {
        part.forEachIn(outline.bounds(), [&](SoundingId id) {
            const Point at = part.positions()[id];
            if (part.depths()[id] < least - depthNoiseMetres && least > floor && reach.holds(at) &&
                (outline.encloses(at) || outline.nearest(at, onePlaceMetres) != nullptr)) {
                least = std::max(floor, chartedDepth(part.depths()[id], options.rounding));
            }
        });
    });
    if (least < stated) {
        feature.attributes.setNumber("DRVAL1", least);
    }
}

/// As most of the chart's own soundings are shown.
std::optional<double> usualSmallestScale(const Cell& cell)
{
    std::map<std::optional<double>, std::size_t> counts{{std::nullopt, 0}};
    for (const CellFeature& feature : cell.features) {
        for (const SpatialLink& link :
             feature.objectClass == ObjectClass::Soundg ? std::span(feature.links) : std::span<const SpatialLink>()) {
            counts[feature.attributes.number("SCAMIN")] += cell.spatials.at(link.target).vertices.size();
        }
    }
    return std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })->first;
}

} // namespace

ThinnedFigures thinTogether(const LayerIndex& chart, const UpdateBasis& basis, std::vector<ChartedSounding> fresh)
{
    const ChartScale scale = chart.layers.scale;
    std::erase_if(fresh, [&](const ChartedSounding& figure) {
        return chart.areaAt(figure.position) == nullptr && !chart.withoutDepths.covers(figure.position);
    });
    struct Entry {
        ChartedSounding figure;
        bool isNew;
    };
    std::vector<Entry> entries;
    entries.reserve(basis.retained.size() + fresh.size());
    for (const ChartedSounding& figure : basis.retained) {
        entries.push_back({figure, false});
    }
    for (const ChartedSounding& figure : fresh) {
        entries.push_back({figure, true});
    }
    std::ranges::stable_sort(entries, {}, [](const Entry& entry) { return entry.figure.chartedMetres; });

    ThinnedFigures result{{}, {}, basis.replacedFigures};
    const double reach = scale.metres(2 * figureReachMm);
    std::multimap<double, const Entry*> byEasting;
    for (const Entry& entry : entries) {
        const Point at = entry.figure.position;
        const Figure figure(entry.figure.chartedMetres);
        const auto collides = [&](const auto& placed) {
            const Entry& other = *placed.second;
            const Point offset = other.figure.position - at;
            return (entry.isNew || other.isNew) && std::abs(offset.y) < reach &&
                   figure.meets(Figure(other.figure.chartedMetres), offset * scale.millimetres(1), clearMm);
        };
        if (std::none_of(byEasting.lower_bound(at.x - reach), byEasting.upper_bound(at.x + reach), collides)) {
            byEasting.emplace(at.x, &entry);
            (entry.isNew ? result.fresh : result.old).push_back(entry.figure);
        } else if (!entry.isNew) {
            result.removed.push_back(at);
        }
    }
    return result;
}

void fitDepthRanges(CellEditor& editor, const LayerIndex& chart, const Survey& survey, const UpdateBasis& basis,
                    const UpdateOptions& options, ThinnedFigures& figures, const Progress& progress)
{
    const ChartScale scale = chart.layers.scale;
    const UpdateReach reach(basis, scale);
    std::vector<std::size_t> features;
    Polygons polygons;
    for (const std::size_t place :
         editor.featuresIn(survey.coverage.outline.bounds().grown(scale.metres(2 * seamReachMm)), Primitive::Area,
                           {ClassRole::DepthArea, ClassRole::DredgedArea})) {
        CellFeature& feature = editor.cell().features[place];
        const Polygons own = editor.polygonsInMetres(feature);
        if (const auto least = feature.attributes.number("DRVAL1");
            least && !isContourLevel(options, least) && feature.objectClass == ObjectClass::Depare) {
            lowerToSurvey(feature, own, survey, reach, options, progress);
        }
        polygons.insert(polygons.end(), own.begin(), own.end());
        features.resize(polygons.size(), place);
    }
    const PolygonIndex index(polygons);
    const auto fits = [&](const ChartedSounding& figure, bool isNew) {
        const std::vector<std::size_t> found = index.at(figure.position);
        if (found.empty()) {
            return !isNew;
        }
        CellFeature& feature = editor.cell().features[features[found.front()]];
        const std::optional<double> least = feature.attributes.number("DRVAL1");
        const std::optional<double> greatest = feature.attributes.number("DRVAL2");
        const AreaFeature* before = chart.areaAt(figure.position);
        if (feature.objectClass == ObjectClass::Drgare) {
            return !isNew;
        }
        if (!isNew && (before == nullptr || (before->leastMetres == least && before->greatestMetres == greatest))) {
            return true;
        }
        if (!isContourLevel(options, least) && figure.chartedMetres < least) {
            feature.attributes.setNumber("DRVAL1", figure.chartedMetres);
        }
        if (!greatest || figure.chartedMetres <= *greatest + depthNoiseMetres) {
            return true;
        }
        const auto next = std::ranges::lower_bound(options.levelsMetres, *greatest);
        if (next == options.levelsMetres.end() || figure.chartedMetres <= *next) {
            feature.attributes.setNumber("DRVAL2", next == options.levelsMetres.end() ? figure.chartedMetres : *next);
            return true;
        }
        // An old figure that was deeper than its area is its maker's matter.
        return !isNew && before->greatestMetres && figure.chartedMetres > *before->greatestMetres;
    };
    std::erase_if(figures.fresh, [&](const ChartedSounding& figure) { return !fits(figure, true); });
    std::erase_if(figures.old, [&](const ChartedSounding& figure) {
        const bool goes = !fits(figure, false);
        if (goes) {
            figures.removed.push_back(figure.position);
        }
        return goes;
    });
}

void spliceFigures(CellEditor& editor, const ThinnedFigures& figures, const QString& surveyEnd)
{
    Cell& cell = editor.cell();
    CellFeature fresh{ObjectClass::Soundg, Primitive::Point};
    if (const std::optional<double> scale = usualSmallestScale(cell)) {
        fresh.attributes.setNumber("SCAMIN", scale);
    }
    if (!surveyEnd.isEmpty()) {
        fresh.attributes.set("SORDAT", surveyEnd);
    }

    std::set<CellVertex> removed;
    for (const Point place : figures.removed) {
        removed.insert(editor.vertexAt(place));
    }
    for (std::size_t place = 0; place < cell.features.size(); ++place) {
        CellFeature& feature = cell.features[place];
        if (feature.objectClass != ObjectClass::Soundg || feature.links.empty()) {
            continue;
        }
        std::erase_if(feature.links, [&](const SpatialLink& link) {
            std::vector<CellVertex>& vertices = cell.spatials.at(link.target).vertices;
            std::erase_if(vertices, [&](CellVertex vertex) { return removed.contains({vertex.x, vertex.y}); });
            return vertices.empty();
        });
        if (feature.links.empty()) {
            editor.remove(place);
        }
    }

    constexpr std::size_t mostPerNode = 4000;
    for (std::span rest = figures.fresh; !rest.empty();) {
        const auto part = rest.first(std::min(rest.size(), mostPerNode));
        Spatial node{.hasDepths = true};
        for (const ChartedSounding& figure : part) {
            node.vertices.emplace_back(editor.vertexAt(figure.position)).depth =
                depthStepsOf(cell.header, figure.chartedMetres);
        }
        fresh.links = {{cell.add(SpatialKind::IsolatedNode, std::move(node))}};
        editor.add(fresh);
        rest = rest.subspan(part.size());
    }
}

} // namespace leadline
