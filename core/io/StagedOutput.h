#pragma once

#include "core/io/ImportOptions.h"

#include <QTemporaryDir>

#include <span>

namespace leadline {

/// An output that appears whole or not at all. It is written under a temporary name beside its target,
/// and whatever stood at the target stays until commit().
class StagedOutput {
public:
    /// @throws InputError if the target's folder cannot be written to.
    explicit StagedOutput(const QString& target);

    /// Where to write the file, or the folder of files.
    QString path() const;
    /// Flushes the output to disk and moves it into place.
    void commit();
    /// The error for a failed write, naming the target.
    [[noreturn]] void fail(const QString& reason) const;

private:
    QString m_target;
    QTemporaryDir m_folder;
};

/// For a program that is about to end without unwinding, from any thread. It removes all that is staged, and no output
/// is staged or moved into place after it.
void abandonStagedOutputs();

/// Writes one file through a StagedOutput. The function says whether all its writes went well.
void writeFile(const QString& path, const std::function<bool(QFile&)>& write);

/// Checks a target before any work is done.
/// @throws InputError if its folder is missing or read-only, or it exists and may not be replaced, as a
/// database may not while another program has it open.
void requireWritable(const QString& target, bool overwrite);

/// @throws InputError if the target is one of the survey files or read with one, which no option may overwrite.
void requireNotASource(const QString& target, std::span<const SurveyFile> sources);

} // namespace leadline
