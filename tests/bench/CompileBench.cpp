#include "Programs.h"

#include <QDir>
#include <benchmark/benchmark.h>

// These run whole programs, so starting them, reading and writing are all in the times.
namespace leadline::bench {
namespace {

void compilingScituate(benchmark::State& state)
{
    const QString survey = QDir(qEnvironmentVariable("LEADLINE_TEST_DATA")).absoluteFilePath("surveys/scituate_5m.tif");
    if (!QFile::exists(survey)) {
        state.SkipWithError("LEADLINE_TEST_DATA does not name a folder of real surveys.");
    }
    const QTemporaryDir folder;
    const auto timeOf = [&](const QStringList& command) {
        return medianMillisecondsOf(7, [&] {
            QFile::remove(folder.filePath("c.gpkg"));
            runProgram(folder, command);
        });
    };
    while (state.KeepRunning()) {
        const double own =
            timeOf({LEADLINE_CLI, "compile", survey, "--scale", "20000", "--levels", "10,15,20,25", "-o", "c.gpkg"});
        const double gdal = timeOf({"gdal_contour", "-p", "-amin", "least", "-amax", "most", "-fl", "-25", "-20", "-15",
                                    "-10", survey, "c.gpkg"});
        state.counters = {{"compile_ms", own}, {"gdal_contour_ms", gdal}, {"compile_over_gdal", own / gdal}};
    }
}

/// An update should cost no more than converting the cell and compiling the survey twice.
void updating(benchmark::State& state, const char* cellName, const char* surveyName, const char* scale)
{
    const QDir data(qEnvironmentVariable("LEADLINE_TEST_DATA"));
    const QString cell = data.absoluteFilePath(QString("enc/") + cellName);
    const QString survey = data.absoluteFilePath(QString("surveys/") + surveyName);
    if (!QFile::exists(cell) || !QFile::exists(survey)) {
        state.SkipWithError("LEADLINE_TEST_DATA does not name a folder of real surveys.");
    }
    const QTemporaryDir folder;
    const auto timeOf = [&](const QStringList& command) {
        return medianMillisecondsOf(3, [&] {
            runProgram(folder, QStringList{LEADLINE_CLI} + command + QStringList{"-o", "c.000", "--overwrite"});
        });
    };
    while (state.KeepRunning()) {
        const double convert = timeOf({"convert", cell});
        const double compile = timeOf({"compile", survey, "--scale", scale});
        const double update = timeOf({"update", cell, "--survey", survey});
        state.counters = {{"convert_ms", convert},
                          {"compile_ms", compile},
                          {"update_ms", update},
                          {"over_convert_and_two_compiles", update / (convert + 2 * compile)}};
    }
}

/// It needs 5 GB of disk.
void streaming(benchmark::State& state)
{
    const QTemporaryDir folder("/var/tmp/leadline-bench-XXXXXX");
    const auto compiled = [&](const char* count) {
        runProgram(folder, {LEADLINE_CLI, "demo", "--soundings", count, "-o", "s.xyz", "--overwrite"});
        return runProgram(
            folder, {LEADLINE_CLI, "compile", "s.xyz", "--scale", "10000", "-o", "c.gpkg", "--overwrite", "--json"});
    };
    while (state.KeepRunning()) {
        const ProgramRun few = compiled("10000000");
        const ProgramRun many = compiled("100000000");
        state.counters = {{"10M_ms", few.milliseconds},
                          {"10M_MB", few.peakMegabytes},
                          {"100M_MB", many.peakMegabytes},
                          {"growth", many.milliseconds / few.milliseconds},
                          {"checked", many.result["source_soundings"].toDouble()},
                          {"unsafe", few.result["unsafe"].toDouble() + many.result["unsafe"].toDouble()}};
    }
}

BENCHMARK(compilingScituate)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(updating, portsmouth, "US5NH02M.000", "portsmouth_sandwaves_50cm.tif", "20000")
    ->Iterations(1)
    ->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(updating, miami, "AA4FL2AI.000", "102US005MIABB252247.h5", "45000")
    ->Iterations(1)
    ->Unit(benchmark::kSecond);
BENCHMARK(streaming)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
} // namespace leadline::bench
