#include "Programs.h"

#include <QJsonArray>
#include <benchmark/benchmark.h>

#include <cmath>

namespace leadline::bench {
namespace {

constexpr double cellDegrees = 0.025;
constexpr int soundingsPerSide = 100;

/// One file for each cell of a coast that runs east through two UTM zones. Every cell is about as hard as any other.
QString writeTile(const QTemporaryDir& folder, int cell)
{
    QByteArray text = "lon,lat,depth\n";
    for (int row = 0; row < soundingsPerSide; ++row) {
        for (int column = 0; column < soundingsPerSide; ++column) {
            const double east = cell + (column + 0.5) / soundingsPerSide;
            const double north = (row + 0.5) / soundingsPerSide;
            const double depth = 4 + 24 * north + 3 * std::sin(12 * east + 3 * north) * std::cos(15 * north) +
                                 std::sin(35 * east) * std::sin(29 * north + 3 * east);
            text += QString::asprintf("%.6f,%.6f,%.2f\n", -78.125 + cellDegrees * east, 33 + cellDegrees * north, depth)
                        .toLatin1();
        }
    }
    QFile file(folder.filePath(QString("%1.csv").arg(cell)));
    if (!file.open(QIODevice::WriteOnly) || file.write(text) != text.size()) {
        throw std::runtime_error("cannot write a survey");
    }
    return file.fileName();
}

/// On one thread, as a job of a cluster runs. The small series is run before and after, to even out the machine's load.
void chartingACoast(benchmark::State& state)
{
    const QTemporaryDir folder;
    QStringList tiles;
    for (int cell = 0; cell < 100; ++cell) {
        tiles << writeTile(folder, cell);
    }
    const auto charted = [&](qsizetype cells, const char* name) {
        return runProgram(folder,
                          QStringList{LEADLINE_CLI, "series", "--scale", "22000", "--cell-size",
                                      QString::number(cellDegrees), "--threads", "1", "--json", "--quiet", "-o", name} +
                              tiles.first(cells));
    };
    while (state.KeepRunning()) {
        const ProgramRun few = charted(10, "few");
        const ProgramRun many = charted(100, "many");
        const ProgramRun fewAgain = charted(10, "few-again");
        const ProgramRun unchanged = charted(100, "many");
        const QJsonObject set = many.result["set"].toObject();
        state.counters = {
            {"10_ms", (few.milliseconds + fewAgain.milliseconds) / 2},
            {"100_ms", many.milliseconds},
            {"growth", 2 * many.milliseconds / (few.milliseconds + fewAgain.milliseconds)},
            {"100_cpu_s", many.processorSeconds},
            {"cpu_growth", 2 * many.processorSeconds / (few.processorSeconds + fewAgain.processorSeconds)},
            {"10_MB", few.peakMegabytes},
            {"100_MB", many.peakMegabytes},
            {"unchanged_ms", unchanged.milliseconds},
            {"cells", static_cast<double>(set["cells"].toArray().size())},
            {"unmatched_ends", set["contour_ends"].toDouble() - set["matched_contour_ends"].toDouble()}};
    }
}

BENCHMARK(chartingACoast)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
} // namespace leadline::bench
