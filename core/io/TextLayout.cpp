#include "core/io/TextLayout.h"

#include "core/base/Text.h"
#include "core/io/Angles.h"
#include "core/io/TextFile.h"

#include <QRegularExpression>
#include <algorithm>
#include <cctype>
#include <map>
#include <set>
#include <span>
#include <utility>

namespace leadline {
namespace {

constexpr std::size_t sampleLines = 2000;

QStringList namesIn(std::string_view line, const TextDialect& dialect)
{
    line.remove_prefix(std::min(line.size(), line.find_first_not_of("#%/ ")));
    std::vector<std::string_view> cells;
    dialect.split(line, cells);
    if (cells.size() < 3) {
        TextDialect{line.find(',') == std::string_view::npos ? ' ' : ','}.split(line, cells);
    }
    QStringList names;
    for (const std::string_view cell : cells) {
        if (!names.isEmpty() && (cell.starts_with('(') || cell.starts_with('[')) && dialect.separator == ' ') {
            names.back() += ' ' + toQString(cell);
        } else {
            names << toQString(cell);
        }
    }
    return names;
}

/// How many of x, y and z are named. Beside numbers it takes all three, as the line could be a row with a label.
std::size_t countAxes(const QStringList& names)
{
    std::set<Axis> axes;
    bool hasNumber = false;
    for (const QString& name : names) {
        if (const auto axis = name.startsWith("#N/") ? std::nullopt : meaningOf(name).axis) {
            axes.insert(*axis);
        }
        hasNumber = hasNumber || TextDialect{}.number(name.toStdString());
    }
    return hasNumber && axes.size() < 3 ? 0 : axes.size();
}

/// Whether a row under the header gives the units of its columns.
bool areUnits(const QStringList& cells)
{
    const auto isUnit = [](const QString& cell) { return meaningOfUnit(cell).metresPerUnit || cell.contains("deg"); };
    const auto isNumber = [](const QString& cell) { return TextDialect{}.number(cell.toStdString()).has_value(); };
    return std::ranges::any_of(cells, isUnit) && std::ranges::none_of(cells, isNumber);
}

/// The header is the last line above the data that names axes, or else a plain line of names just above it.
QStringList findHeader(std::span<const std::string_view> above, const TextLayout& layout)
{
    QStringList below;
    for (auto line = above.rbegin(); line != above.rend(); ++line) {
        QStringList names = namesIn(*line, layout.dialect);
        const bool wide = std::cmp_greater_equal(names.size(), layout.cellCount);
        const bool fits = std::cmp_equal(names.size(), layout.cellCount) || (wide && layout.dialect.separator != ' ');
        if (fits && countAxes(names) >= (isBlankOrComment(*line) ? 2U : 1U)) {
            for (qsizetype i = 0; i < std::min(names.size(), below.size()); ++i) {
                if (areUnits(below) && !below[i].isEmpty()) {
                    names[i] += " (" + below[i] + ')';
                }
            }
            return names;
        }
        if (!isBlankOrComment(*line) && countAxes(names) >= 3 && layout.dialect.separator == ' ') {
            throw InputError(
                Text::tr("The header has %1 names but the rows have %2 values. Put names that hold spaces in quotes.")
                    .arg(names.size())
                    .arg(layout.cellCount));
        }
        if (fits && below.isEmpty() && !isBlankOrComment(*line)) {
            below = names;
        }
    }
    const auto isNumber = [&](const QString& name) { return layout.dialect.number(name.toStdString()).has_value(); };
    return std::ranges::any_of(below, isNumber) ? QStringList{} : below;
}

/// The header's names, one for each cell of a typical row. Hemisphere letters name their columns, header or not.
QStringList namesOfColumns(std::span<const std::string_view> above, std::string_view typicalRow,
                           const TextLayout& layout)
{
    TextLayout unjoined = layout;
    unjoined.dialect.spreadAngles = false;
    std::vector<std::string_view> cells;
    unjoined.dialect.split(typicalRow, cells);
    unjoined.cellCount = cells.size();
    const auto spread = layout.dialect.spreadAngles ? joinAngles(cells, layout.dialect.decimalComma) : std::nullopt;
    const auto hasWidth = [&](std::string_view line) {
        return std::cmp_equal(namesIn(line, layout.dialect).size(), unjoined.cellCount);
    };
    QStringList names = findHeader(above, spread && std::ranges::any_of(above, hasWidth) ? unjoined : layout);
    if (spread && std::cmp_greater_equal(names.size(), unjoined.cellCount)) {
        names.remove(static_cast<qsizetype>((*spread)[0]) + 2, 2 * static_cast<qsizetype>((*spread)[2]) - 2);
    }
    std::array<std::vector<qsizetype>, 2> lettered;
    for (qsizetype i = 0; i < std::ssize(cells); ++i) {
        if (const auto angle = parseAngle(cells[i], layout.dialect.decimalComma); angle && angle->axis) {
            lettered[static_cast<std::size_t>(*angle->axis)].push_back(i);
        }
    }
    for (std::size_t axis = 0; axis < 2 && lettered[0].size() == 1 && lettered[1].size() == 1; ++axis) {
        names.resize(std::max<qsizetype>(names.size(), std::ssize(cells)));
        QString& name = names[lettered[axis].front()];
        if (!meaningOf(name).isDegrees || meaningOf(name).axis != static_cast<Axis>(axis)) {
            name = axis == 0 ? "longitude" : "latitude";
        }
    }
    return names;
}

/// Empty unless the row is dressed up in a way that is not read, because "1,250" could be either of two numbers.
QString whyNotNumbers(std::string_view row)
{
    static const QRegularExpression grouped(R"((?<![\d.,])\d{1,3}([,.' \x{a0}\x{202f}])\d{3}(\1\d{3}|[.,]\d))");
    static const QRegularExpression withUnit(R"(\d ?([a-z]{1,2})\b)");
    const QString text = toQString(row);
    if (const auto match = withUnit.match(text); match.hasMatch()) {
        return Text::tr("Its cells hold units, such as \"%1\". Move them to the header.").arg(match.captured(1));
    }
    return text.contains(grouped) ? Text::tr("Its numbers have thousands separators. Save it without them.")
                                  : QString();
}

std::size_t columnCalled(const QString& nameOrNumber, const TextLayout& layout, const QString& path)
{
    const auto column = indexCalled(nameOrNumber, layout.names, layout.cellCount);
    if (!column) {
        throw ChoiceNeeded(ChoiceNeeded::Topic::Columns, path,
                           Text::tr("There is no column \"%1\". The file has %2 columns. %3")
                               .arg(nameOrNumber.trimmed(), QString::number(layout.cellCount), layout.names.join(", "))
                               .trimmed());
    }
    return *column;
}

std::array<std::size_t, 3> chosenColumns(const TextLayout& layout, const SurveyFile& file)
{
    const auto refuse = [&](const QString& why) { return ChoiceNeeded(ChoiceNeeded::Topic::Columns, file.path, why); };
    if (file.options.columns.size() != 3) {
        throw refuse(Text::tr("Three columns must be chosen: x, y and z."));
    }
    std::array<std::size_t, 3> columns{};
    for (qsizetype axis = 0; axis < 3; ++axis) {
        columns[axis] = columnCalled(file.options.columns[axis], layout, file.path);
    }
    if (columns[0] == columns[1] || columns[1] == columns[2] || columns[0] == columns[2]) {
        throw refuse(Text::tr("The x, y and z columns must be three different columns."));
    }
    return columns;
}

std::array<std::size_t, 3> inferredColumns(const TextLayout& layout, const std::vector<std::size_t>& numeric,
                                           const QString& path)
{
    const auto refuse = [&](const QString& why) { return ChoiceNeeded(ChoiceNeeded::Topic::Columns, path, why); };
    if (layout.names.isEmpty()) {
        if (numeric.size() != 3) {
            throw refuse(Text::tr("It has %1 columns of numbers and no header to say which are x, y and z.")
                             .arg(numeric.size()));
        }
        return {numeric[0], numeric[1], numeric[2]};
    }
    // Grid coordinates come before degrees where a file has both.
    std::array<std::vector<std::size_t>, 3> grid;
    std::array<std::vector<std::size_t>, 3> degrees;
    std::vector<std::size_t> unnamed;
    for (const std::size_t column : numeric) {
        const FieldMeaning meaning = meaningOf(layout.names.value(static_cast<qsizetype>(column)));
        (meaning.axis ? (meaning.isDegrees ? degrees : grid)[static_cast<std::size_t>(*meaning.axis)] : unnamed)
            .push_back(column);
    }
    const auto& horizontal = grid[0].empty() || grid[1].empty() ? degrees : grid;
    // A third column of numbers is the depths whatever it is called, unless a name says otherwise.
    const auto namesDepths = [](const QString& name) { return meaningOf(name).axis == Axis::Z; };
    const bool takesThird = numeric.size() == 3 && unnamed.size() == 1 &&
                            std::ranges::none_of(layout.names, namesDepths) &&
                            !meaningOf(layout.names.value(static_cast<qsizetype>(unnamed.front()))).isOtherQuantity;
    const auto& vertical = takesThird ? unnamed : grid[2];
    if (horizontal[0].size() != 1 || horizontal[1].size() != 1 || vertical.size() != 1) {
        throw refuse(Text::tr("The header does not tell which columns of numbers are x, y and z: %1.")
                         .arg(layout.names.join(", ")));
    }
    return {horizontal[0].front(), horizontal[1].front(), vertical.front()};
}

/// The decimal marks in one column.
struct MarksSeen {
    bool hasPoint = false;
    bool hasComma = false;
    /// In a number that could not have a thousands separator.
    bool hasSurePoint = false;
    bool hasSureComma = false;
    std::string_view grouped;

    void add(std::string_view cell)
    {
        const bool isComma = cell.find(',') != std::string_view::npos;
        if ((isComma || cell.find('.') != std::string_view::npos) && TextDialect{' ', isComma}.number(cell)) {
            (isComma ? hasComma : hasPoint) = true;
            if (looksGrouped(cell)) {
                grouped = cell;
            } else {
                (isComma ? hasSureComma : hasSurePoint) = true;
            }
        }
    }
};

/// A column's own numbers tell its decimal mark, or else the whole table does if it knows only one.
void detectDecimalMarks(const std::vector<std::string_view>& rows, TextLayout& layout)
{
    std::vector<MarksSeen> columns(layout.cellCount);
    std::vector<std::string_view> cells;
    for (const std::string_view row : rows) {
        layout.dialect.split(row, cells);
        for (std::size_t i = 0; i < std::min(cells.size(), columns.size()); ++i) {
            columns[i].add(cells[i]);
        }
    }
    // Where commas divide the cells, one inside a cell is far more often a thousands separator.
    const bool hasPoints = layout.dialect.separator == ',' || std::ranges::any_of(columns, &MarksSeen::hasPoint);
    const bool hasCommas = std::ranges::any_of(columns, &MarksSeen::hasComma);
    for (const MarksSeen& seen : columns) {
        TextDialect dialect = layout.dialect;
        if (seen.hasSurePoint != seen.hasSureComma) {
            dialect.decimalComma = seen.hasSureComma;
        } else if (hasPoints && hasCommas) {
            dialect.markIsUnknown = true;
        } else if (hasPoints || hasCommas) {
            dialect.decimalComma = hasCommas;
        }
        if (seen.hasComma) {
            layout.commaColumns.push_back(layout.columnDialects.size());
        }
        layout.columnDialects.push_back(dialect);
        layout.ambiguousCells << toQString(dialect.markIsUnknown ? seen.grouped : "");
    }
}

/// Rows with blanks may come between the header and the first whole row. They are data too, to be read or counted.
std::size_t firstLineOfData(std::span<const std::string_view> above, const TextDialect& dialect)
{
    std::size_t first = above.size();
    std::vector<std::string_view> cells;
    for (std::size_t line = above.size(); line-- > 0;) {
        dialect.split(above[line], cells);
        if (!isBlankOrComment(above[line]) && countAxes(namesIn(above[line], dialect)) >= 2) {
            return first;
        }
        if (!isBlankOrComment(above[line]) && dialect.countNumbers(cells) > 0) {
            first = line;
        }
    }
    return above.size();
}

/// What the lines above the data say, and how the rows below write their numbers.
void describeAroundTheHeader(const std::vector<std::string_view>& lines, const std::vector<std::string_view>& sample,
                             TextLayout& layout)
{
    constexpr std::size_t mostPreambleLines = 100;
    for (const std::string_view line : std::span(lines).first(std::min(layout.leadingLines, mostPreambleLines))) {
        if (isBlankOrComment(line) || countAxes(namesIn(line, layout.dialect)) < 3) {
            layout.preamble << toQString(line.substr(0, 300));
        }
    }
    std::vector<std::string_view> cells;
    std::vector<std::string_view> body(lines.begin() + static_cast<std::ptrdiff_t>(layout.leadingLines), lines.end());
    std::erase_if(body, isBlankOrComment);
    const auto summaries = std::erase_if(body, [&](std::string_view line) {
        layout.dialect.split(line, cells);
        return isSummaryRow(cells);
    });
    layout.labelsAreData = body.empty() || (summaries > 8 && 4 * summaries > body.size());
    detectDecimalMarks(layout.labelsAreData ? sample : body, layout);
}

} // namespace

bool isSummaryRow(const std::vector<std::string_view>& cells)
{
    const auto label = std::ranges::find_if(cells, [](std::string_view cell) { return !cell.empty(); });
    if (label == cells.end() || label->size() < 3 || label->size() > 80 ||
        (std::isalpha(static_cast<unsigned char>(label->back())) == 0 && !label->ends_with(':') &&
         !label->ends_with('.'))) {
        return false;
    }
    static const QRegularExpression summary(
        "^((.* )?(sub-?)?totals?|sum|summe|gesamt|somme|suma|som|totaal|average|avg|mean|median|mittelwert|moyenne|"
        "promedio|gemiddelde|min|minimum|max|maximum|count|stdev)[:.]?$",
        QRegularExpression::CaseInsensitiveOption);
    return summary.match(toQString(*label)).hasMatch();
}

TextLayout detectTable(std::string_view text)
{
    std::vector<std::string_view> lines;
    std::vector<std::string_view> sample;
    while (!text.empty() && sample.size() < sampleLines) {
        lines.push_back(takeLine(text).substr(0, 65'536));
        if (!isBlankOrComment(lines.back())) {
            sample.push_back(lines.back());
        }
    }
    if (lines.empty()) {
        throw InputError(Text::tr("The file is empty."));
    }
    TextLayout layout;
    layout.dialect = detectDialect(sample);

    std::map<std::size_t, std::size_t> rowsByWidth;
    std::map<std::size_t, std::size_t> numbersByColumn;
    std::vector<std::string_view> cells;
    for (const std::string_view line : sample) {
        layout.dialect.split(line, cells);
        if (layout.dialect.countNumbers(cells) >= 3) {
            ++rowsByWidth[cells.size()];
            for (std::size_t i = 0; i < cells.size(); ++i) {
                numbersByColumn[i] += layout.dialect.coordinate(cells[i]) ? 1 : 0;
            }
        }
    }
    if (rowsByWidth.empty()) {
        throw InputError((Text::tr("It has no usable row: no line holds three numbers for x, y and z.") + ' ' +
                          whyNotNumbers(sample.empty() ? "" : sample.back()))
                             .trimmed());
    }
    const auto [width, rows] =
        *std::ranges::max_element(rowsByWidth, {}, [](const auto& entry) { return entry.second; });
    layout.cellCount = width;

    const auto firstRow = std::ranges::find_if(lines, [&](std::string_view line) {
        layout.dialect.split(line, cells);
        const std::size_t numbers = isBlankOrComment(line) ? 0 : layout.dialect.countNumbers(cells);
        return numbers >= 2 && 2 * numbers >= std::min<std::size_t>(cells.size(), 6) && cells.size() >= 2 &&
               (numbers >= 3 || cells.size() <= layout.cellCount) && countAxes(namesIn(line, layout.dialect)) < 3;
    });
    layout.leadingLines = firstLineOfData({lines.begin(), firstRow}, layout.dialect);
    const auto typical = std::ranges::find_if(sample, [&](std::string_view line) {
        layout.dialect.split(line, cells);
        return cells.size() == layout.cellCount && layout.dialect.countNumbers(cells) >= 3;
    });
    layout.names = namesOfColumns(std::span(lines).first(layout.leadingLines), *typical, layout);
    layout.cellCount = std::max(layout.cellCount, static_cast<std::size_t>(layout.names.size()));

    for (const auto& [column, count] : numbersByColumn) {
        // A column that is mostly blank may still be the depths.
        const bool couldBeAnAxis =
            layout.names.isEmpty() ? 10 * count >= rows && count > 1
                                   : meaningOf(layout.names.value(static_cast<qsizetype>(column))).axis && count > 0;
        if (2 * count >= rows || (couldBeAnAxis && column < layout.cellCount)) {
            layout.numericColumns.push_back(column);
        }
    }
    std::erase_if(layout.numericColumns, [&](std::size_t column) { return column >= layout.cellCount; });

    describeAroundTheHeader(lines, sample, layout);
    return layout;
}

TextLayout detectLayout(std::string_view text, const SurveyFile& file)
{
    TextLayout layout = detectTable(text);
    std::vector<std::size_t> numeric = layout.numericColumns;
    if (!file.options.coherence.isEmpty()) {
        layout.coherenceColumn = columnCalled(file.options.coherence, layout, file.path);
    } else if (const auto named = std::ranges::find_if(layout.names, namesCoherence); named != layout.names.end()) {
        layout.coherenceColumn = named - layout.names.begin();
    }
    std::erase(numeric, layout.coherenceColumn);
    layout.columns =
        file.options.columns.isEmpty() ? inferredColumns(layout, numeric, file.path) : chosenColumns(layout, file);
    for (const std::size_t column : layout.columns) {
        if (const QString cell = layout.ambiguousCells.value(static_cast<qsizetype>(column)); !cell.isEmpty()) {
            throw InputError(
                Text::tr("It has both points and commas in its numbers, so %1 could be either of two. Save "
                         "it with one decimal mark and no thousands separators.")
                    .arg(cell));
        }
    }
    return layout;
}

} // namespace leadline
