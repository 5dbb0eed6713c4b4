#include "core/series/Scanning.h"

#include "core/base/Text.h"
#include "core/io/ChartCrs.h"
#include "core/io/Crs.h"
#include "core/io/Readers.h"
#include "core/io/Settling.h"
#include "core/series/Digest.h"

#include <bit>

namespace leadline::series {
namespace {

constexpr std::size_t mostInMemoryWhileScanning = 1'000'000;

std::uint64_t mixed(std::uint64_t state, double value)
{
    state = (state ^ std::bit_cast<std::uint64_t>(value)) * 0x9E37'79B9'7F4A'7C15ULL;
    return state ^ (state >> 29U);
}

/// Sums up soundings by the squares of one grid.
class SquareTally {
public:
    explicit SquareTally(const Grid& grid) : m_grid(grid) {}

    void add(Point steps, std::uint64_t digest, bool isWet)
    {
        if (m_last == nullptr || !owns(m_last->box, steps)) {
            m_last = &squareAt(steps);
        }
        m_last->digest += digest;
        m_last->isWet = m_last->isWet || isWet;
    }

    void shareOut(std::size_t grid, Scan& scan) const
    {
        for (const auto& [where, square] : m_squares) {
            // A cell measures its margin at its own latitude, which may be further from the equator.
            const Box row = m_grid.boxOf(where.first).grown(m_grid.sideDegrees * stepsPerDegree);
            const Point reach = Ruler(m_grid.scale, std::min(std::max(-row.min.y, row.max.y), stepsPerTurn / 4))
                                    .steps(1.02 * readingMarginMm);
            for (const GridPlace place : m_grid.placesMeeting({square.box.min - reach, square.box.max + reach})) {
                scan.shares[{grid, place}].digest += square.digest;
            }
            scan.shares[{grid, where.first}].sounded[where.second] = square.isWet;
        }
    }

private:
    struct Square {
        Box box;
        std::uint64_t digest = 0;
        bool isWet = false;
    };

    Square& squareAt(Point steps)
    {
        const GridPlace place = m_grid.placeAt(steps);
        const Box cell = m_grid.boxOf(place);
        const Point size{cell.width() / squaresPerSide, cell.height() / squaresPerSide};
        const Point offset = steps + turnTowards(steps.x, cell.centre().x) - cell.min;
        const int column = std::clamp(static_cast<int>(std::ceil(offset.x / size.x)) - 1, 0, squaresPerSide - 1);
        const int row = std::clamp(static_cast<int>(std::ceil(offset.y / size.y)) - 1, 0, squaresPerSide - 1);
        Square& square = m_squares[{place, row * squaresPerSide + column}];
        const Point corner = cell.min + Point{column * size.x, row * size.y};
        square.box = {corner, corner + size};
        return square;
    }

    Grid m_grid;
    std::map<std::pair<GridPlace, std::size_t>, Square> m_squares;
    Square* m_last = nullptr;
};

/// A sign or a unit that is given for many files is meant for those whose format leaves it open.
SurveyFile withOptionsThatApply(SurveyFile file, const SourceData& data, const Request& request)
{
    if (data.senseIsCertain && request.model.sources.files.size() > 1) {
        file.options.sense.reset();
        if (data.unit) {
            file.options.unit.reset();
        }
    }
    return file;
}

void tally(const SurveyFile& file, const SourceData& data, const Conversion& conversion, Spool& spool,
           const Request& request, Scan& scan, const Progress& progress)
{
    PositionSample sample{data.crsWkt, data.soundings.sample()};
    for (Point& position : sample.positions) {
        position = position * conversion.positionFactor;
    }
    const QString wgs84 = wgs84Wkt();
    const Reprojection toDegrees(
        areOnOneDatum(data.crsWkt, wgs84)
            ? data.crsWkt
            : withShiftChoice(data.crsWkt, {degreesCovered({&sample, 1}), file.options.acceptsBallparkShift}),
        wgs84);
    const std::uint64_t seed =
        Digest().add(data.crsWkt).add(data.verticalDatum).result().left(16).toULongLong(nullptr, 16);
    const double highWater = request.model.sources.highWaterMetres.value_or(infinity);
    std::vector<SquareTally> tallies(request.grids.begin(), request.grids.end());
    for (const std::size_t ticket : data.soundings.tickets()) {
        progress.throwIfCancelled();
        const PointCloud batch = spool.take(ticket);
        std::vector<Point> degrees = batch.positions;
        for (Point& position : degrees) {
            position = position * conversion.positionFactor;
        }
        toDegrees.apply(degrees);
        for (std::size_t i = 0; i < batch.size(); ++i) {
            const double depth = batch.depths[i] * conversion.depthFactor + conversion.depthOffsetMetres;
            const std::uint64_t digest = mixed(mixed(mixed(seed, batch.positions[i].x), batch.positions[i].y), depth);
            const Point steps = inSteps(degrees[i]);
            for (SquareTally& squares : tallies) {
                squares.add(steps + turnTowards(steps.x, 0), digest, depth >= -highWater);
            }
            scan.leastMetres = std::min(scan.leastMetres, std::max(depth, -highWater));
            scan.greatestMetres = std::max(scan.greatestMetres, depth);
        }
    }
    for (std::size_t grid = 0; grid < tallies.size(); ++grid) {
        tallies[grid].shareOut(grid, scan);
    }
}

} // namespace

QString stampOf(const SurveyFile& file, const Request& request)
{
    Digest digest;
    digest.add(file.path).addStampOf(file.path).add(file.options);
    digest.add(request.model.sources.highWaterMetres.value_or(infinity));
    for (const Grid& grid : request.grids) {
        digest.add(grid.scale.denominator).add(grid.sideDegrees).addFlag(grid.widens);
    }
    return digest.result();
}

Scan scanSource(const SurveyFile& file, const Request& request, const Progress& progress)
{
    Scan scan{stampOf(file, request)};
    Spool spool(mostInMemoryWhileScanning);
    SourceData data(spool);
    forFile(file, [&] { readSource(file, data, progress); });
    const SurveyFile own = withOptionsThatApply(file, data, request);
    const Conversion conversion = settle({&own, 1}, {&data, 1}, progress).front();
    const auto statesSense = [](const Statement& statement) { return statement.meaning.sense.has_value(); };
    scan.sense = conversion.depthFactor > 0 ? VerticalSense::Depth : VerticalSense::Elevation;
    scan.isSenseAssumed = !own.options.sense && !data.senseIsCertain && data.soundings.count() > 0 &&
                          std::ranges::none_of(data.statements, statesSense);
    scan.keepsItsUnit = own.options.unit != file.options.unit;
    scan.notes = data.notes;
    forFile(file, [&] {
        if (data.crsWkt.isEmpty()) {
            throw ChoiceNeeded(ChoiceNeeded::Topic::Crs, file.path,
                               Text::tr("It has no CRS, and the cells of a series are laid out in degrees."));
        }
        if (data.soundings.count() > 0) {
            tally(own, data, conversion, spool, request, scan, progress);
        }
    });
    return scan;
}

} // namespace leadline::series
