#include "tests/support/Parsers.h"

#include "core/io/Readers.h"
#include "core/project/PartStore.h"
#include "core/project/Profile.h"
#include "core/project/ProjectFile.h"
#include "tests/support/CellParser.h"
#include <QBuffer>
#include <QTemporaryDir>

namespace leadline::test {

namespace {

void parseText(const QByteArray& bytes)
{
    TextFile previewed(bytes);
    previewText(previewed);
    Spool spool(1 << 20);
    SourceData data(spool);
    TextFile text(bytes);
    readText(text, {}, data, {});
}

void parseLas(const QByteArray& bytes)
{
    QBuffer device;
    device.setData(bytes);
    device.open(QIODevice::ReadOnly);
    Spool spool(1 << 20);
    SourceData data(spool);
    readLas(device, data, {});
}

/// The input is the parts of a project with a marker between them. Changed bytes in the file itself would get no
/// further than its checksums.
void parseProject(const QByteArray& bytes)
{
    static const QTemporaryDir folder;
    const QString path = folder.filePath("fuzzed.leadline");
    QFile::remove(path);
    PartStore store = PartStore::create(path, projectFormatVersion);
    qsizetype start = 0;
    for (const char* name :
         {"project.json", "chart.json", "surface.points", "surface.triangles", "surface.depths", "surface.measured"}) {
        const qsizetype end = (bytes + "@PART@").indexOf("@PART@", start);
        const QByteArray part = bytes.mid(start, end - start);
        store.write(name, std::as_bytes(std::span(part.constData(), part.size())));
        start = std::min(bytes.size(), end + 6);
    }
    store.commit();
    readProject(path);
}

void parseProfile(const QByteArray& bytes)
{
    withProfileText({}, bytes.toStdString());
}

} // namespace

const std::array<ParserUnderTest, 5> parsersUnderTest{{{"text", parseText},
                                                       {"las", parseLas},
                                                       {"project", parseProject},
                                                       {"profile", parseProfile},
                                                       {"cell", parseCell}}};

} // namespace leadline::test
