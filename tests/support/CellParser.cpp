#include "tests/support/CellParser.h"

#include "core/cell/CellGeometry.h"
#include "core/cell/S101File.h"
#include "core/cell/S101Records.h"

namespace leadline::test {

namespace {

Cell decodeEither(const std::vector<NamedBytes>& files)
{
    return s101::startsDataset(files.front().bytes) ? decodeS101(files.front()).cell
                                                    : decodeS57(files.front(), {files.begin() + 1, files.end()}).cell;
}

} // namespace

void parseCell(const QByteArray& bytes)
{
    const QByteArray marker = "@UPDATE@";
    std::vector<NamedBytes> files;
    for (qsizetype start = 0; start <= bytes.size();) {
        const qsizetype next = bytes.indexOf(marker, start);
        const qsizetype end = next < 0 ? bytes.size() : next;
        files.push_back({"fuzzed", bytes.mid(start, end - start)});
        start = end + marker.size();
    }
    const Cell cell = decodeEither(files);
    for (const CellFeature& feature : cell.features) {
        pointsOf(cell, feature);
        linesOf(cell, feature);
        polygonsOf(cell, feature);
        boundsOf(cell, feature);
    }
    try {
        if (decodeS57({"written", encodeS57(cell)}).cell.features.size() != cell.features.size()) {
            throw std::logic_error("features were lost");
        }
    } catch (const InputError& error) {
        throw std::logic_error(error.what());
    }
}

} // namespace leadline::test
