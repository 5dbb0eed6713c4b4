#include "core/project/Checksums.h"

#include "core/base/Text.h"
#include "core/io/SourceFiles.h"

#include <QDir>
#include <openssl/evp.h>

namespace leadline {
namespace {

/// Of the files' bytes one after another. Empty if one cannot be read.
QString sha256Of(const QFileInfoList& parts, const Progress& progress)
{
    // Qt's own SHA-256 would take as long as reading the survey does.
    const std::unique_ptr<EVP_MD_CTX, void (*)(EVP_MD_CTX*)> hash(EVP_MD_CTX_new(), EVP_MD_CTX_free);
    if (EVP_DigestInit(hash.get(), EVP_sha256()) == 0) {
        throw std::runtime_error("no SHA-256");
    }
    for (const QFileInfo& part : parts) {
        QFile file(part.filePath());
        if (!part.isFile() || !file.open(QIODevice::ReadOnly)) {
            return {};
        }
        for (QByteArray piece; !(piece = file.read(1 << 18)).isEmpty();) {
            progress.report(Text::tr("Taking checksums"), static_cast<double>(file.pos()) / file.size());
            EVP_DigestUpdate(hash.get(), piece.constData(), piece.size());
        }
    }
    QByteArray digest(EVP_MD_get_size(EVP_sha256()), '\0');
    EVP_DigestFinal(hash.get(), reinterpret_cast<unsigned char*>(digest.data()), nullptr);
    return digest.toHex();
}

/// The files that a checksum of project format 1 covers. This list must never change.
QFileInfoList format1FilesOf(const QFileInfo& source)
{
    if (source.isDir()) {
        return QDir(source.filePath()).entryInfoList({"*.shp", "*.dbf", "*.prj"}, QDir::Files, QDir::Name);
    }
    QFileInfoList parts{source};
    const auto addBeside = [&](const QString& suffix) {
        const QFileInfo part(source.dir(), source.completeBaseName() + '.' + suffix);
        if (part.isFile()) {
            parts << part;
        }
        return part.isFile();
    };
    const QString suffix = source.suffix().toLower();
    if (suffix == "shp") {
        addBeside("dbf");
    }
    if (suffix == "shp" || suffix == "asc") {
        addBeside("prj");
    }
    for (int update = 1; suffix == "000" && addBeside(QString("%1").arg(update, 3, 10, QChar('0')));) {
        ++update;
    }
    return parts;
}

} // namespace

QStringList checksumsOf(std::span<const SurveyFile> files, const Progress& progress)
{
    QStringList checksums;
    for (const SurveyFile& source : files) {
        checksums << sha256Of(filesOfSource(source.path), progress);
    }
    return checksums;
}

std::vector<FileChecksum> fileChecksumsOf(std::span<const SurveyFile> files, const Progress& progress)
{
    std::vector<FileChecksum> checksums;
    for (std::size_t source = 0; source < files.size(); ++source) {
        for (const QFileInfo& file : filesOfSource(files[source].path)) {
            checksums.push_back({source, file.fileName(), sha256Of({file}, progress)});
        }
    }
    return checksums;
}

void takeChecksums(Project& project, const Progress& progress)
{
    const std::vector<SurveyFile>& files = project.sources.files;
    project.fileChecksums = fileChecksumsOf(files, progress);
    project.hasFormat1Checksums = false;
    project.checksums.clear();
    for (std::size_t source = 0; source < files.size(); ++source) {
        const auto own = std::ranges::equal_range(project.fileChecksums, source, {}, &FileChecksum::source);
        // Most sources are one file, which need not be read again.
        project.checksums << (own.size() == 1 ? own.front().sha256
                                              : sha256Of(filesOfSource(files[source].path), progress));
    }
}

QStringList presentChecksumsOf(const Project& project, const Progress& progress)
{
    if (!project.hasFormat1Checksums) {
        return checksumsOf(project.sources.files, progress);
    }
    QStringList checksums;
    for (const SurveyFile& source : project.sources.files) {
        checksums << sha256Of(format1FilesOf(QFileInfo(source.path)), progress);
    }
    return checksums;
}

} // namespace leadline
