#include "core/series/Plan.h"

#include "core/base/Text.h"
#include "core/project/Sources.h"
#include "core/series/Scanning.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QSet>

namespace leadline::series {
namespace {

void requireUsable(const Request& request)
{
    const ChartSettings& settings = request.model.settings;
    if (request.model.sources.files.empty()) {
        throw InputError(Text::tr("A series needs survey files with a CRS."));
    }
    if (!QRegularExpression("\\A[A-Za-z0-9]{2}\\z").match(settings.producerCode).hasMatch()) {
        throw InputError(Text::tr("\"%1\" is not a producer code: give two letters or digits, such as AA.")
                             .arg(settings.producerCode));
    }
    if (request.grids.size() > 1 && !settings.generalise) {
        throw InputError(Text::tr("A series of several scales needs generalising, which makes them consistent."));
    }
    const DepthBands refusesBadLevels(settings.levelsMetres, 0, 1);
}

/// Its jobs may start in any folder.
void makePathsAbsolute(Request& request)
{
    SurveySources& sources = request.model.sources;
    for (SurveyFile& file : sources.files) {
        file.path = QFileInfo(file.path).absoluteFilePath();
    }
    for (QString* path :
         {&sources.landFile, &sources.waterFile, &request.dredgedFile, &request.protectedFile, &request.dangersFile}) {
        if (!path->isEmpty()) {
            if (!QFileInfo::exists(*path)) {
                throw InputError(Text::tr("There is no such file: %1").arg(*path));
            }
            *path = QFileInfo(*path).absoluteFilePath();
        }
    }
}

/// Tiles are read one at a time, and one that lies wholly above datum must not be turned into water.
void requireOneSense(std::span<const SurveyFile> files, std::span<const Scan> scans)
{
    QHash<QString, std::size_t> firstOfType;
    for (std::size_t i = 0; i < files.size(); ++i) {
        if (!scans[i].isSenseAssumed) {
            continue;
        }
        const QString type = QFileInfo(files[i].path).suffix().toLower();
        const std::size_t first = *firstOfType.insert(type, firstOfType.value(type, i));
        if (scans[first].sense != scans[i].sense) {
            throw ChoiceNeeded(
                ChoiceNeeded::Topic::Sense, files[i].path,
                Text::tr("The values of %1 and %2 have opposite signs, and nothing says which is under water.")
                    .arg(QFileInfo(files[first].path).fileName(), QFileInfo(files[i].path).fileName()));
        }
    }
}

} // namespace

Plan::Plan(Request request, std::vector<Scan> scans, QDate issueDate)
    : m_request(std::move(request)), m_scans(std::move(scans)), m_issueDate(issueDate)
{
    std::map<std::pair<std::size_t, GridPlace>, PlannedCell> near;
    for (std::size_t source = 0; source < m_scans.size(); ++source) {
        for (const auto& [where, share] : m_scans[source].shares) {
            near[where].sounded |= share.sounded;
            near[where].sources.push_back(source);
        }
        m_leastMetres = std::min(m_leastMetres, std::floor(m_scans[source].leastMetres));
        m_greatestMetres = std::max(m_greatestMetres, std::floor(m_scans[source].greatestMetres) + 1);
    }
    QSet<QString> names;
    for (auto& [where, cell] : near) {
        if (cell.sounded.none()) {
            continue;
        }
        std::tie(cell.grid, cell.place) = where;
        const Grid& grid = m_request.grids.at(cell.grid);
        cell.name = grid.nameOf(cell.place, m_request.model.settings.producerCode);
        cell.box = grid.boxOf(cell.place);
        if (names.contains(cell.name)) {
            throw InputError(Text::tr("Two cells would be named %1. Choose larger cells.").arg(cell.name));
        }
        names.insert(cell.name);
        m_cells.push_back(std::move(cell));
    }
}

std::optional<CellIndex> Plan::cellNamed(const QString& name) const
{
    const auto found = std::ranges::find(m_cells, name, &PlannedCell::name);
    return found == m_cells.end() ? std::nullopt : std::optional<CellIndex>(found - m_cells.begin());
}

std::vector<CellIndex> Plan::cellsMeeting(std::size_t grid, const Box& box) const
{
    std::vector<CellIndex> met;
    const auto whereIs = [](const PlannedCell& cell) { return std::pair(cell.grid, cell.place); };
    for (const GridPlace place : m_request.grids[grid].placesMeeting(box)) {
        const auto found = std::ranges::lower_bound(m_cells, std::pair(grid, place), {}, whereIs);
        if (found != m_cells.end() && whereIs(*found) == std::pair(grid, place)) {
            met.push_back(static_cast<CellIndex>(found - m_cells.begin()));
        }
    }
    return met;
}

std::vector<CellIndex> Plan::neighboursOf(CellIndex cell) const
{
    std::vector<CellIndex> neighbours = cellsMeeting(m_cells[cell].grid, m_cells[cell].box);
    std::erase(neighbours, cell);
    return neighbours;
}

std::vector<CellIndex> Plan::largerCellsOf(CellIndex cell) const
{
    const PlannedCell& own = m_cells[cell];
    return own.grid == 0 ? std::vector<CellIndex>{}
                         : cellsMeeting(own.grid - 1, grownByMm(own.box, gridOf(cell).scale, overlapMm));
}

SurveyFile Plan::settledFile(std::size_t source) const
{
    SurveyFile file = m_request.model.sources.files[source];
    file.options.sense = m_scans[source].sense;
    if (m_scans[source].keepsItsUnit) {
        file.options.unit.reset();
    }
    return file;
}

Plan makePlan(Request request, const Plan* earlier, const Progress& progress)
{
    requireUsable(request);
    makePathsAbsolute(request);
    QHash<QString, const Scan*> known;
    if (earlier != nullptr) {
        for (const Scan& scan : earlier->scans()) {
            known.insert(scan.stamp, &scan);
        }
    }
    const std::vector<SurveyFile>& files = request.model.sources.files;
    std::vector<Scan> scans;
    scans.reserve(files.size());
    for (const SurveyFile& file : files) {
        progress.report(Text::tr("Planning the cells"), static_cast<double>(scans.size()) / files.size());
        const Scan* unchanged = known.value(stampOf(file, request));
        scans.push_back(unchanged != nullptr ? *unchanged : scanSource(file, request, progress));
    }
    requireOneSense(files, scans);
    Plan plan(std::move(request), std::move(scans), QDate::currentDate());
    if (plan.cells().empty()) {
        throw InputError(Text::tr("No sounding lies under high water in the area that was chosen."));
    }
    return plan;
}

Request requestLike(Project project, const Reference& reference)
{
    std::erase_if(project.sources.files, [](const SurveyFile& file) { return file.options.isChart; });
    project.sources.extent.reset();
    project.settings.showsExisting = project.settings.updatesExisting = false;
    project.settings.largerScales.clear();
    const QString crsWkt = hasPlaces(project, project.sources) ? reference.crsWkt : QString();
    return {.model = {project.sources, {}, project.settings, project.steps}, .crsWkt = crsWkt, .passes = 0};
}

} // namespace leadline::series
