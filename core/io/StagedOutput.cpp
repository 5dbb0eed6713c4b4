#include "core/io/StagedOutput.h"

#include "core/base/Errors.h"
#include "core/base/Text.h"
#include "core/io/SourceFiles.h"

#include <fcntl.h>
#include <unistd.h>

#include <cstdio>
#include <mutex>

namespace leadline {
namespace {

struct StagingFolders {
    std::mutex mutex;
    QStringList paths;
};

StagingFolders& stagingFolders()
{
    // Never destroyed, as it may be needed while the program ends.
    static auto* const folders = new StagingFolders;
    return *folders;
}

QTemporaryDir stagingFolderBeside(const QString& target)
{
    const std::scoped_lock lock(stagingFolders().mutex);
    QTemporaryDir folder(QFileInfo(target).absolutePath() + "/.leadline-XXXXXX");
    // Folders that are gone were those of outputs that have ended.
    stagingFolders().paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    if (folder.isValid()) {
        stagingFolders().paths << folder.path();
    }
    return folder;
}

bool flushToDisk(const QString& path)
{
    const int descriptor = ::open(QFile::encodeName(path).constData(), O_RDONLY);
    const bool flushed = descriptor >= 0 && ::fsync(descriptor) == 0;
    ::close(descriptor);
    return flushed;
}

bool flushWhole(const QString& path)
{
    const QFileInfoList files = QFileInfo(path).isDir() ? QDir(path).entryInfoList(QDir::Files) : QFileInfoList();
    return std::ranges::all_of(files, flushToDisk, &QFileInfo::filePath) && flushToDisk(path);
}

bool moveFile(const QString& from, const QString& to, unsigned flags = 0)
{
    return ::renameat2(AT_FDCWD, QFile::encodeName(from).constData(), AT_FDCWD, QFile::encodeName(to).constData(),
                       flags) == 0;
}

/// SQLite, and so every GeoPackage reader, applies the journals beside a database to whatever file has its name.
constexpr std::array journalEndings{"-wal", "-shm", "-journal"};

bool isDatabaseInUse(const QString& path)
{
    if (std::ranges::none_of(journalEndings, [&](const char* ending) { return QFileInfo::exists(path + ending); })) {
        return false;
    }
    QFile file(path);
    struct flock lock = {};
    lock.l_type = F_WRLCK;
    lock.l_whence = SEEK_SET;
    return file.open(QIODevice::ReadOnly) && ::fcntl(file.handle(), F_OFD_GETLK, &lock) == 0 && lock.l_type != F_UNLCK;
}

/// A folder is replaced only if it holds nothing but the layers of an earlier Shapefile export.
bool holdsOnlyChartLayers(const QString& folder)
{
    QStringList layers{"DEPARE", "DEPCNT", "SOUNDG", "M_COVR", "DRGARE", "M_QUAL", "M_SDAT", "UNSARE", "LNDARE_P"};
    for (const QString name :
         {"WRECKS", "UWTROC", "OBSTRN", "LNDARE", "COALNE", "SLCONS", "FLODOC", "HULKES", "PONTON"}) {
        layers << name << name + "_L" << name + "_A";
    }
    const QFileInfoList entries = QDir(folder).entryInfoList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot);
    return std::ranges::all_of(
        entries, [&](const QFileInfo& entry) { return entry.isFile() && layers.contains(entry.baseName()); });
}

} // namespace

void requireWritable(const QString& target, bool overwrite)
{
    const QFileInfo info(target);
    const QFileInfo folder(info.absolutePath());
    if (!folder.isDir()) {
        throw InputError(Text::tr("Cannot write %1: the folder %2 does not exist.").arg(target, info.path()));
    }
    if (!folder.isWritable()) {
        throw InputError(Text::tr("Cannot write %1: you have no permission to write to its folder.").arg(target));
    }
    if (info.exists() && !overwrite) {
        throw InputError(Text::tr("%1 exists already. Add --overwrite to replace it.").arg(target));
    }
    if (info.isDir() && (info.suffix().toLower() != "shp" || !holdsOnlyChartLayers(target))) {
        throw InputError(Text::tr("Cannot write %1: it is a folder that holds other things.").arg(target));
    }
    if (info.isFile() && isDatabaseInUse(info.canonicalFilePath())) {
        throw InputError(
            Text::tr("Cannot write %1: another program has it open. Close it there, or choose another name.")
                .arg(target));
    }
}

void requireNotASource(const QString& target, std::span<const SurveyFile> sources)
{
    const QFileInfo existing(target);
    if (existing.exists() && std::ranges::any_of(sources, [&](const SurveyFile& file) {
            return QFileInfo(file.path) == existing || filesOfSource(file.path).contains(existing);
        })) {
        throw InputError(Text::tr("Cannot write %1: it is a source of the survey.").arg(target));
    }
}

void abandonStagedOutputs()
{
    stagingFolders().mutex.lock();
    for (const QString& path : stagingFolders().paths) {
        QDir(path).removeRecursively();
    }
}

void writeFile(const QString& path, const std::function<bool(QFile&)>& write)
{
    StagedOutput output(path);
    QFile file(output.path());
    if (!file.open(QIODevice::WriteOnly) || !write(file) || !file.flush()) {
        output.fail(file.errorString());
    }
    file.close();
    output.commit();
}

StagedOutput::StagedOutput(const QString& target)
    : m_target(QFileInfo(target).isSymLink() ? QFileInfo(target).symLinkTarget()
                                             : QFileInfo(target).absoluteFilePath()),
      m_folder(stagingFolderBeside(m_target))
{
    requireWritable(m_target, true);
    if (!m_folder.isValid()) {
        fail(m_folder.errorString());
    }
}

QString StagedOutput::path() const
{
    return m_folder.filePath(QFileInfo(m_target).fileName());
}

void StagedOutput::commit()
{
    if (!flushWhole(path())) {
        fail(qt_error_string(errno));
    }
    // Another program may have opened the target meanwhile.
    requireWritable(m_target, true);
    const std::scoped_lock lock(stagingFolders().mutex);
    // What lies beside the old file would be taken to describe the new one.
    QStringList endings(journalEndings.begin(), journalEndings.end());
    endings << ".aux.xml"
            << ".ovr";
    // A rename replaces a file in one step, but neither replaces a folder nor puts one over a file.
    const bool involvesFolder = QFileInfo(m_target).isDir() || QFileInfo(path()).isDir();
    if (!involvesFolder || !moveFile(path(), m_target, RENAME_EXCHANGE)) {
        if (involvesFolder) {
            endings << QString();
        }
        const QString aside = path() + ".old";
        endings.removeIf([&](const QString& ending) { return !moveFile(m_target + ending, aside + ending); });
        if (!moveFile(path(), m_target)) {
            const QString reason = qt_error_string(errno);
            for (const QString& ending : endings) {
                moveFile(aside + ending, m_target + ending);
            }
            fail(reason);
        }
    }
    flushToDisk(QFileInfo(m_target).absolutePath());
}

void StagedOutput::fail(const QString& reason) const
{
    throw InputError(Text::tr("Cannot write %1: %2").arg(m_target, reason));
}

} // namespace leadline
