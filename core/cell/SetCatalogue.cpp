#include "core/cell/SetCatalogue.h"

#include "core/base/Errors.h"
#include "core/base/Text.h"
#include "core/cell/CellGeometry.h"
#include "core/cell/Iso8211.h"

#include <zlib.h>

namespace leadline {

namespace {

QByteArray asciiOf(const QString& text)
{
    QByteArray ascii;
    for (const QChar letter : text) {
        ascii += letter >= u' ' && letter <= u'~' ? letter.toLatin1() : '?';
    }
    return ascii;
}

void writeEntry(iso8211::Writer& writer, int number, const CatalogueEntry& entry)
{
    if (asciiOf(entry.path) != entry.path.toUtf8() || entry.path.contains('\\')) {
        throw InputError(
            Text::tr("A catalogue cannot list %1: rename it, with letters from A to Z and digits.").arg(entry.path));
    }
    writer.field("0001").fixedText(QByteArray::number(number % 100'000).rightJustified(5, '0'), 5);
    writer.field("CATD").fixedText("CD", 2).fixedText(QByteArray::number(number).rightJustified(10, '0'), 10);
    writer.text(asciiOf(entry.path).replace('/', '\\')).text(asciiOf(entry.title)).text("V01X01");
    writer.fixedText(asciiOf(entry.implementation), 3);
    const Box& limits = entry.degrees;
    for (const double degrees : {limits.min.y, limits.min.x, limits.max.y, limits.max.x}) {
        writer.text(limits.isEmpty() ? QByteArray() : shortNumber(degrees, 7).toLatin1());
    }
    writer.text(entry.checksum ? QByteArray::number(*entry.checksum, 16).toUpper().rightJustified(8, '0')
                               : QByteArray());
    writer.text(asciiOf(entry.comment)).endRecord();
}

CatalogueEntry readEntry(iso8211::Subfields values)
{
    const auto text = [&] {
        const std::string_view bytes = values.bytes();
        return QString::fromLatin1(bytes.data(), std::ssize(bytes)).trimmed();
    };
    text(); // RCNM
    text(); // RCID
    CatalogueEntry entry{text().replace('\\', '/'), text()};
    text(); // VOLM
    entry.implementation = text();
    const QStringList limits{text(), text(), text(), text()};
    const QString checksum = text();
    entry.comment = text();

    bool isWellFormed = !entry.path.isEmpty();
    const auto degrees = [&](qsizetype index) {
        bool isNumber = false;
        const double value = limits[index].toDouble(&isNumber);
        isWellFormed = isWellFormed && isNumber && std::abs(value) <= 360;
        return value;
    };
    if (!limits.join(QString()).isEmpty()) {
        entry.degrees = {{degrees(1), degrees(0)}, {degrees(3), degrees(2)}};
    }
    if (isWellFormed && !checksum.isEmpty()) {
        entry.checksum = checksum.toUInt(&isWellFormed, 16);
    }
    if (!isWellFormed) {
        throw iso8211::Damaged(Text::tr("the field %1 is malformed").arg("CATD"));
    }
    return entry;
}

std::vector<CatalogueEntry> readEntries(std::string_view bytes)
{
    std::vector<CatalogueEntry> entries;
    iso8211::Reader reader(bytes);
    for (auto fields = reader.nextRecord(); !fields.empty(); fields = reader.nextRecord()) {
        for (const iso8211::Field& field : fields) {
            if (field.tag == "CATD") {
                entries.push_back(readEntry(reader.subfields(field)));
            }
        }
    }
    return entries;
}

} // namespace

std::uint32_t catalogueChecksumOf(QByteArrayView bytes)
{
    return static_cast<std::uint32_t>(
        crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), static_cast<std::size_t>(bytes.size())));
}

Box limitsOf(const Cell& cell)
{
    Box limits;
    for (const CellFeature& feature : cell.features) {
        if (feature.objectClass == ObjectClass::Covr) {
            limits.add(boundsOf(cell, feature));
        }
    }
    return limits.isEmpty() ? boundsOf(cell) : limits;
}

QByteArray encodeSetCatalogue(std::span<const CatalogueEntry> entries)
{
    const std::vector<iso8211::FieldDescription> fields{
        {"0001", "0100;&   ", "ISO/IEC 8211 Record Identifier", "", "(I(5))"},
        {"CATD", "1600;&   ", "Catalogue Directory Field",
         "RCNM!RCID!FILE!LFIL!VOLM!IMPL!SLAT!WLON!NLAT!ELON!CRCS!COMT", "(A(2),I(10),3A,A(3),4R,2A)"}};
    iso8211::Writer writer("0001CATD", fields);
    int number = 1;
    writeEntry(writer, number, {.path = setCatalogueName.toString(), .implementation = "ASC"});
    for (const CatalogueEntry& entry : entries) {
        writeEntry(writer, ++number, entry);
    }
    // Unlike a cell, it announces no extended character set in its leader.
    return QByteArray(writer.file()).replace(17, 3, "   ");
}

std::vector<CatalogueEntry> decodeSetCatalogue(const QByteArray& bytes, const QString& name)
{
    const std::string_view view(bytes.constData(), static_cast<std::size_t>(bytes.size()));
    std::vector<CatalogueEntry> entries;
    try {
        if (iso8211::startsFile(view)) {
            entries = readEntries(view);
        }
    } catch (const iso8211::Damaged& damage) {
        throw InputError(Text::tr("%1 is truncated or damaged: %2").arg(name, QString(damage.what()) + '.'));
    }
    if (entries.empty()) {
        throw InputError(Text::tr("%1 is not the catalogue of an S-57 exchange set.").arg(name));
    }
    std::erase_if(entries, [](const CatalogueEntry& entry) {
        return entry.path.compare(setCatalogueName, Qt::CaseInsensitive) == 0;
    });
    for (const CatalogueEntry& entry : entries) {
        if (entry.path.startsWith('/') || entry.path.split('/').contains("..")) {
            throw InputError(Text::tr("%1 lists a file outside its folder: %2").arg(name, entry.path));
        }
    }
    return entries;
}

} // namespace leadline
