#include "tests/support/CellParser.h"

#include "core/cell/CellGeometry.h"
#include "core/cell/S57File.h"

namespace leadline::test {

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
    const Cell cell = decodeS57(files.front(), {files.begin() + 1, files.end()}).cell;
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
