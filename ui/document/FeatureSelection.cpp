#include "ui/document/FeatureSelection.h"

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
    m_runner.replace([this, chart = compilation.chart, survey = compilation.draft.survey](const Progress& progress) {
        auto built = std::make_shared<const Built>(
            Built{chart, buildFeatureTree(chart->isobaths, survey->soundings, progress), AreaLocator(chart->isobaths)});
        return [this, built] {
            select({});
            m_built = built;
            Q_EMIT treeChanged();
        };
    });
}

void FeatureSelection::select(std::vector<std::size_t> features)
{
    m_selected = std::move(features);
    Marks marks;
    for (const std::size_t id : m_selected) {
        if (const auto boundary = m_built->tree.features[id].boundary) {
            marks.lines.push_back(
                {m_built->chart->isobaths.edges[*boundary].points, Palette::of(Lighting::Day).magenta});
        }
    }
    m_view.setMarks(ViewState::Owner::Features, std::move(marks));
    Q_EMIT selectionChanged();
}

void FeatureSelection::selectAt(Point point, bool toggles)
{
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
    m_document.edit(describe(FeatureStep{op, {}}),
                    [op, built = m_built, features = m_selected](Draft draft, const Progress& progress) {
                        const ChartSettings& settings = draft.project.settings;
                        const FeatureStep step{op, applyByHand(op, features, built->tree, built->chart->isobaths,
                                                               {settings.legibility, settings.scale})};
                        return withStep(std::move(draft), step, progress);
                    });
}

} // namespace leadline
