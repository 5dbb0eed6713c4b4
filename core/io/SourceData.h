#pragma once

#include "core/base/Progress.h"
#include "core/io/SourceFacts.h"
#include "core/survey/CloudFile.h"
#include "core/survey/Soundings.h"
#include "core/survey/Weights.h"

#include <variant>

namespace leadline {

/// Whether a stored value can be a depth or height in metres. Those beyond are no-data markers, declared or not.
inline bool isPlausibleValue(double value)
{
    return std::abs(value) < 32'000 && std::abs(value) != 9999;
}

inline bool isPlausibleSounding(Point position, double value)
{
    return std::abs(position.x) < 1e9 && std::abs(position.y) < 1e9 && isPlausibleValue(value);
}

/// The same for a file whose unit may be so small that real depths pass that limit.
class PlausibleValues {
public:
    /// What the file says of its unit must be known by now.
    PlausibleValues(const SourceFacts& facts, const ImportOptions& options);

    bool operator()(Point position, double value) const
    {
        return isPlausibleSounding(position, value) || (isPlausibleSounding(position, 0) && isLargeDepth(value));
    }

private:
    bool isLargeDepth(double value) const;

    double m_metresPerUnit = 1;
};

/// Holds batches of soundings until all files are read and it is known what they mean: in memory while they fit,
/// and then on disk.
class Spool {
public:
    explicit Spool(std::size_t mostInMemory) : m_room(mostInMemory) {}

    /// @returns The ticket for take().
    std::size_t put(PointCloud batch);
    PointCloud take(std::size_t ticket);

private:
    std::size_t m_room;
    std::vector<std::variant<PointCloud, CloudFile::Run>> m_batches;
    std::unique_ptr<CloudFile> m_file;
};

/// Coordinates and values of one file, as stored.
class StoredSoundings {
public:
    explicit StoredSoundings(Spool& spool) : m_spool(&spool) {}

    /// Where a reader adds soundings. It calls spill() now and then, and whoever called it calls finish().
    PointCloud pending;
    void spill();
    void finish();

    std::size_t count() const { return m_count + pending.size(); }
    // The rest is valid after finish().
    Box bounds() const { return m_bounds; }
    double least() const { return m_least; }
    double greatest() const { return m_greatest; }
    const std::vector<std::size_t>& tickets() const { return m_tickets; }
    /// Some positions from all over the file.
    const std::vector<Point>& sample() const { return m_sample; }
    std::size_t countAtOrigin() const { return m_countAtOrigin; }
    Box boundsOffOrigin() const { return m_boundsOffOrigin; }

    struct Zeros {
        std::size_t count = 0;
        std::size_t longestRun = 0;
        Point endOfLongestRun;
    };
    /// Values of exactly zero.
    Zeros zeros() const { return m_zeros; }

    /// Drops the soundings whose position and value fail the test.
    void keepIf(const std::function<bool(Point, double)>& test, const Progress& progress);

private:
    Spool* m_spool;
    std::vector<std::size_t> m_tickets;
    std::vector<Point> m_sample;
    std::size_t m_count = 0;
    Box m_bounds;
    double m_least = infinity;
    double m_greatest = -infinity;
    std::size_t m_countAtOrigin = 0;
    Box m_boundsOffOrigin;
    Zeros m_zeros;
    std::size_t m_zerosInARow = 0;
};

/// What a reader found in one file, before sign, unit and CRS are settled.
struct SourceData : SourceFacts {
    explicit SourceData(Spool& spool) : soundings(spool) {}

    StoredSoundings soundings;
    Weighting weighting = Weighting::None;
    /// Rows that should hold a sounding but could not be read. Those that are marked as empty do not count.
    std::size_t unusableRows = 0;
    QString firstUnusableRow;
};

} // namespace leadline
