#include "core/cell/Catalogue.h"

#include "core/base/Errors.h"
#include "core/base/Text.h"

#include <QStringList>

#include <cpl_conv.h>
#include <cpl_csv.h>
#include <cpl_string.h>

#include <map>

namespace leadline {

namespace {

/// The rows of one of GDAL's tables that start with a code, and have at least so many columns.
std::vector<QStringList> tableRows(const char* name, int columns)
{
    const char* path = CPLFindFile("s57", name);
    VSILFILE* file = path != nullptr ? VSIFOpenL(path, "rb") : nullptr;
    if (file == nullptr) {
        throw InputError(Text::tr("GDAL's table %1 is missing. Install the package gdal-data.").arg(name));
    }
    std::vector<QStringList> rows;
    while (char** parsed = CSVReadParseLineL(file)) {
        const CPLStringList cells(parsed);
        if (cells.size() >= columns && QByteArray(cells[0]).toInt() > 0) {
            QStringList& row = rows.emplace_back();
            for (int i = 0; i < columns; ++i) {
                row << QString::fromLatin1(cells[i]).trimmed();
            }
        }
    }
    VSIFCloseL(file);
    return rows;
}

/// Classes or attributes.
struct NameTable {
    struct Entry {
        QString name;
        QString acronym;
        QString type;
    };

    explicit NameTable(const char* file)
    {
        for (const QStringList& row : tableRows(file, 4)) {
            const QString acronym = row[2].section(' ', 0, 0);
            // A few acronyms stand for two codes. The second then goes by its number.
            if (codes.try_emplace(acronym.toStdString(), row[0].toUShort()).second) {
                entries.try_emplace(row[0].toUShort(), Entry{row[1], acronym, row[3]});
            }
        }
    }

    Entry entry(std::uint16_t code, const char* prefix) const
    {
        const auto found = entries.find(code);
        if (found != entries.end()) {
            return found->second;
        }
        const QString numbered = prefix + QString::number(code);
        return {numbered, numbered, {}};
    }

    std::map<std::uint16_t, Entry> entries;
    std::map<std::string, std::uint16_t, std::less<>> codes;
};

const NameTable& classTable()
{
    static const NameTable table("s57objectclasses.csv");
    return table;
}

const NameTable& attributeTable()
{
    static const NameTable table("s57attributes.csv");
    return table;
}

NameTable::Entry entryOf(ObjectClass objectClass)
{
    return classTable().entry(static_cast<std::uint16_t>(objectClass), "CLASS_");
}

NameTable::Entry entryOf(AttributeCode code)
{
    return attributeTable().entry(static_cast<std::uint16_t>(code), "ATTR_");
}

} // namespace

ClassRole roleOf(ObjectClass objectClass)
{
    using enum ObjectClass;
    static const std::map<ObjectClass, ClassRole> roles{
        {Depare, ClassRole::DepthArea},    {Drgare, ClassRole::DredgedArea}, {Depcnt, ClassRole::Contour},
        {Soundg, ClassRole::Soundings},    {Lndare, ClassRole::Land},        {Unsare, ClassRole::Unsurveyed},
        {Flodoc, ClassRole::Floating},     {Hulkes, ClassRole::Floating},    {Ponton, ClassRole::Floating},
        {Coalne, ClassRole::Coastline},    {Wrecks, ClassRole::Danger},      {Uwtroc, ClassRole::Danger},
        {Slcons, ClassRole::Construction}, {Obstrn, ClassRole::Danger},      {Covr, ClassRole::Coverage},
        {Sdat, ClassRole::SoundingDatum},  {Qual, ClassRole::Quality}};
    const auto found = roles.find(objectClass);
    return found != roles.end() ? found->second : ClassRole::Other;
}

ClassCategory categoryOf(ObjectClass objectClass)
{
    switch (static_cast<int>(objectClass) / 100) {
    case 3:
        return ClassCategory::Meta;
    case 4:
        return ClassCategory::Collection;
    case 5:
        return ClassCategory::Cartographic;
    default:
        return ClassCategory::Geographic;
    }
}

bool isSkinOfTheEarth(ObjectClass objectClass)
{
    const ClassRole role = roleOf(objectClass);
    return role == ClassRole::DepthArea || role == ClassRole::DredgedArea || role == ClassRole::Land ||
           role == ClassRole::Unsurveyed || role == ClassRole::Floating;
}

QString acronymOf(ObjectClass objectClass)
{
    return entryOf(objectClass).acronym;
}

QString nameOf(ObjectClass objectClass)
{
    return entryOf(objectClass).name;
}

std::optional<ObjectClass> classNamed(const QString& acronym)
{
    const auto found = classTable().codes.find(acronym.toStdString());
    return found != classTable().codes.end() ? std::optional(ObjectClass{found->second}) : std::nullopt;
}

QString acronymOf(AttributeCode code)
{
    return entryOf(code).acronym;
}

QString nameOf(AttributeCode code)
{
    return entryOf(code).name;
}

AttributeType typeOf(AttributeCode code)
{
    static const std::map<QString, AttributeType> types{{"E", AttributeType::Enumeration},
                                                        {"L", AttributeType::List},
                                                        {"I", AttributeType::Integer},
                                                        {"F", AttributeType::Real}};
    const auto found = types.find(entryOf(code).type);
    return found != types.end() ? found->second : AttributeType::Text;
}

bool isNational(AttributeCode code)
{
    return static_cast<int>(code) / 100 == 3;
}

bool isAttribute(const QString& acronym)
{
    return attributeTable().codes.contains(acronym.toStdString());
}

AttributeCode attributeNamed(std::string_view acronym)
{
    const auto found = attributeTable().codes.find(acronym);
    if (found == attributeTable().codes.end()) {
        throw std::invalid_argument("no attribute " + std::string(acronym));
    }
    return AttributeCode{found->second};
}

QString meaningOf(AttributeCode code, const QString& value)
{
    static const auto meanings = [] {
        std::map<std::pair<int, QString>, QString> all;
        for (const QStringList& row : tableRows("s57expectedinput.csv", 3)) {
            all[{row[0].toInt(), row[1]}] = row[2];
        }
        return all;
    }();
    if (typeOf(code) != AttributeType::Enumeration && typeOf(code) != AttributeType::List) {
        return value;
    }
    QStringList words = value.split(',');
    for (QString& word : words) {
        const auto found = meanings.find({static_cast<int>(code), word});
        word = found != meanings.end() ? found->second : word;
    }
    return words.join("; ");
}

std::optional<std::uint16_t> agencyNamed(const QString& producerCode)
{
    static const std::vector<QStringList> rows = tableRows("s57agencies.csv", 3);
    for (const QStringList& row : rows) {
        if (row[1] == producerCode.toUpper() && row[2].toUShort() > 0) {
            return row[2].toUShort();
        }
    }
    return std::nullopt;
}

} // namespace leadline
