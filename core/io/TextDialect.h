#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace leadline {

/// How a table of numbers is written.
struct TextDialect {
    /// A space stands for any run of blanks.
    char separator = ' ';
    bool decimalComma = false;
    /// Latitude and longitude take several cells each, as in "42 15.5 N 70 40.2 W". Splitting joins them.
    bool spreadAngles = false;
    /// Nothing tells which of point and comma is the decimal mark.
    bool markIsUnknown = false;

    /// The cells of a line, without quotes, padding, a trailing comment or trailing empty cells.
    void split(std::string_view line, std::vector<std::string_view>& cells) const;
    /// Nothing unless the whole cell is one finite number. The other decimal mark is read too, wherever it could not
    /// be a thousands separator.
    std::optional<double> number(std::string_view cell) const;
    /// A number, or an angle in degrees.
    std::optional<double> coordinate(std::string_view cell) const;
    /// Angles count too.
    std::size_t countNumbers(const std::vector<std::string_view>& cells) const;
};

/// Such as 1,250 or 1.250, which could be either of two numbers.
bool looksGrouped(std::string_view cell);

bool isBlankOrComment(std::string_view line);

/// The dialect under which most of the lines hold at least three numbers.
TextDialect detectDialect(const std::vector<std::string_view>& lines);

} // namespace leadline
