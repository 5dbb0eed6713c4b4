#pragma once

#include <QString>

#include <cstdint>
#include <map>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

/// The container of S-57 and S-101: one record that describes the fields, then records that hold them.
/// Whatever reads here throws Damaged on bytes that break the format, and takes time and memory in proportion to them.
namespace leadline::iso8211 {

/// Says what is wrong, translated, but not in which file.
struct Damaged : std::runtime_error {
    explicit Damaged(const QString& cause);
};

struct FieldDescription {
    std::string tag;
    /// Nine characters: structure, type, and the escape that names the character set.
    std::string controls;
    std::string name;
    /// Joined by `!`. A `*` starts those that repeat.
    std::string labels;
    std::string formats;
};

/// It views the bytes of the file, without the terminator.
struct Field {
    std::string_view tag;
    std::string_view bytes;
};

struct SubfieldFormat {
    enum class Type : std::uint8_t { Text, Unsigned, Signed, Real, Bits };
    Type type = Type::Text;
    /// In bytes. Text of width 0 ends with a terminator.
    std::size_t width = 0;

    friend bool operator==(const SubfieldFormat&, const SubfieldFormat&) = default;
};

struct FieldLayout {
    std::vector<SubfieldFormat> formats = {};
    /// Their number, if none repeats.
    std::size_t firstRepeated = 0;
};

FieldLayout layoutOf(const FieldDescription& description);

/// The digits that a record's directory gives to the length and the position of each field.
struct EntryWidths {
    std::size_t length = 1;
    std::size_t position = 1;
};

/// A tag as a message can show it.
QString printable(std::string_view tag);

/// Reads the subfields of one field in order, each as its description says, and round again if they repeat.
class Subfields {
public:
    Subfields(const Field& field, std::span<const SubfieldFormat> formats, std::size_t firstRepeated);

    bool atEnd() const { return m_rest.empty(); }
    std::int64_t integer();
    double real();
    /// Text without its terminator, or a string of bits.
    std::string_view bytes();
    /// From here on text has two bytes to a character, and so have the terminators.
    void expectWideText();

    /// @throws Damaged if the number does not fit.
    template <typename Integer>
    Integer next()
    {
        const std::int64_t value = integer();
        if (!std::in_range<Integer>(value)) {
            fail();
        }
        return static_cast<Integer>(value);
    }

private:
    [[noreturn]] void fail() const;

    std::string_view m_tag;
    std::string_view m_rest;
    std::span<const SubfieldFormat> m_formats;
    std::size_t m_firstRepeated;
    std::size_t m_next = 0;
    bool m_isWide = false;
};

class Reader {
public:
    /// The bytes must outlive it, and every Field that it hands out.
    explicit Reader(std::string_view file);

    /// Null if the file does not describe it.
    const FieldDescription* description(std::string_view tag) const;
    /// The fields of the next record, valid until the next call. None at the end of the file.
    std::span<const Field> nextRecord();
    /// Of the last record.
    EntryWidths entryWidths() const { return m_widths; }
    Subfields subfields(const Field& field);

private:
    struct Described {
        FieldDescription description;
        FieldLayout layout = {};
    };

    void readRecord(char kind);

    std::string_view m_rest;
    std::vector<Field> m_fields;
    EntryWidths m_widths;
    std::map<std::string, Described, std::less<>> m_described;
};

/// Whether the bytes start as such a file does.
bool startsFile(std::string_view bytes);

/// Gathers the fields of a record, and then appends it to the file.
class Writer {
public:
    /// @param tree The tags of parents and children, in pairs.
    Writer(std::string_view tree, std::span<const FieldDescription> descriptions);

    /// Starts a field, and so ends the one before.
    Writer& field(std::string_view tag);
    /// As many bytes as its type has, least first.
    template <typename Integer>
    Writer& number(Integer value)
    {
        for (std::size_t byte = 0; byte < sizeof value; ++byte) {
            m_area += static_cast<char>(static_cast<std::uint64_t>(value) >> (8 * byte));
        }
        return *this;
    }
    /// With its terminator.
    Writer& text(QByteArrayView text);
    /// The same in two bytes to a character. The field's terminator will have two as well.
    Writer& wideText(const QString& text);
    /// Cut or filled with spaces.
    Writer& fixedText(QByteArrayView text, qsizetype width);
    void endRecord(EntryWidths least = {});

    const QByteArray& file() const { return m_file; }

private:
    void endField();
    void appendRecord(bool isDescriptive, EntryWidths least);

    QByteArray m_file;
    QByteArray m_area;
    std::vector<std::pair<std::string, qsizetype>> m_starts;
    bool m_isWide = false;
};

} // namespace leadline::iso8211
