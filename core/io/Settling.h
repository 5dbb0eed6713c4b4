#pragma once

#include "core/io/ImportOptions.h"
#include "core/io/SourceData.h"

#include <QFileInfo>

namespace leadline {

// The rules that decide what a file's numbers mean, for surveys and charts alike. What the user says comes first,
// then all that the file states. Where that conflicts or is not understood, they throw ChoiceNeeded. Only a file that
// states nothing gets a default. Whatever they assume goes into the file's notes.

/// From a file's numbers to metres, positive down, in the file's own CRS.
struct Conversion {
    double positionFactor = 1;
    double depthFactor = 1;
    double depthOffsetMetres = 0;
};

struct ValueRange {
    double least = infinity;
    double greatest = -infinity;

    void add(double value)
    {
        least = std::min(least, value);
        greatest = std::max(greatest, value);
    }
};

/// Settles the CRS and the axes of one file.
/// @returns The factor from its coordinates to those of that CRS.
double settlePositions(const SurveyFile& file, SourceFacts& facts, const Box& bounds);

/// Settles the sign, unit and vertical datum of one file.
/// @returns The factor from its values to metres, positive down.
double settleValues(const SurveyFile& file, SourceFacts& facts, ValueRange range);

/// Screens the soundings of every file of a survey, and settles their positions and values.
std::vector<Conversion> settle(std::span<const SurveyFile> files, std::span<SourceData> sources,
                               const Progress& progress = {});

/// See chartCrsFor(). The coordinates must be in the units of their CRSs.
QString chooseChartCrs(std::span<const SourceData> sources);

/// Runs part of the import of a file, and puts the file's name before any error.
template <typename Action>
auto forFile(const SurveyFile& file, Action action)
{
    try {
        return action();
    } catch (const ChoiceNeeded& choice) {
        throw ChoiceNeeded(choice.topic(), file.path, QFileInfo(file.path).fileName() + ": " + choice.message());
    } catch (const InputError& error) {
        throw InputError(QFileInfo(file.path).fileName() + ": " + error.message());
    }
}

} // namespace leadline
