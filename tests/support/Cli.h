#pragma once

#include "core/chart/Finding.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace leadline::test {

struct CliRun {
    int status = -1;
    QString output;
    QString errors;

    QJsonObject json() const { return QJsonDocument::fromJson(output.toUtf8()).object(); }
};

/// How many findings of a kind the JSON output lists; -1 if the list or the kinds are missing, so that no renaming
/// passes for "none".
inline int findingsIn(const CliRun& run, FindingKind kind)
{
    const QJsonValue findings = run.json().value("findings");
    int count = 0;
    for (const QJsonValueRef finding : findings.toArray()) {
        const QJsonValue key = finding.toObject().value("kind");
        if (!key.isString()) {
            return -1;
        }
        count += key == keyOf(kind) ? 1 : 0;
    }
    return findings.isArray() ? count : -1;
}

#ifdef LEADLINE_CLI
inline CliRun runCli(const QString& folder, const QStringList& arguments)
{
    QProcess process;
    process.setWorkingDirectory(folder);
    process.start(LEADLINE_CLI, arguments);
    process.waitForFinished(-1);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1, process.readAllStandardOutput(),
            process.readAllStandardError()};
}
#endif

} // namespace leadline::test
