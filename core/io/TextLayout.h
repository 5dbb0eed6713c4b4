#pragma once

#include "core/io/FieldNames.h"
#include "core/io/TextDialect.h"

#include <array>

namespace leadline {

/// Where the soundings stand in a text table.
struct TextLayout {
    TextDialect dialect;
    /// Lines before the first row of data.
    std::size_t leadingLines = 0;
    std::size_t cellCount = 0;
    /// Empty without a header.
    QStringList names;
    /// The cells that hold x, y and z.
    std::array<std::size_t, 3> columns{};
    std::optional<std::size_t> coherenceColumn;
    /// The cells that mostly hold numbers.
    std::vector<std::size_t> numericColumns;
    /// How the numbers of each column are written. One column may have decimal commas and the next points.
    std::vector<TextDialect> columnDialects;
    /// The columns in which decimal commas were seen.
    std::vector<std::size_t> commaColumns;
    /// For each column, a cell such as 1,250 that nothing tells the meaning of, or else nothing.
    QStringList ambiguousCells;
    /// The titles and comments above the header and the data.
    QStringList preamble;
    /// So many rows are called "total" or "min" that these must be names, and not summaries.
    bool labelsAreData = false;

    FieldMeaning meaningOf(Axis axis) const
    {
        return leadline::meaningOf(names.value(static_cast<qsizetype>(columns[static_cast<std::size_t>(axis)])));
    }
};

/// Whether a row is labelled as a total, an average or the like.
bool isSummaryRow(const std::vector<std::string_view>& cells);

/// All of the layout but the roles of the columns.
/// @throws InputError if there is no table.
TextLayout detectTable(std::string_view text);

/// Works out the layout from the start of the text and the columns that the user chose, if any.
/// @throws ChoiceNeeded if the columns cannot be told for sure, InputError if there is no table.
TextLayout detectLayout(std::string_view text, const SurveyFile& file);

} // namespace leadline
