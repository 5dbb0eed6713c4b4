#pragma once

#include "core/project/Project.h"
#include "render/sheet/SheetOptions.h"

namespace leadline::cli {

/// The command line, parsed. Each command reads the members it has options for.
struct Arguments {
    SurveySources sources;
    QStringList outputs;
    QStringList reports;
    SheetOptions sheet;
    std::optional<double> scale;
    std::optional<QString> levels;
    std::optional<double> safetyContourMetres;
    bool noGeneralise = false;
    std::optional<double> radiusMm;
    std::optional<double> distanceMm;
    std::optional<double> aggregationMm;
    std::vector<double> largerScales;
    std::vector<double> scales;
    SoundingMethod method = SoundingMethod::Safe;
    QString dredged;
    QString protectedZones;
    QString dangers;
    QString profile;
    std::optional<QString> producerCode;
    std::optional<Buoyage> buoyage;
    std::optional<QString> title;
    std::optional<Confidence> confidence;
    bool noSoundings = false;
    std::optional<DepthRounding> rounding;
    std::optional<int> passes;
    int densifyPasses = 0;
    QString stepsFrom;
    std::size_t demoSoundings = 0;
    int threads = 0;
    bool json = false;
    bool quiet = false;
    bool overwrite = false;
    bool allowUnsafe = false;
};

} // namespace leadline::cli
