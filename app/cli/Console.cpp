#include "Console.h"

#include "Commands.h"
#include "core/io/StagedOutput.h"

#include <QJsonDocument>

#include <semaphore.h>
#include <unistd.h>

#include <cmath>
#include <csignal>
#include <cstdio>
#include <thread>

namespace leadline::cli {
namespace {

std::stop_source interruption;
sem_t signalled;

void interrupt(int signal)
{
    sem_post(&signalled);
    std::signal(signal, SIG_DFL);
}

/// Leadline's own loops stop when asked. One call into GEOS or GDAL may run on for minutes, and is not waited for.
void awaitInterruption()
{
    while (sem_wait(&signalled) != 0) {
    }
    interruption.request_stop();
    std::this_thread::sleep_for(std::chrono::seconds(1));
    abandonStagedOutputs();
    std::fputs("\nerror: Interrupted.\n", stderr);
    std::_Exit(static_cast<int>(ExitStatus::Interrupted));
}

void print(std::FILE* stream, const QString& line)
{
    std::fprintf(stream, "%s\n", line.toUtf8().constData());
}

} // namespace

Console::Console(bool json, bool quiet)
    : m_json(json), m_quiet(quiet),
      m_progress(interruption.get_token(), [this](const QString& stage, double share) { show(stage, share); })
{
    sem_init(&signalled, 0, 0);
    std::thread(awaitInterruption).detach();
    std::signal(SIGINT, interrupt);
    std::signal(SIGTERM, interrupt);
    // Writing past a size limit should fail like a full disk, and not end the program.
    std::signal(SIGXFSZ, SIG_IGN);
    m_inStage.start();
}

void Console::show(const QString& stage, double share)
{
    if (stage != m_stage) {
        stageSeconds();
        clearProgress();
        m_stage = stage;
    }
    const auto percent = static_cast<int>(100 * share);
    if (!m_quiet && percent != m_shownPercent && isatty(STDERR_FILENO) != 0) {
        m_shownPercent = percent;
        std::fprintf(stderr, percent > 0 ? "\r%s… %d%%\033[K" : "\r%s…\033[K", stage.toUtf8().constData(), percent);
    }
}

void Console::clearProgress()
{
    if (std::exchange(m_shownPercent, -1) >= 0) {
        std::fputs("\r\033[K", stderr);
    }
}

QJsonObject Console::stageSeconds()
{
    const double seconds = static_cast<double>(m_inStage.restart()) / 1000;
    if (!m_stage.isEmpty()) {
        const QString key = m_stage.toLower().replace(' ', '_');
        m_stageSeconds[key] = std::round(1000 * (m_stageSeconds[key].toDouble() + seconds)) / 1000;
    }
    return m_stageSeconds;
}

void Console::notes(const QStringList& lines)
{
    clearProgress();
    for (const QString& line : m_quiet ? QStringList{} : lines) {
        print(stderr, "note: " + line);
    }
}

void Console::error(const QString& message)
{
    clearProgress();
    print(stderr, "error: " + message);
}

void Console::result(const QJsonObject& object, const QStringList& lines)
{
    clearProgress();
    print(stdout, m_json ? QString(QJsonDocument(object).toJson()).trimmed() : lines.join('\n'));
}

} // namespace leadline::cli
