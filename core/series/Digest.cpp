#include "core/series/Digest.h"

#include "core/io/SourceFiles.h"
#include "core/project/ProjectJson.h"

#include <QDateTime>

namespace leadline::series {

Digest& Digest::add(const QByteArray& bytes)
{
    m_hash.addData(QByteArray::number(bytes.size()) + ':');
    m_hash.addData(bytes);
    return *this;
}

Digest& Digest::add(Project project)
{
    project.checksums.clear();
    project.fileChecksums.clear();
    return add(toJson(project));
}

Digest& Digest::add(const ImportOptions& options)
{
    Project holder;
    holder.sources.files = {{{}, options}};
    return add(holder);
}

Digest& Digest::addStampOf(const QString& path)
{
    for (const QFileInfo& file : filesOfSource(path)) {
        // A copy can keep the time of modification, but not that of the last change.
        add(file.fileName())
            .add(static_cast<double>(file.size()))
            .add(static_cast<double>(file.lastModified().toMSecsSinceEpoch()))
            .add(static_cast<double>(file.metadataChangeTime().toMSecsSinceEpoch()));
    }
    return *this;
}

} // namespace leadline::series
