#include "Programs.h"
#include "RealSurveys.h"

#include <benchmark/benchmark.h>

// These run whole programs, so starting them, reading and writing are all in the times.
namespace leadline::bench {
namespace {

constexpr auto noRealSurveys = "LEADLINE_TEST_DATA does not name a folder of real surveys.";

double medianRunMilliseconds(int runs, const QStringList& command)
{
    const QTemporaryDir folder;
    return medianMillisecondsOf(runs, [&] {
        QFile::remove(folder.filePath("c.gpkg"));
        runProgram(folder, command);
    });
}

QStringList compiling(const RealCase& real, const QString& program = LEADLINE_CLI)
{
    return QStringList{program, "compile", "-o", "c.gpkg"} + real.arguments();
}

void compilingScituate(benchmark::State& state)
{
    if (!scituate.isAtHand()) {
        state.SkipWithError(noRealSurveys);
    }
    while (state.KeepRunning()) {
        const double own = medianRunMilliseconds(7, compiling(scituate));
        const double gdal = medianRunMilliseconds(7, {"gdal_contour", "-p", "-amin", "least", "-amax", "most", "-fl",
                                                      "-25", "-20", "-15", "-10", realFile(scituate.survey), "c.gpkg"});
        state.counters = {{"compile_ms", own}, {"gdal_contour_ms", gdal}, {"compile_over_gdal", own / gdal}};
    }
}

/// LEADLINE_EARLIER_CLI may name the program of an earlier release, to compare with.
void compilingBiscayne(benchmark::State& state)
{
    if (!biscayne.isAtHand()) {
        state.SkipWithError(noRealSurveys);
    }
    while (state.KeepRunning()) {
        const double one = medianRunMilliseconds(3, compiling(biscayne) + QStringList{"--threads", "1"});
        const double two = medianRunMilliseconds(3, compiling(biscayne) + QStringList{"--threads", "2"});
        state.counters = {{"two_threads_ms", two}, {"one_over_two", one / two}};
        if (const QString earlier = qEnvironmentVariable("LEADLINE_EARLIER_CLI"); !earlier.isEmpty()) {
            state.counters["over_earlier"] =
                two / medianRunMilliseconds(3, compiling(biscayne, earlier) + QStringList{"--threads", "2"});
        }
    }
}

/// compile() given the compilation before a reshape, against compile() from nothing.
void reshaping(benchmark::State& state, RealCase real)
{
    if (!real.isAtHand()) {
        state.SkipWithError(noRealSurveys);
    }
    while (state.KeepRunning()) {
        const Draft draft = real.draft();
        Compilation last;
        const double whole = medianMillisecondsOf(3, [&] { last = compile(draft); });
        std::mt19937 engine(1);
        std::vector<double> times(40);
        std::ranges::generate(times, [&] {
            const Compilation before = last;
            const Draft edited = withStep(before.draft, reshapeOnAContour(*before.chart, engine));
            return millisecondsOf([&] { last = compile(edited, &before); });
        });
        const double median = percentile(times, 0.5);
        state.counters = {
            {"whole_ms", whole}, {"median_ms", median}, {"p95_ms", percentile(times, 0.95)}, {"share", median / whole}};
    }
}

/// An update should cost no more than converting the cell and compiling the survey twice.
void updating(benchmark::State& state, const char* cellName, const char* surveyName, const char* scale)
{
    const QString cell = realFile(QString("enc/") + cellName);
    const QString survey = realFile(QString("surveys/") + surveyName);
    if (!QFile::exists(cell) || !QFile::exists(survey)) {
        state.SkipWithError(noRealSurveys);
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
BENCHMARK(compilingBiscayne)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(reshaping, ofScituate, scituate)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(reshaping, ofBiscayne, biscayne)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(updating, portsmouth, "US5NH02M.000", "portsmouth_sandwaves_50cm.tif", "20000")
    ->Iterations(1)
    ->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(updating, miami, "AA4FL2AI.000", "102US005MIABB252247.h5", "45000")
    ->Iterations(1)
    ->Unit(benchmark::kSecond);
BENCHMARK(streaming)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
} // namespace leadline::bench
