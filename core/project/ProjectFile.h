#pragma once

#include "core/project/Sources.h"

namespace leadline {

inline constexpr int projectFormatVersion = 2;

bool isProjectFile(const QString& path);

/// Saves the project with its surface and chart. Until the new file is whole and on disk, the old one stays.
/// @throws InputError if it cannot be written.
void saveProject(const Compilation& compilation, const QString& path, const Progress& progress = {});

/// The draft's chart, or if finishing fails, its traced contours: no fault in generalising may keep work from being
/// saved or opened.
Compilation compileOrTrace(const Draft& draft, const Compilation* earlier = nullptr, const Progress& progress = {});

/// Reads the saved surface and chart, and leaves the sources unread: the result is unverified.
/// @throws InputError if the file is damaged, no project, or from a newer version.
Compilation readProject(const QString& path, const Progress& progress = {});

/// Reads the sources of a saved chart, which must be unchanged, and checks the chart against them. One that
/// was only traced is finished.
Compilation verified(const Compilation& saved, const Progress& progress = {});

struct OpenedProject {
    Compilation compilation;
    /// If there are any, the compilation is unverified.
    std::vector<SourceProblem> problems;
};

/// Reads a project and, if its sources are as they were, verifies it.
OpenedProject openProject(const QString& path, const Progress& progress = {});

} // namespace leadline
