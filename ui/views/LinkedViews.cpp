#include "ui/views/LinkedViews.h"

#include <QScopedValueRollback>

namespace leadline {

LinkedViews::LinkedViews(Document& document, ViewState& view, QWidget* parent)
    : QSplitter(parent), m_chart(new ChartView(document, view))
{
    setChildrenCollapsible(false);
    addWidget(m_chart);
    if (auto scene = qEnvironmentVariableIsSet("LEADLINE_NO_OPENGL") ? nullptr : Scene::create()) {
        addWidget(m_scene = new SceneView(std::move(scene), document, view));
        setSizes({5500, 4500});
        connect(m_chart, &ChartView::viewportChanged, this, &LinkedViews::followChart);
        connect(m_scene, &SceneView::resized, this, &LinkedViews::followChart);
        connect(m_scene, &SceneView::navigated, this, &LinkedViews::followScene);
        connect(m_scene, &SceneView::cameraChanged, this, &LinkedViews::showFootprint);
        connect(&document, &Document::opened, this, &LinkedViews::followChart);
    }
}

void LinkedViews::setTool(Tool* tool)
{
    m_chart->input().setTool(tool);
    if (m_scene) {
        m_scene->input().setTool(tool);
    }
}

void LinkedViews::setLinked(bool linked)
{
    m_linked = linked;
    if (m_scene) {
        followChart();
    }
}

void LinkedViews::showScene(bool shown)
{
    if (m_scene) {
        m_scene->setVisible(shown);
        showFootprint();
    }
}

void LinkedViews::followChart()
{
    const Viewport& viewport = m_chart->viewport();
    m_scene->setChartBounds(viewport.bounds());
    if (!m_chart->fitted().isEmpty() && m_linked) {
        m_scene->fitGround(m_chart->fitted());
    } else if (m_linked && !m_following) {
        m_scene->lookAt(viewport.centre, viewport.metresPerPixel);
    }
}

void LinkedViews::followScene()
{
    const QScopedValueRollback following(m_following, true);
    if (m_linked) {
        m_chart->setViewport(m_scene->camera().focus, m_scene->metresPerPixel());
    }
}

void LinkedViews::showFootprint()
{
    m_chart->setFootprint(m_scene->isHidden() ? Ring{} : m_scene->camera().footprint());
}

} // namespace leadline
