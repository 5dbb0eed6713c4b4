#include "ui/series/SeriesOverlay.h"

#include "core/exchange/ChartReader.h"
#include "core/io/Crs.h"
#include "core/series/IndexMap.h"
#include "ui/views/Surroundings.h"

namespace leadline {
namespace {

/// What of the open project the surroundings depend on.
struct OpenChart {
    QString path;
    Reference reference;
    Box bounds;
    double safetyContourMetres = 0;
};

Ring outlineIn(const Reprojection& fromDegrees, const Box& steps)
{
    const Box degrees = series::inDegrees(steps);
    Ring ring = subdivided(polygonOf(degrees).rings.front(), degrees.height() / 16);
    fromDegrees.apply(ring);
    return ring;
}

Surroundings surroundingsIn(SeriesState state, std::size_t grid, const OpenChart& chart, const Progress& progress)
{
    Surroundings around;
    std::optional<series::CellIndex> open;
    if (const QString folder = seriesFolderOf(chart.path); !folder.isEmpty()) {
        state =
            state.plan && QFileInfo(state.folder) == QFileInfo(folder) ? state : SeriesState::of(folder, {}, progress);
        open = state.plan->cellNamed(QFileInfo(chart.path).baseName());
    }
    if (!state.plan || chart.reference.crsWkt.isEmpty()) {
        return around;
    }
    const series::Plan& plan = *state.plan;
    const Reprojection fromDegrees(wgs84Wkt(), chart.reference.crsWkt);
    if (open) {
        grid = plan.cells()[*open].grid;
        around.outline = outlineIn(fromDegrees, plan.cells()[*open].box);
        for (const series::CellIndex cell : plan.neighboursOf(*open)) {
            const QString path = series::Folder(state.folder).cellFile(plan.cells()[cell].name);
            if (QFile::exists(path)) {
                const auto layers =
                    std::make_shared<const ChartLayers>(readChartLayers(path, &chart.reference, {}, progress));
                around.neighbours.push_back(
                    {outlineIn(fromDegrees, plan.cells()[cell].box), {layers, chart.safetyContourMetres}});
            }
        }
    }
    // The chart's CRS may not hold the far end of a coast.
    const std::vector<Point> centre = roughDegreesOf(chart.reference.crsWkt, std::array{chart.bounds.centre()});
    const double reach = 3 + distance(chart.bounds.min, chart.bounds.max) / 100'000;
    for (series::CellIndex cell = 0; cell < plan.cells().size() && !centre.empty(); ++cell) {
        const series::PlannedCell& own = plan.cells()[cell];
        const Point here = series::inSteps(centre.front());
        if (own.grid == grid && own.box.grown(reach * series::stepsPerDegree)
                                    .contains(here + series::turnTowards(here.x, own.box.centre().x))) {
            const series::CellState cellState = state.cells[cell].state;
            around.grid.push_back(
                {outlineIn(fromDegrees, own.box), own.name, nameOf(cellState), QColor(colourOf(cellState))});
        }
    }
    return around;
}

} // namespace

SeriesOverlay::SeriesOverlay(Document& document, ViewState& view, Files& files, QObject* parent)
    : QObject(parent), m_document(document), m_view(view), m_files(files)
{
    document.own(m_runner);
    connect(&document, &Document::closing, this, [this] { m_view.setSurroundings({}); });
    connect(&files, &Files::titleChanged, this, [this] {
        refresh();
        showPlace();
    });
    connect(&m_runner, &JobRunner::failed, &files, &Files::done);
}

void SeriesOverlay::showGrid(const SeriesState& state, std::size_t grid)
{
    m_state = state;
    m_grid = grid;
    refresh();
}

void SeriesOverlay::open(const QString& project, std::optional<Point> degrees)
{
    m_awaitedProject = project;
    m_awaitedDegrees = degrees;
    if (QFileInfo(m_files.projectPath()) == QFileInfo(project) && m_files.isAsOnDisk()) {
        showPlace();
    } else {
        m_files.open({project});
    }
}

void SeriesOverlay::showPlace()
{
    if (m_awaitedDegrees && m_document.isOpen() && QFileInfo(m_files.projectPath()) == QFileInfo(m_awaitedProject)) {
        const Chart& chart = *m_document.picture().compilation.chart;
        if (const auto place = RoughDegrees(chart.reference.crsWkt).positionOf(*std::exchange(m_awaitedDegrees, {}))) {
            m_view.focusOn(std::array{*place}, chart.scale);
        }
    }
}

void SeriesOverlay::refresh()
{
    if (!m_document.isOpen() || (!m_state.plan && seriesFolderOf(m_files.projectPath()).isEmpty())) {
        m_runner.cancel();
        m_view.setSurroundings({});
        return;
    }
    const Compilation& shown = m_document.picture().compilation;
    const OpenChart chart{m_files.projectPath(), shownReference(shown), shownBounds(shown),
                          m_document.settings().safetyContourMetres};
    m_runner.runNext([this, state = m_state, grid = m_grid, chart](const Progress& progress) {
        return [this, around = std::make_shared<const Surroundings>(surroundingsIn(state, grid, chart, progress))] {
            m_view.setSurroundings(around);
        };
    });
}

} // namespace leadline
