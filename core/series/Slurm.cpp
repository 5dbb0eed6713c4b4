#include "core/series/Slurm.h"

#include "core/base/Text.h"

#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>

#include <thread>

namespace leadline::series {
namespace {

/// Slurm's default for MaxArraySize is 1001. With more cells, a task takes several.
constexpr qsizetype mostTasks = 1000;
constexpr int patienceMs = 120'000;

/// One word for the shell, in which nothing is expanded.
QByteArray shellWord(const QString& text)
{
    return '\'' + QFile::encodeName(text).replace('\'', "'\\''") + '\'';
}

/// sbatch reads options only above the first command, so no name below can pose as one.
QByteArray scriptStart(const Folder& folder, const SlurmOptions& options)
{
    return "#!/bin/sh\nset -u\ncd " + shellWord(folder.path()) + " || exit 2\nprogram=" + shellWord(options.program) +
           "\nthreads=${SLURM_CPUS_PER_TASK:-1}\n";
}

QByteArray arrayScript(const QStringList& cells, qsizetype tasks)
{
    return "cells='" + cells.join('\n').toLatin1() + "'\nstatus=0\nplace=0\nfor cell in $cells; do\n" +
           "    if [ $((place * " + QByteArray::number(tasks) + " / " + QByteArray::number(cells.size()) +
           ")) -eq \"$SLURM_ARRAY_TASK_ID\" ]; then\n"
           "        \"$program\" series -o . --cell \"$cell\" --threads \"$threads\" || status=$?\n"
           "    fi\n    place=$((place + 1))\ndone\nexit $status\n";
}

/// Slurm expands % in the whole path, and has no way to spell a backslash there.
QString logOption(const Folder& folder, const char* pattern)
{
    QString logs = folder.workFile("slurm");
    return "--output=" + (logs.contains('\\') ? QString("/dev/null") : logs.replace("%", "%%") + '/' + pattern);
}

struct Reply {
    bool isGood = false;
    QString output;
    QString errors;
};

Reply ask(const QString& program, const QStringList& arguments, const QString& folder)
{
    QProcess process;
    process.setWorkingDirectory(folder);
    process.start(QStandardPaths::findExecutable(program), arguments, QIODevice::ReadOnly);
    if (!process.waitForFinished(patienceMs)) {
        const QString reason = process.errorString();
        process.kill();
        process.waitForFinished();
        return {false, {}, reason};
    }
    return {process.exitStatus() == QProcess::NormalExit && process.exitCode() == 0,
            QString::fromLocal8Bit(process.readAllStandardOutput()).trimmed(),
            QString::fromLocal8Bit(process.readAllStandardError()).trimmed()};
}

} // namespace

bool hasSlurm()
{
    return !QStandardPaths::findExecutable("sbatch").isEmpty();
}

SlurmJobs::SlurmJobs(const Run& run, const SlurmOptions& options)
    : m_folder(run.folder()), m_options(options.sbatchOptions)
{
    if (!hasSlurm()) {
        throw InputError(Text::tr("Slurm's sbatch is not on the PATH. The local engine needs nothing."));
    }
    QDir().mkpath(m_folder.workFile("slurm"));
    QFile::remove(m_folder.file("summary.json"));
    const Plan& plan = run.plan();
    std::map<std::size_t, QStringList> byGrid;
    for (const CellIndex cell : run.cellsToMake()) {
        byGrid[plan.cells()[cell].grid] << plan.cells()[cell].name;
    }
    const QByteArray start = scriptStart(m_folder, options);
    for (const auto& [grid, cells] : byGrid) {
        const qsizetype tasks = std::min(cells.size(), mostTasks);
        submit(QString("band-%1").arg(plan.request().grids[grid].band), start + arrayScript(cells, tasks),
               {QString("--array=0-%1").arg(tasks - 1), logOption(m_folder, "%A_%a.log")});
    }
    submit("finish", start + "exec \"$program\" series -o . --finish --threads \"$threads\"\n",
           {logOption(m_folder, "%j.log")});
}

void SlurmJobs::submit(const QString& name, const QByteArray& script, QStringList arguments)
{
    const QString path = m_folder.workFile("slurm/" + name + ".sh");
    writeBytes(path, script);
    if (!m_ids.isEmpty()) {
        arguments << "--dependency=afterany:" + m_ids.back();
    }
    const Reply reply =
        ask("sbatch", QStringList{"--parsable", "--job-name=leadline-" + name} + m_options + arguments << path,
            m_folder.path());
    const QString id = reply.output.section('\n', -1).section(';', 0, 0);
    if (!reply.isGood || !QRegularExpression("\\A[0-9]+\\z").match(id).hasMatch()) {
        cancel();
        throw InputError(Text::tr("Slurm did not take the job: %1").arg((reply.errors + ' ' + reply.output).trimmed()));
    }
    m_ids << id;
}

void SlurmJobs::cancel() const
{
    if (!m_ids.isEmpty()) {
        // The last first, or it would start as the others end.
        ask("scancel", {m_ids.rbegin(), m_ids.rend()}, m_folder.path());
    }
}

void SlurmJobs::wait(const Progress& progress, const std::function<void()>& meanwhile) const
{
    const auto isFinished = [&] { return QFile::exists(m_folder.file("summary.json")); };
    // A shared file system may show a file some time after its job has ended.
    int looksAfterTheEnd = 3;
    try {
        for (int tenths = 1; !isFinished() && looksAfterTheEnd > 0; ++tenths) {
            progress.report(Text::tr("Waiting for Slurm"));
            std::this_thread::sleep_for(std::chrono::milliseconds(100));
            if (tenths % 10 == 0 && meanwhile) {
                meanwhile();
            }
            if (tenths % 100 == 0) {
                const Reply reply =
                    ask("squeue", {"--noheader", "--format=%i", "--jobs=" + m_ids.back()}, m_folder.path());
                const bool isGone = reply.isGood ? reply.output.isEmpty() : reply.errors.contains("Invalid job id");
                looksAfterTheEnd -= isGone ? 1 : 0;
            }
        }
    } catch (const Cancelled&) {
        cancel();
        throw;
    }
    if (!isFinished()) {
        throw InputError(Text::tr("The last step did not finish. The jobs' logs are in %1. Run the series again.")
                             .arg(m_folder.workFile("slurm")));
    }
}

} // namespace leadline::series
