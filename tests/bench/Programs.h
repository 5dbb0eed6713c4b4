#pragma once

#include "Timing.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

namespace leadline::bench {

struct ProgramRun {
    double milliseconds = 0;
    double peakMegabytes = 0;
    QJsonObject result;
    double processorSeconds = 0;
};

/// Through GNU time, because a direct child would start with this program's peak of memory.
inline ProgramRun runProgram(const QTemporaryDir& folder, const QStringList& command)
{
    QProcess process;
    process.setWorkingDirectory(folder.path());
    const double milliseconds = millisecondsOf([&] {
        process.start("time", QStringList{"-f", "%M %U %S"} + command);
        process.waitForFinished(-1);
    });
    const QByteArray errors = process.readAllStandardError().trimmed();
    if (process.error() == QProcess::FailedToStart || process.exitCode() != 0) {
        throw std::runtime_error((command.join(' ') + " failed: " + errors).toStdString());
    }
    const QByteArrayList usage = errors.split('\n').back().split(' ');
    return {milliseconds, usage.value(0).toDouble() / 1024,
            QJsonDocument::fromJson(process.readAllStandardOutput()).object(),
            usage.value(1).toDouble() + usage.value(2).toDouble()};
}

} // namespace leadline::bench
