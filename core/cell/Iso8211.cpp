#include "core/cell/Iso8211.h"

#include "core/base/Text.h"

#include <algorithm>
#include <bit>
#include <charconv>

namespace leadline::iso8211 {

namespace {

constexpr char unitEnd = 0x1F;
constexpr char fieldEnd = 0x1E;
constexpr std::size_t leaderSize = 24;
constexpr std::size_t tagSize = 4;
constexpr std::size_t mostSubfields = 256;

[[noreturn]] void failRecord()
{
    throw Damaged(Text::tr("a record is malformed"));
}

[[noreturn]] void failCut()
{
    throw Damaged(Text::tr("it ends in the middle of a record"));
}

[[noreturn]] void failField(std::string_view tag)
{
    throw Damaged(Text::tr("the field %1 is malformed").arg(printable(tag)));
}

std::size_t decimal(std::string_view digits)
{
    digits.remove_prefix(std::min(digits.find_first_not_of(' '), digits.size()));
    std::size_t value = 0;
    const auto [end, error] = std::from_chars(digits.begin(), digits.end(), value);
    if (error != std::errc() || end != digits.end()) {
        failRecord();
    }
    return value;
}

std::string_view takeUnit(std::string_view& rest)
{
    const std::string_view unit = rest.substr(0, rest.find(unitEnd));
    rest.remove_prefix(std::min(rest.size(), unit.size() + 1));
    return unit;
}

/// Spells out a list such as `(b11,2A(8),3(b24,A))`.
class FormatParser {
public:
    FormatParser(std::string_view tag, std::string_view text) : m_tag(tag), m_rest(text) {}

    std::vector<SubfieldFormat> list(int depth = 0)
    {
        std::vector<SubfieldFormat> formats;
        do {
            const std::size_t times = std::max<std::size_t>(1, count());
            const std::vector<SubfieldFormat> once = item(depth);
            require(formats.size() + times * once.size() <= mostSubfields);
            for (std::size_t i = 0; i < times; ++i) {
                formats.insert(formats.end(), once.begin(), once.end());
            }
        } while (accept(','));
        return formats;
    }

private:
    void require(bool holds) const
    {
        if (!holds) {
            failField(m_tag);
        }
    }

    bool accept(char letter)
    {
        const bool isNext = m_rest.starts_with(letter);
        m_rest.remove_prefix(isNext ? 1 : 0);
        return isNext;
    }

    std::size_t count()
    {
        std::uint16_t value = 0;
        m_rest = {std::from_chars(m_rest.begin(), m_rest.end(), value).ptr, m_rest.end()};
        return value;
    }

    std::size_t width()
    {
        if (!accept('(')) {
            return 0;
        }
        const std::size_t value = count();
        require(accept(')'));
        return value;
    }

    std::vector<SubfieldFormat> item(int depth)
    {
        using Type = SubfieldFormat::Type;
        if (accept('(') || accept('{')) {
            require(depth < 4);
            std::vector<SubfieldFormat> inner = list(depth + 1);
            require(accept(')') || accept('}'));
            return inner;
        }
        if (accept('b')) {
            const std::size_t code = count();
            require(code == 11 || code == 12 || code == 14 || code == 21 || code == 22 || code == 24 || code == 48);
            const Type whole = code < 20 ? Type::Unsigned : Type::Signed;
            return {{code == 48 ? Type::Real : whole, code % 10}};
        }
        if (accept('B')) {
            const std::size_t bits = width();
            require(bits > 0 && bits % 8 == 0);
            return {{Type::Bits, bits / 8}};
        }
        require(accept('A') || accept('I') || accept('R'));
        return {{Type::Text, width()}};
    }

    std::string_view m_tag;
    std::string_view m_rest;
};

std::uint64_t littleEndian(std::string_view bytes)
{
    std::uint64_t value = 0;
    for (std::size_t byte = bytes.size(); byte-- > 0;) {
        value = value << 8U | static_cast<unsigned char>(bytes[byte]);
    }
    return value;
}

QByteArray padded(qsizetype value, qsizetype width)
{
    return QByteArray::number(value).rightJustified(width, '0');
}

} // namespace

QString printable(std::string_view tag)
{
    QString text;
    for (const char letter : tag) {
        text += QLatin1Char(letter >= ' ' && letter <= '~' ? letter : '?');
    }
    return text;
}

FieldLayout layoutOf(const FieldDescription& description)
{
    FieldLayout layout{FormatParser(description.tag, description.formats).list()};
    const std::string_view labels = description.labels;
    const std::string_view head = labels.substr(0, labels.find('*'));
    const auto headCount = static_cast<std::size_t>(head.empty() ? 0 : std::ranges::count(head, '!') + 1);
    layout.firstRepeated = head.size() == labels.size() ? layout.formats.size() : headCount;
    return layout;
}

Damaged::Damaged(const QString& cause) : std::runtime_error(cause.toStdString()) {}

Subfields::Subfields(const Field& field, std::span<const SubfieldFormat> formats, std::size_t firstRepeated)
    : m_tag(field.tag), m_rest(field.bytes), m_formats(formats), m_firstRepeated(firstRepeated)
{
}

void Subfields::fail() const
{
    failField(m_tag);
}

void Subfields::expectWideText()
{
    m_isWide = true;
    // Of a terminator of two bytes, the reader has taken off only the second.
    m_rest.remove_suffix(m_rest.size() % 2 == 1 && m_rest.ends_with(fieldEnd) ? 1 : 0);
}

std::string_view Subfields::bytes()
{
    if (m_next >= m_formats.size()) {
        fail();
    }
    std::size_t size = m_formats[m_next].width;
    m_next = m_next + 1 < m_formats.size() ? m_next + 1 : m_firstRepeated;
    if (size == 0 && !m_isWide) {
        return takeUnit(m_rest);
    }
    std::size_t terminator = 0;
    if (size == 0) {
        while (size + 1 < m_rest.size() && (m_rest[size] != unitEnd || m_rest[size + 1] != 0)) {
            size += 2;
        }
        terminator = 2;
    }
    if (size > m_rest.size()) {
        fail();
    }
    const std::string_view value = m_rest.substr(0, size);
    m_rest.remove_prefix(std::min(m_rest.size(), size + terminator));
    return value;
}

std::int64_t Subfields::integer()
{
    using Type = SubfieldFormat::Type;
    const Type type = m_next < m_formats.size() ? m_formats[m_next].type : Type::Text;
    if (type != Type::Unsigned && type != Type::Signed) {
        fail();
    }
    const std::string_view raw = bytes();
    const auto value = static_cast<std::int64_t>(littleEndian(raw));
    const std::int64_t range = std::int64_t{1} << (8 * raw.size());
    return type == Type::Signed && value >= range / 2 ? value - range : value;
}

double Subfields::real()
{
    if (m_next >= m_formats.size() || m_formats[m_next].type != SubfieldFormat::Type::Real) {
        fail();
    }
    return std::bit_cast<double>(littleEndian(bytes()));
}

bool startsFile(std::string_view bytes)
{
    return bytes.size() >= leaderSize && bytes[6] == 'L' && bytes[5] >= '1' && bytes[5] <= '3' &&
           bytes.find_first_not_of("0123456789") >= 6;
}

Reader::Reader(std::string_view file) : m_rest(file)
{
    readRecord('L');
    const std::size_t controlsSize = decimal(file.substr(10, 2));
    for (const Field& field : m_fields) {
        if (field.bytes.size() < controlsSize) {
            failField(field.tag);
        }
        std::string_view rest = field.bytes.substr(controlsSize);
        m_described[std::string(field.tag)] = {
            {std::string(field.tag), std::string(field.bytes.substr(0, controlsSize)), std::string(takeUnit(rest)),
             std::string(takeUnit(rest)), std::string(takeUnit(rest))}};
    }
}

const FieldDescription* Reader::description(std::string_view tag) const
{
    const auto found = m_described.find(tag);
    return found != m_described.end() ? &found->second.description : nullptr;
}

void Reader::readRecord(char kind)
{
    if (m_rest.size() < leaderSize) {
        failCut();
    }
    // A record too long for five digits states 0, and ends with its last field.
    const std::size_t stated = decimal(m_rest.substr(0, 5));
    const std::size_t areaStart = decimal(m_rest.substr(12, 5));
    const std::size_t lengthSize = decimal(m_rest.substr(20, 1));
    const std::size_t positionSize = decimal(m_rest.substr(21, 1));
    const std::size_t entrySize = tagSize + lengthSize + positionSize;
    if (m_rest[6] != kind || decimal(m_rest.substr(23, 1)) != tagSize || areaStart <= leaderSize + entrySize ||
        (areaStart - leaderSize - 1) % entrySize != 0) {
        failRecord();
    }
    if (std::max(stated, areaStart) > m_rest.size()) {
        failCut();
    }
    m_fields.clear();
    m_widths = {lengthSize, positionSize};
    std::size_t end = areaStart;
    for (std::size_t entry = leaderSize; entry + 1 < areaStart; entry += entrySize) {
        const std::size_t size = decimal(m_rest.substr(entry + tagSize, lengthSize));
        const std::size_t start = areaStart + decimal(m_rest.substr(entry + tagSize + lengthSize, positionSize));
        // Fields that overlapped could make a small file hold any amount.
        if (start < end || size == 0 || (stated > 0 && start + size > stated)) {
            failRecord();
        }
        end = start + size;
        if (end > m_rest.size()) {
            failCut();
        }
        const std::string_view bytes = m_rest.substr(start, size);
        if (!bytes.ends_with(fieldEnd) && !bytes.ends_with(std::string_view("\x1E\0", 2))) {
            failRecord();
        }
        m_fields.push_back({m_rest.substr(entry, tagSize), bytes.substr(0, size - 1)});
    }
    m_rest.remove_prefix(std::max(stated, end));
}

std::span<const Field> Reader::nextRecord()
{
    if (m_rest.empty()) {
        return {};
    }
    readRecord('D');
    return m_fields;
}

Subfields Reader::subfields(const Field& field)
{
    const auto found = m_described.find(field.tag);
    if (found == m_described.end()) {
        failField(field.tag);
    }
    Described& described = found->second;
    if (described.layout.formats.empty()) {
        described.layout = layoutOf(described.description);
    }
    return {field, described.layout.formats, described.layout.firstRepeated};
}

Writer::Writer(std::string_view tree, std::span<const FieldDescription> descriptions)
{
    field("0000").text("0000;&   ").m_area += QByteArrayView(tree);
    for (const FieldDescription& one : descriptions) {
        field(one.tag).text(one.controls + one.name).text(one.labels).m_area += QByteArrayView(one.formats);
    }
    appendRecord(true, {});
}

void Writer::endField()
{
    if (!m_starts.empty()) {
        m_area += fieldEnd;
        m_area.append(m_isWide ? 1 : 0, '\0');
    }
    m_isWide = false;
}

Writer& Writer::field(std::string_view tag)
{
    endField();
    m_starts.emplace_back(tag, m_area.size());
    return *this;
}

Writer& Writer::text(QByteArrayView text)
{
    for (const char letter : text) {
        m_area += letter == unitEnd ? ' ' : letter;
    }
    m_area += unitEnd;
    return *this;
}

Writer& Writer::wideText(const QString& text)
{
    m_isWide = true;
    for (const QChar letter : text) {
        number<std::uint16_t>(letter.unicode() == unitEnd ? u' ' : letter.unicode());
    }
    return number<std::uint16_t>(unitEnd);
}

Writer& Writer::fixedText(QByteArrayView text, qsizetype width)
{
    m_area += text.toByteArray().leftJustified(width, ' ', true);
    return *this;
}

void Writer::endRecord(EntryWidths least)
{
    appendRecord(false, least);
}

void Writer::appendRecord(bool isDescriptive, EntryWidths least)
{
    endField();
    std::vector<qsizetype> sizes;
    for (std::size_t i = 0; i < m_starts.size(); ++i) {
        sizes.push_back((i + 1 < m_starts.size() ? m_starts[i + 1].second : m_area.size()) - m_starts[i].second);
    }
    const qsizetype lengthSize =
        std::max(QByteArray::number(std::ranges::max(sizes)).size(), static_cast<qsizetype>(least.length));
    const qsizetype positionSize =
        std::max(QByteArray::number(m_starts.back().second).size(), static_cast<qsizetype>(least.position));
    QByteArray directory;
    for (std::size_t i = 0; i < m_starts.size(); ++i) {
        directory +=
            m_starts[i].first.c_str() + padded(sizes[i], lengthSize) + padded(m_starts[i].second, positionSize);
    }
    directory += fieldEnd;
    const qsizetype areaStart = qsizetype{leaderSize} + directory.size();
    const qsizetype size = areaStart + m_area.size();
    m_file += padded(size > 99'999 ? 0 : size, 5) + (isDescriptive ? "3LE1 09" : " D     ") + padded(areaStart, 5) +
              (isDescriptive ? " ! " : "   ") + padded(lengthSize, 1) + padded(positionSize, 1) + "04" + directory;
    m_file += m_area;
    m_area.resize(0);
    m_starts.clear();
}

} // namespace leadline::iso8211
