#include "ui/document/FeatureSelection.h"

#include "core/project/Features.h"

namespace leadline {

FeatureSelection::FeatureSelection(Document& document, ViewState& view, QObject* parent)
    : QObject(parent), m_document(document), m_view(view)
{
    connect(&document, &Document::pictureChanged, this, &FeatureSelection::rebuild);
    document.own(m_runner);
    connect(&document, &Document::opened, this, [this] {
        m_requested.reset();
        select({});
        m_built.reset();
        mark();
        Q_EMIT treeChanged();
    });
}

bool FeatureSelection::isCurrent() const
{
    return m_built && m_document.isFinished() && m_built->chart == m_document.committed().compilation.chart;
}

void FeatureSelection::rebuild()
{
    const Compilation& compilation = m_document.committed().compilation;
    if (!m_document.isFinished() || !compilation.isVerified() ||
        std::exchange(m_requested, compilation.chart) == compilation.chart) {
        return;
    }
    m_runner.replace([this, chart = compilation.chart, draft = compilation.draft](const Progress& progress) {
        auto built = std::make_shared<const Built>(
            Built{chart, featureTreeOf(draft, *chart, progress), AreaLocator(chart->isobaths)});
        return [this, built] {
            select({});
            m_built = built;
            Q_EMIT treeChanged();
            select(std::exchange(m_selectsResult, false) ? resultsOfOperator() : std::vector<std::size_t>{});
        };
    });
}

std::vector<std::size_t> FeatureSelection::resultsOfOperator() const
{
    const std::vector<Step>& steps = m_document.committed().compilation.draft.project.steps;
    const auto* byHand = steps.empty() ? nullptr : std::get_if<FeatureStep>(&steps.back());
    std::vector<std::size_t> features;
    for (const AreaId area : byHand ? areasHolding(byHand->ground, m_built->chart->isobaths) : std::vector<AreaId>{}) {
        features.push_back(m_built->tree.featureOfArea[area]);
    }
    return features;
}

void FeatureSelection::showChannels(bool shown)
{
    m_showsChannels = shown;
    mark();
}

void FeatureSelection::mark()
{
    const QColor magenta = Palette::of(Lighting::Day).magenta;
    Marks marks;
    for (const std::size_t id : m_selected) {
        if (const auto boundary = m_built->tree.features[id].boundary) {
            marks.lines.push_back({m_built->chart->isobaths.edges[*boundary].points, magenta});
        }
    }
    for (std::size_t id = 0; id < channels().size(); ++id) {
        const Channel& channel = channels()[id];
        if (std::ranges::count(m_selectedChannels, id) > 0) {
            marks.lines.push_back({channel.centreLine, magenta});
            marks.spots.push_back({channel.sill, Marks::Symbol::Diamond, magenta});
        } else if (m_showsChannels && !channel.isInner) {
            marks.lines.push_back({channel.centreLine, magenta, Qt::DotLine});
        }
    }
    m_view.setMarks(ViewState::Owner::Features, std::move(marks));
}

void FeatureSelection::select(std::vector<std::size_t> features, std::vector<std::size_t> channels)
{
    m_selected = std::move(features);
    m_selectedChannels = std::move(channels);
    mark();
    Q_EMIT selectionChanged();
}

std::optional<std::size_t> FeatureSelection::channelAt(Point point) const
{
    for (std::size_t id = 0; m_showsChannels && id < channels().size(); ++id) {
        const double reachMetres = m_built->chart->scale.metres(laneHalfWidthMm);
        if (std::ranges::any_of(channels()[id].centreLine, [&](Point p) { return distance(p, point) < reachMetres; })) {
            return id;
        }
    }
    return std::nullopt;
}

void FeatureSelection::selectAt(Point point, bool toggles)
{
    if (const auto channel = channelAt(point); channel && !toggles) {
        select({}, {*channel});
        return;
    }
    const AreaId area = m_built ? m_built->locator.areaAt(point) : noArea;
    std::vector<std::size_t> features = toggles ? m_selected : std::vector<std::size_t>{};
    if (area != noArea) {
        const std::size_t id = m_built->tree.featureOfArea[area];
        if (std::erase(features, id) == 0 && m_built->tree.features[id].boundary) {
            features.push_back(id);
        }
    }
    select(std::move(features));
}

void FeatureSelection::apply(FeatureOperator op)
{
    if (!m_built) {
        return;
    }
    m_selectsResult = op == FeatureOperator::Aggregate;
    m_document.edit(describe(FeatureStep{op, {}}),
                    [op, built = m_built, features = m_selected](Draft draft, const Progress& progress) {
                        const FeatureStep step = stepByHand(op, features, built->tree, draft, *built->chart);
                        return withStep(std::move(draft), step, progress);
                    });
}

} // namespace leadline
