#pragma once

#include "core/project/Project.h"

namespace leadline {

/// The SHA-256 of each file and those read with it, such as a Shapefile's table, in hexadecimal; empty for one that
/// cannot be read.
QStringList checksumsOf(std::span<const SurveyFile> files, const Progress& progress = {});

/// The same for each of those files alone, as `sha256sum` prints it.
std::vector<FileChecksum> fileChecksumsOf(std::span<const SurveyFile> files, const Progress& progress = {});

/// Records the project's sources as they are now.
void takeChecksums(Project& project, const Progress& progress = {});

/// What `Project::checksums` would hold if they were taken now, by the rule that they were taken by.
QStringList presentChecksumsOf(const Project& project, const Progress& progress = {});

} // namespace leadline
