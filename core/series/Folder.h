#pragma once

#include "core/series/Plan.h"

#include <QDir>
#include <QFile>
#include <QJsonObject>

namespace leadline::series {

/// Where a series keeps its files.
class Folder {
public:
    explicit Folder(const QString& path) : m_folder(QDir(path).absolutePath()) {}

    QString path() const { return m_folder.path(); }
    QString file(const QString& name) const { return m_folder.filePath(name); }
    QString planFile() const { return file("series.json"); }
    QString encRoot() const { return file("ENC_ROOT"); }
    QString catalogueFile() const { return file("ENC_ROOT/CATALOG.031"); }
    QString cellFile(const QString& cell) const { return file("ENC_ROOT/" + cell + ".000"); }
    /// The project in which the cell is edited.
    QString editFile(const QString& cell) const { return file("edits/" + cell + ".leadline"); }
    /// Whatever lies there can be made again.
    QString workFile(const QString& name) const { return file("work/" + name); }

    bool hasPlan() const { return QFile::exists(planFile()); }
    /// @throws InputError if there is none, or it is damaged.
    Plan readPlan() const;
    /// Makes the folders too.
    void writePlan(const Plan& plan) const;

private:
    QDir m_folder;
};

/// Keeps other processes out, also on other machines where the file system passes locks on. It ends with its process.
class Lock {
public:
    /// @throws InputError if the file cannot be made.
    explicit Lock(const QString& path);

    bool tryToTake();
    void take(const Progress& progress);

private:
    QFile m_file;
};

/// Empty if it cannot be read.
QByteArray bytesOf(const QString& path);
QJsonObject objectIn(const QString& path);
/// Whole or not at all.
void writeBytes(const QString& path, const QByteArray& bytes);
void writeObject(const QString& path, const QJsonObject& object);
QStringList textsOf(const QJsonValue& array);
QJsonObject objectOf(Project project);
/// @throws std::exception if it is malformed.
Project projectOf(const QJsonValue& object);

} // namespace leadline::series
