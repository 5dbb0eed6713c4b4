#pragma once

#include <QLockFile>

#include <memory>

namespace leadline {

/// Changes whenever a file is written or replaced.
struct FileStamp {
    QString text;

    static FileStamp of(const QString& path);
    bool exists() const { return !text.isEmpty(); }
    friend bool operator==(const FileStamp&, const FileStamp&) = default;
};

/// One window's hold on a project file, by a lock file beside it. A crash frees it.
class ProjectClaim {
public:
    explicit ProjectClaim(const QString& path);
    /// Null if another window holds the file. Where no lock can be written, neither can the project.
    static std::shared_ptr<ProjectClaim> take(const QString& path);

    const QString& path() const { return m_path; }
    bool isOf(const QString& path) const;

    /// As this window last read or wrote the file.
    FileStamp stamp;

private:
    QString m_path;
    QLockFile m_lock;
};

} // namespace leadline
