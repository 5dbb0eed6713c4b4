#pragma once

#include "core/checks/LayerCheck.h"
#include "core/project/Compilation.h"
#include "core/update/ChartChange.h"

namespace leadline {

/// What a QA report is about.
struct ReportSubject {
    ChartLayers layers;
    LayerFindings found;
    /// Null if the chart was checked against no survey.
    std::shared_ptr<const Survey> survey;
    /// The survey's files, and the chart's if it is an existing one, with their SHA-256.
    std::vector<SurveyFile> sources;
    std::vector<FileChecksum> checksums;
    /// Nothing for an existing chart.
    std::optional<ChartSettings> settings = {};
    /// If empty, the name of the chart's file.
    QString title = {};

    /// What was done by hand, in words.
    QStringList edits = {};
    /// Of an update: the old edition, and what has changed since.
    std::shared_ptr<const ChartLayers> before = {};
    std::vector<ChartChange> changes = {};
};

ReportSubject reportSubjectOf(const Compilation& compilation, const Progress& progress = {});
/// Writes the PDF, whole or not at all. It needs a QGuiApplication.
void writeReport(const ReportSubject& subject, const QString& path, const Progress& progress = {});

/// Writes the QA report (.pdf), or the findings alone (.gpkg, .csv, .json).
void exportFindings(const Compilation& compilation, const QString& path, const Progress& progress = {});

} // namespace leadline
