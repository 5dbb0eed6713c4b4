#pragma once

#include "core/io/SurveyImport.h"

namespace leadline::test {

inline ImportedSoundings soundingsIn(const QString& path, const ImportOptions& options = {})
{
    return importSoundings(std::vector<SurveyFile>{{path, options}});
}

inline QString notesOn(const QString& path, const ImportOptions& options = {})
{
    return soundingsIn(path, options).assumptions.join('\n');
}

/// Nothing if the file is read without a question.
inline std::optional<ChoiceNeeded::Topic> questionOn(const QString& path, const ImportOptions& options = {})
{
    try {
        soundingsIn(path, options);
    } catch (const ChoiceNeeded& choice) {
        return choice.topic();
    }
    return std::nullopt;
}

/// How two sets of soundings differ, in whatever order they come. Empty if they do not.
inline QString differenceOf(const PointCloud& read, const PointCloud& expected, double toleranceMetres = 0.002)
{
    if (read.size() != expected.size()) {
        return QString("%1 soundings, not %2").arg(read.size()).arg(expected.size());
    }
    for (std::size_t i = 0; i < expected.size(); ++i) {
        const Point position = expected.positions[i];
        const auto nearest =
            std::ranges::min_element(read.positions, {}, [&](Point p) { return distance(p, position); });
        const double depth = read.depths[nearest - read.positions.begin()];
        if (distance(*nearest, position) > toleranceMetres || std::abs(depth - expected.depths[i]) > 0.002) {
            return QString("%1 m, not %2 m, and %3 m away")
                .arg(depth)
                .arg(expected.depths[i])
                .arg(distance(*nearest, position));
        }
    }
    return {};
}

} // namespace leadline::test
