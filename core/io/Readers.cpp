#include "core/io/Readers.h"

#include "core/base/Text.h"
#include "core/io/Gdal.h"

#include <QFileInfo>

namespace leadline {
namespace {

bool hasSuffix(const SurveyFile& file, const QStringList& suffixes)
{
    return suffixes.contains(QFileInfo(file.path).suffix().toLower());
}

bool isNamedAsText(const SurveyFile& file)
{
    return hasSuffix(file, {"xyz", "csv", "tsv", "txt", "gz"});
}

/// GDAL takes "/vsi…" and "DRIVER:…" as instructions, so it sees only absolute paths of real files.
SurveyFile asRealFile(const SurveyFile& file)
{
    const QFileInfo info(file.path);
    if (!info.isFile()) {
        throw InputError(info.exists() ? Text::tr("It is not an ordinary file.")
                                       : Text::tr("There is no such file: %1").arg(file.path));
    }
    if (!info.isReadable()) {
        throw InputError(Text::tr("You have no permission to read it."));
    }
    if (info.size() == 0) {
        throw InputError(Text::tr("The file is empty."));
    }
    return {info.absoluteFilePath(), file.options};
}

bool startsAsAPicture(QIODevice& device)
{
    const QByteArray start = device.peek(4);
    return start == "\x89PNG" || start == "GIF8" || start.startsWith("\xff\xd8\xff");
}

} // namespace

void readSource(const SurveyFile& file, SourceData& data, const Progress& progress)
{
    const SurveyFile real = asRealFile(file);
    QFile device(real.path);
    if (!device.open(QIODevice::ReadOnly)) {
        throw InputError(device.errorString());
    }
    const GdalWarnings warnings;
    if (device.peek(4) == "LASF" || hasSuffix(file, {"las", "laz"})) {
        readLas(device, data, progress);
    } else if (isGpx(device) || hasSuffix(file, {"gpx"})) {
        readGpx(device, file, data, progress);
    } else if (startsAsAPicture(device)) {
        throw pictureRefusal();
    } else if (isNamedAsText(file) || (!readS102(real.path, data, progress) && !readPoints(real, data, progress) &&
                                       !readNetCdf(real, data, progress) && !readRaster(real, data, progress))) {
        TextFile text(real.path);
        readText(text, file, data, progress);
    }
    data.soundings.finish();
    data.notes << warnings.notes();
}

InputError pictureRefusal()
{
    return InputError(
        Text::tr("It is a picture: its cells hold colours, not depths. Open the grid that it was made from."));
}

SourcePreview previewSource(const SurveyFile& file)
{
    try {
        const SurveyFile real = asRealFile(file);
        if (hasSuffix(file, {"gpx"})) {
            return {false, {"depth", "ele"}, {}, {}};
        }
        for (const auto preview : {previewPoints, previewNetCdf, previewRaster}) {
            if (SourcePreview found = isNamedAsText(file) ? SourcePreview{} : preview(real);
                !found.names.isEmpty() || !found.layers.isEmpty()) {
                return found;
            }
        }
        TextFile text(real.path);
        return previewText(text);
    } catch (const InputError&) {
        return {};
    }
}

} // namespace leadline
