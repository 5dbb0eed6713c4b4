#pragma once

#include "core/survey/Coverage.h"
#include "core/survey/Weights.h"

#include <QStringList>

#include <functional>
#include <memory>

namespace leadline {

class SoundingArchive;
struct SurveyOrigin;

/// The frame that positions and depths are given in.
struct Reference {
    /// A projected CRS in metres, as WKT. Empty for local metres.
    QString crsWkt;
    /// Such as "EPSG:32619", or "local".
    QString crsName = "local";
    /// Empty if unknown.
    QString verticalDatum;

    friend bool operator==(const Reference&, const Reference&) = default;
};

/// Every source sounding, and the area they cover. It is never changed after import.
struct Survey {
    /// @throws InputError if the soundings span no area.
    explicit Survey(PointCloud cloud, std::optional<double> maxGapMetres = std::nullopt, const Progress& progress = {})
        : soundings(std::move(cloud)), coverage(findCoverage(soundings, maxGapMetres, progress))
    {
    }
    /// With a coverage found earlier for the same soundings.
    Survey(Soundings indexed, Coverage known) : soundings(std::move(indexed)), coverage(std::move(known)) {}

    /// Hands out every source sounding in the box, and maybe others near it, in one part or several. Whatever vouches
    /// for safety goes through here.
    void forEachPart(const Box& box, const Progress& progress,
                     const std::function<void(const Soundings&)>& visit) const;
    std::size_t count() const;
    double greatestDepthMetres() const;
    /// The soundings that figures are chosen from.
    const Soundings& figures() const;

    /// All of them, unless there is an archive: then the shoalest in each cell of a fine grid.
    Soundings soundings;
    Coverage coverage;
    Reference reference;
    /// What import took for granted or left out, in words for the user.
    QStringList assumptions;
    Weighting weighting = Weighting::None;
    /// Null unless the survey is too large for memory.
    std::shared_ptr<const SoundingArchive> archive;
    /// It is cut out of the coverage, and the soundings on it are left out.
    Polygons land;
    /// The part to chart, if the rest is only its margin.
    std::optional<Box> sheet;
    /// With a sheet: those of `soundings` that lie on it.
    std::shared_ptr<const Soundings> onSheet;
    /// Only where `soundings` are samples of an existing chart's depth areas: that chart's own figures.
    std::shared_ptr<const Soundings> charted;
    /// The outline of a lake or harbour, if one was given. All outside it is land, and its shore is depth 0.
    Polygons water;
    /// The coverage before it was fitted to a chart's scale. Null if `coverage` is still that.
    std::shared_ptr<const Coverage> unfitted;
    /// What import keeps so as not to read the files again. Null for a survey that it did not make.
    std::shared_ptr<const SurveyOrigin> origin;
};

/// Drops the soundings on land or on its very edge. @returns How many.
std::size_t dropOnLand(PointCloud& cloud, const SegmentIndex& land);

} // namespace leadline
