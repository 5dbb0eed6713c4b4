#include "core/io/TextDialect.h"

#include "core/io/Angles.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <map>

namespace leadline {
namespace {

bool isBlank(char c)
{
    return c == ' ' || c == '\t' || c == '\x1a';
}

std::string_view trimmed(std::string_view text)
{
    constexpr std::string_view noBreakSpace = "\xc2\xa0";
    while (!text.empty() && (isBlank(text.front()) || text.starts_with(noBreakSpace))) {
        text.remove_prefix(isBlank(text.front()) ? 1 : 2);
    }
    while (!text.empty() && (isBlank(text.back()) || text.ends_with(noBreakSpace))) {
        text.remove_suffix(isBlank(text.back()) ? 1 : 2);
    }
    return text;
}

std::optional<double> plainNumber(std::string_view text)
{
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc{} && end == text.data() + text.size() && std::isfinite(value) ? std::optional(value)
                                                                                            : std::nullopt;
}

/// In UTF-8, the full-width digits and signs of East Asian keyboards start with these bytes.
constexpr std::string_view fullWidthLead = "\xef\xbc";

std::string withoutFullWidth(std::string_view text)
{
    std::string plain;
    while (!text.empty()) {
        const bool isWide = text.starts_with(fullWidthLead);
        plain += isWide ? static_cast<char>(text.size() > 2 ? (text[2] & 0x3f) + ' ' : '?') : text.front();
        text.remove_prefix(std::min<std::size_t>(text.size(), isWide ? 3 : 1));
    }
    return plain;
}

bool isDecimalDigit(char c)
{
    return c >= '0' && c <= '9';
}

/// What spreadsheets put in a cell that they cannot work out, in any language: #N/A, #DIV/0!, #WERT! or #####.
bool startsWithCellError(std::string_view text)
{
    const std::string_view cell = text.substr(0, text.find_first_of(" \t,;|\""));
    if (!cell.starts_with('#') || cell.size() < 3 ||
        std::ranges::any_of(cell, [](char c) { return c >= 'a' && c <= 'z'; })) {
        return false;
    }
    const bool isTooNarrow = cell.find_first_not_of('#') == std::string_view::npos && cell.size() + 1 < text.size() &&
                             text[cell.size()] != ' ';
    return cell.ends_with('!') || cell.ends_with('?') || cell.starts_with("#N/") || cell == "#NV" || isTooNarrow;
}

/// How many of the lines have the commonest width.
template <typename Width>
std::size_t mostOfOneWidth(const std::vector<std::string_view>& lines, Width widthOf)
{
    std::map<std::size_t, std::size_t> linesByWidth;
    std::size_t most = 0;
    for (const std::string_view line : lines) {
        most = std::max(most, ++linesByWidth[widthOf(line)]);
    }
    return most;
}

/// Two tabs in a row are either a blank cell or padding. With blank cells, it is the number of tabs that stays the
/// same.
bool tabsDivideCells(const std::vector<std::string_view>& lines, const TextDialect& spaced)
{
    const TextDialect tabbed{'\t', spaced.decimalComma};
    std::vector<std::string_view> cells;
    const auto rowsUnder = [&](const TextDialect& dialect) {
        return std::ranges::count_if(lines, [&](std::string_view line) {
            dialect.split(line, cells);
            return dialect.countNumbers(cells) >= 3;
        });
    };
    const auto tabsIn = [](std::string_view line) { return static_cast<std::size_t>(std::ranges::count(line, '\t')); };
    const auto wordsIn = [&](std::string_view line) {
        spaced.split(line, cells);
        return cells.size();
    };
    return 2 * rowsUnder(tabbed) >= rowsUnder(spaced) && mostOfOneWidth(lines, tabsIn) > mostOfOneWidth(lines, wordsIn);
}

} // namespace

bool looksGrouped(std::string_view cell)
{
    cell.remove_prefix(std::min(cell.size(), cell.find_first_of("0123456789")));
    if (cell.size() < 5 || cell.size() > 7 || cell.front() == '0') {
        return false;
    }
    const char mark = cell[cell.size() - 4];
    return (mark == '.' || mark == ',') && std::ranges::count_if(cell, isDecimalDigit) + 1 == std::ssize(cell);
}

void TextDialect::split(std::string_view line, std::vector<std::string_view>& cells) const
{
    cells.clear();
    std::size_t start = 0;
    bool quoted = false;
    for (std::size_t i = 0; i <= line.size(); ++i) {
        const bool ends = i == line.size() || (!quoted && line[i] == '#' && i > 0 && line[i - 1] == ' ' &&
                                               separator == ' ' && !startsWithCellError(line.substr(i)));
        // A quote inside a cell marks seconds of arc.
        if (!ends && line[i] == '"' && trimmed(line.substr(start, i + 1 - start)).starts_with('"')) {
            quoted = !quoted;
        } else if (ends || (!quoted && (separator == ' ' ? isBlank(line[i]) : line[i] == separator))) {
            std::string_view cell = trimmed(line.substr(start, i - start));
            const bool counts = separator != ' ' || !cell.empty();
            if (cell.size() >= 2 && (cell.front() == '"' || cell.front() == '\'') && cell.back() == cell.front()) {
                cell = trimmed(cell.substr(1, cell.size() - 2));
            }
            if (counts) {
                cells.push_back(cell);
            }
            start = i + 1;
            if (ends) {
                break;
            }
        }
    }
    while (!cells.empty() && cells.back().empty()) {
        cells.pop_back();
    }
    if (spreadAngles) {
        joinAngles(cells, decimalComma);
    }
}

std::optional<double> TextDialect::number(std::string_view cell) const
{
    if (cell.find(fullWidthLead) != std::string_view::npos) {
        return number(withoutFullWidth(cell));
    }
    constexpr std::string_view typographicMinus = "\xe2\x88\x92";
    const bool negative = cell.starts_with(typographicMinus);
    if (negative || cell.starts_with('+')) {
        cell.remove_prefix(negative ? typographicMinus.size() : 1);
    }
    std::optional<double> value;
    std::array<char, 64> copy;
    const std::size_t comma = cell.find(',');
    const bool hasComma = comma != std::string_view::npos;
    if ((markIsUnknown || hasComma != decimalComma) && looksGrouped(cell)) {
        return std::nullopt;
    }
    if (!hasComma) {
        value = plainNumber(cell);
    } else if (cell.size() <= copy.size() && comma + 1 < cell.size() && isDecimalDigit(cell[comma + 1])) {
        std::ranges::replace_copy(cell, copy.begin(), ',', '.');
        value = plainNumber({copy.data(), cell.size()});
    }
    return value && negative ? -*value : value;
}

std::optional<double> TextDialect::coordinate(std::string_view cell) const
{
    if (const auto value = number(cell)) {
        return value;
    }
    const auto angle = parseAngle(cell, decimalComma);
    return angle ? std::optional(angle->degrees) : std::nullopt;
}

std::size_t TextDialect::countNumbers(const std::vector<std::string_view>& cells) const
{
    return static_cast<std::size_t>(
        std::ranges::count_if(cells, [&](std::string_view cell) { return coordinate(cell).has_value(); }));
}

bool isBlankOrComment(std::string_view line)
{
    const std::size_t first = line.find_first_not_of(" \t,;|\"\x1a");
    return first == std::string_view::npos || line[first] == '%' || line[first] == '>' ||
           line.substr(first).starts_with("//") ||
           (trimmed(line).starts_with('#') && !startsWithCellError(trimmed(line)));
}

TextDialect detectDialect(const std::vector<std::string_view>& lines)
{
    TextDialect best;
    std::size_t bestScore = 0;
    std::vector<std::string_view> cells;
    for (const char separator : {';', '\t', ',', '|', ' '}) {
        for (const bool decimalComma : {false, true}) {
            const TextDialect dialect{separator, decimalComma};
            // Between dialects that read as many rows, the one that leaves fewer cells unread wins.
            std::size_t score = 0;
            for (const std::string_view line : lines) {
                dialect.split(line, cells);
                const std::size_t numbers = dialect.countNumbers(cells);
                score += numbers >= 3 ? 1000 + 100 * numbers / cells.size() : 0;
            }
            if (score > bestScore) {
                bestScore = score;
                best = dialect;
            }
        }
    }
    if (best.separator == ' ' && tabsDivideCells(lines, best)) {
        best.separator = '\t';
    }
    std::size_t rows = 0;
    std::size_t spread = 0;
    for (const std::string_view line : lines) {
        best.split(line, cells);
        rows += best.countNumbers(cells) >= 3 ? 1 : 0;
        spread += joinAngles(cells, best.decimalComma) ? 1 : 0;
    }
    best.spreadAngles = 2 * spread > rows;
    return best;
}

} // namespace leadline
