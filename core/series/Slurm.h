#pragma once

#include "core/series/Run.h"

namespace leadline::series {

struct SlurmOptions {
    /// leadline-cli, at a path that the nodes know too.
    QString program;
    /// For every sbatch, such as --partition=short.
    QStringList sbatchOptions = {};
};

/// The jobs of one run: an array for each scale, and the last step. Each starts when the one before has ended, however
/// that went.
class SlurmJobs {
public:
    /// Writes the scripts and submits them.
    /// @throws InputError if sbatch is missing or refuses. Nothing then stays in the queue.
    SlurmJobs(const Run& run, const SlurmOptions& options);

    const QStringList& ids() const { return m_ids; }
    /// Until the last step has ended. If the progress is stopped, the jobs are cancelled.
    /// @param meanwhile Called every second or so.
    /// @throws Cancelled, or InputError if the last step did not write the summary.
    void wait(const Progress& progress, const std::function<void()>& meanwhile = {}) const;

private:
    void submit(const QString& name, const QByteArray& script, QStringList arguments);
    void cancel() const;

    Folder m_folder;
    QStringList m_options;
    QStringList m_ids;
};

bool hasSlurm();

} // namespace leadline::series
