#pragma once

#include "core/project/Project.h"
#include "core/series/Grid.h"

#include <QDate>

#include <bitset>
#include <map>

namespace leadline::series {

/// All that the user decided about a series.
struct Request {
    /// The sources, settings and steps of every cell. Its scale and its extent do not count.
    Project model;
    /// The CRS of the model's land, steps and other places, in which every cell is then compiled. If it is empty, each
    /// cell takes its own UTM zone.
    QString crsWkt = {};
    std::vector<Grid> grids = {};
    /// Smoothing before the model's steps.
    int passes = defaultSmoothingPasses;
    QString dredgedFile = {};
    QString protectedFile = {};
    QString dangersFile = {};
    /// Write a cell with hard findings all the same, marked as such.
    bool allowUnsafe = false;
};

/// Which squares of a cell hold soundings, row by row from the south-west.
inline constexpr int squaresPerSide = 16;
using Squares = std::bitset<std::size_t{squaresPerSide} * squaresPerSide>;

/// What one source holds for one cell.
struct Share {
    /// Of the soundings that the cell reads, in any order.
    std::uint64_t digest = 0;
    /// Without ground above high water.
    Squares sounded = {};
};

/// What reading a source once told about it.
struct Scan {
    /// While it stays the same, the source need not be read again.
    QString stamp = {};
    /// With the sign settled, so that no cell can take it otherwise.
    std::optional<VerticalSense> sense = {};
    /// Nothing but the sign of its values said which way is down.
    bool isSenseAssumed = false;
    /// Its format fixes its unit, whatever was given for the other files.
    bool keepsItsUnit = false;
    double leastMetres = infinity;
    double greatestMetres = -infinity;
    QStringList notes = {};
    /// By grid and place.
    std::map<std::pair<std::size_t, GridPlace>, Share> shares = {};
};

using CellIndex = std::size_t;

struct PlannedCell {
    QString name;
    std::size_t grid = 0;
    GridPlace place = {};
    Box box = {};
    Squares sounded = {};
    /// The places in the model's list of those files that have soundings near it.
    std::vector<std::size_t> sources = {};
};

/// A request with the cells that its sources call for.
class Plan {
public:
    /// @param scans One for each of the model's files.
    /// @throws InputError if two cells would have one name.
    Plan(Request request, std::vector<Scan> scans, QDate issueDate);

    const Request& request() const { return m_request; }
    const std::vector<Scan>& scans() const { return m_scans; }
    /// That of the cells that are written under this plan.
    QDate issueDate() const { return m_issueDate; }
    /// Largest scale first, and then row by row.
    const std::vector<PlannedCell>& cells() const { return m_cells; }

    const Grid& gridOf(CellIndex cell) const { return m_request.grids[m_cells[cell].grid]; }
    std::optional<CellIndex> cellNamed(const QString& name) const;
    /// Those of its scale that touch it, if only at a corner.
    std::vector<CellIndex> neighboursOf(CellIndex cell) const;
    /// Those of the next larger scale under its chart.
    std::vector<CellIndex> largerCellsOf(CellIndex cell) const;
    /// A source with the options that every cell reads it with.
    SurveyFile settledFile(std::size_t source) const;
    /// Of the whole survey, in whole metres outwards.
    double leastMetres() const { return m_leastMetres; }
    double greatestMetres() const { return m_greatestMetres; }

private:
    std::vector<CellIndex> cellsMeeting(std::size_t grid, const Box& box) const;

    Request m_request;
    std::vector<Scan> m_scans;
    QDate m_issueDate;
    std::vector<PlannedCell> m_cells;
    double m_leastMetres = infinity;
    double m_greatestMetres = -infinity;
};

/// Reads the sources one at a time, but for those that have not changed since the earlier plan.
/// @throws ChoiceNeeded, InputError
Plan makePlan(Request request, const Plan* earlier = nullptr, const Progress& progress = {});

/// The request that charts a project's sources with its settings and steps.
Request requestLike(Project project, const Reference& reference);

} // namespace leadline::series
