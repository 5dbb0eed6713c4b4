#include "core/io/Readers.h"

#include "core/base/Text.h"
#include "core/io/Crs.h"
#include "core/io/Gdal.h"
#include "core/io/TextFile.h"
#include "core/io/TextLayout.h"

#include <QRegularExpression>

#include <ogr_spatialref.h>

#include <charconv>

namespace leadline {
namespace {

enum class RowFault : std::uint8_t {
    Unusable,
    /// It has a number that stands for no data.
    MarkedEmpty,
    Summary,
};

struct FaultyRow {
    std::size_t line;
    RowFault fault;
    std::string_view text;
};

struct Piece {
    std::string_view text;
    PointCloud cloud = {};
    std::size_t lines = 0;
    std::vector<FaultyRow> faults = {};
};

std::vector<Piece> splitAtLineEnds(std::string_view text)
{
    constexpr std::size_t pieceBytes = 1U << 18U;
    std::vector<Piece> pieces;
    while (!text.empty()) {
        std::string_view rest = text.substr(std::min(text.size(), pieceBytes));
        takeLine(rest);
        pieces.push_back({text.substr(0, text.size() - rest.size())});
        text = rest;
    }
    return pieces;
}

/// X, y, z and coherence.
using Row = std::array<double, 4>;

/// The fast way for the usual row: nothing but plain numbers, as many as expected. Takes it off the text if it is one.
std::optional<Row> takePlainRow(std::string_view& text, const TextLayout& layout, std::vector<double>& values)
{
    const char separator = layout.dialect.separator;
    const char* at = text.data();
    const char* const end = at + text.size();
    const auto skipBlanks = [&] {
        const char* const start = at;
        while (at != end && (*at == ' ' || (*at == '\t' && separator != '\t'))) {
            ++at;
        }
        return at != start;
    };
    for (std::size_t cell = 0; cell < values.size(); ++cell) {
        const bool spaced = skipBlanks();
        if (cell > 0 && (separator == ' ' ? !spaced : at == end || *at++ != separator)) {
            return std::nullopt;
        }
        skipBlanks();
        const auto [next, error] = std::from_chars(at, end, values[cell]);
        if (error != std::errc{}) {
            return std::nullopt;
        }
        at = next;
    }
    skipBlanks();
    if (at != end && *at != '\n' && *at != '\r') {
        return std::nullopt;
    }
    text = {at, end};
    takeLine(text);
    return Row{values[layout.columns[0]], values[layout.columns[1]], values[layout.columns[2]],
               values[layout.coherenceColumn.value_or(0)]};
}

std::optional<Row> parseRow(const std::vector<std::string_view>& cells, const TextLayout& layout)
{
    // With blanks between cells, a missing cell shifts the others; with a separator, a surplus one does.
    const TextDialect& dialect = layout.dialect;
    const std::size_t fewestCells = dialect.separator == ' ' ? layout.cellCount : std::ranges::max(layout.columns) + 1;
    const auto isRemark = [&] { return !cells[layout.cellCount].empty() && !dialect.number(cells[layout.cellCount]); };
    if (cells.size() < fewestCells || (cells.size() > layout.cellCount && !isRemark())) {
        return std::nullopt;
    }
    const auto [east, north, down] = layout.columns;
    const auto x = layout.columnDialects[east].coordinate(cells[east]);
    const auto y = layout.columnDialects[north].coordinate(cells[north]);
    const auto z = layout.columnDialects[down].number(cells[down]);
    const std::size_t coherence = layout.coherenceColumn.value_or(cells.size());
    return x && y && z ? std::optional(Row{*x, *y, *z,
                                           coherence < cells.size()
                                               ? layout.columnDialects[coherence].number(cells[coherence]).value_or(0)
                                               : 0})
                       : std::nullopt;
}

void parse(Piece& piece, const TextLayout& layout, const PlausibleValues& isPlausible)
{
    std::vector<std::string_view> cells;
    std::vector<double> values(layout.cellCount);
    const bool hasPlainRows = std::ranges::none_of(layout.columns, [&](std::size_t column) {
        return layout.columnDialects[column].decimalComma || layout.columnDialects[column].markIsUnknown;
    });
    for (std::string_view text = piece.text; !text.empty(); ++piece.lines) {
        std::optional<Row> row = hasPlainRows ? takePlainRow(text, layout, values) : std::nullopt;
        std::string_view line;
        if (!row) {
            line = takeLine(text);
            if (isBlankOrComment(line)) {
                continue;
            }
            layout.dialect.split(line, cells);
            if (!layout.labelsAreData && isSummaryRow(cells)) {
                piece.faults.push_back({piece.lines, RowFault::Summary, line});
                continue;
            }
            row = parseRow(cells, layout);
        }
        if (row && isPlausible({(*row)[0], (*row)[1]}, (*row)[2])) {
            piece.cloud.add({(*row)[0], (*row)[1]}, (*row)[2]);
            if (layout.coherenceColumn) {
                piece.cloud.weights.push_back(weightOfCoherence((*row)[3]));
            }
        } else {
            piece.faults.push_back({piece.lines, row ? RowFault::MarkedEmpty : RowFault::Unusable, line});
        }
    }
}

/// Counts rows that are left out for one reason, and lists the first.
struct LeftOutRows {
    std::size_t count = 0;
    QStringList lines;

    void add(std::size_t line)
    {
        constexpr std::size_t mostListed = 10;
        if (count++ <= mostListed) {
            lines << (count <= mostListed ? QString::number(line) : "…");
        }
    }
};

/// Knows a last row that holds the sums of the rows above, which needs no label.
class RunningSums {
public:
    void add(const PointCloud& cloud)
    {
        for (const Point position : cloud.positions) {
            if (m_count++ > 0) {
                m_sum = m_sum + m_last;
                m_bounds.add(m_last);
            }
            m_last = position;
        }
    }
    bool endsWithItsSums() const
    {
        return m_count > 4 && distance(m_last, m_sum) <= 1e-6 * length(m_sum) &&
               m_bounds.distanceSquaredTo(m_last) > lengthSquared(m_bounds.max - m_bounds.min) / 4;
    }

private:
    std::size_t m_count = 0;
    Point m_last;
    Point m_sum;
    Box m_bounds;
};

void stateEpsgCode(int code, SourceData& data)
{
    prepareGdal();
    OGRSpatialReference crs;
    const QString before = data.crsWkt;
    if (crs.importFromEPSG(code) == OGRERR_NONE) {
        data.stateCrs(&crs);
    }
    if (!before.isEmpty() && before != data.crsWkt) {
        data.unreadCrs = crsName(before) + ", " + crsName(data.crsWkt);
    } else if (before != data.crsWkt) {
        data.notes << Text::tr("The lines above its rows name the CRS %1.").arg(crsName(data.crsWkt));
    }
}

/// Titles and comments often give the unit, the direction or the CRS.
void statePreamble(const QStringList& lines, SourceData& data)
{
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression unit(
        R"((?:\b(?:depths?|soundings?|elevations?|heights?|z|vertical)(?: units?| values| are)?|^\W*units?))"
        R"((?: in |\s*[:=]\s*)((?:us )?(?:survey )?[a-z]+)\b)",
        anyCase);
    static const QRegularExpression direction(R"(\bpositive[ :=]+(up|down))", anyCase);
    static const QRegularExpression datum(R"(^\W*vertical datum\s*[:=]\s*([^,;\t]+))", anyCase);
    static const QRegularExpression code(R"(\bEPSG[ :=]*(\d{4,5})\b)", anyCase);
    for (const QString& line : lines) {
        if (const auto metres = meaningOfUnit(unit.match(line).captured(1)).metresPerUnit) {
            data.statements.push_back({Statement::Kind::Name, unit.match(line).captured(), {.metresPerUnit = metres}});
        }
        data.statePositive(direction.match(line).captured(1));
        if (const auto named = datum.match(line); named.hasMatch()) {
            data.verticalDatum = named.captured(1).trimmed();
        }
        for (const QRegularExpressionMatch& match : code.globalMatch(line)) {
            stateEpsgCode(match.captured(1).toInt(), data);
        }
    }
}

void stateTable(const TextLayout& layout, const SurveyFile& file, SourceData& data)
{
    const FieldMeaning x = layout.meaningOf(Axis::X);
    const FieldMeaning y = layout.meaningOf(Axis::Y);
    if (x.otherUnit.startsWith("rad") || (x.metresPerUnit && y.metresPerUnit && x.metresPerUnit != y.metresPerUnit)) {
        throw InputError(
            Text::tr("Its coordinates are in \"%1\" and \"%2\". They must be in degrees, or in one unit of length.")
                .arg(layout.names.value(static_cast<qsizetype>(layout.columns[0])),
                     layout.names.value(static_cast<qsizetype>(layout.columns[1]))));
    }
    if (x.axis == Axis::Y && y.axis == Axis::X) {
        data.notes << Text::tr("The columns chosen as x and y are named the other way round.");
    }
    statePreamble(layout.preamble, data);
    data.namedAsDegrees = x.isDegrees && y.isDegrees;
    data.metresPerPositionUnit = x.isDegrees ? std::nullopt : x.metresPerUnit;
    data.axesAreAssumed = file.options.columns.isEmpty();
    const QString name = layout.names.value(static_cast<qsizetype>(layout.columns[2]));
    data.stateName(name);
    data.weighting = layout.coherenceColumn ? Weighting::Coherence : Weighting::None;
    if (std::ranges::find_first_of(layout.columns, layout.commaColumns) != layout.columns.end()) {
        data.notes << Text::tr("Commas in numbers are taken as decimal marks.");
    }
    if (layout.names.isEmpty() && file.options.columns.isEmpty()) {
        data.notes << Text::tr("There is no header; the columns of numbers are taken as x, y and z.");
    } else if (file.options.columns.isEmpty() && !meaningOf(name).axis) {
        data.notes << Text::tr("The values are those of the field %1.").arg(name);
    }
}

} // namespace

void readText(TextFile& text, const SurveyFile& file, SourceData& data, const Progress& progress)
{
    std::string_view block = text.next();
    // A last line without a line end comes as a block of its own.
    std::string start;
    if (block.size() < (1U << 20U)) {
        start = block;
        start += text.next();
        block = start;
    }
    const TextLayout layout = detectLayout(block, file);
    stateTable(layout, file, data);
    const PlausibleValues isPlausible(data, file.options);
    for (std::size_t line = 0; line < layout.leadingLines; ++line) {
        takeLine(block);
    }

    LeftOutRows unusable;
    LeftOutRows summaries;
    RunningSums sums;
    std::size_t firstLine = layout.leadingLines + 1;
    do {
        std::vector<Piece> pieces = splitAtLineEnds(block);
        forEachIndex(
            pieces.size(), [&](std::size_t i) { parse(pieces[i], layout, isPlausible); }, 1);
        for (const Piece& piece : pieces) {
            if (piece.cloud.size() > 0) {
                data.soundings.spill();
                data.soundings.pending.append(piece.cloud);
                sums.add(piece.cloud);
            }
            for (const FaultyRow& row : piece.faults) {
                (row.fault == RowFault::Summary ? summaries : unusable).add(firstLine + row.line);
                if (row.fault == RowFault::Unusable && data.unusableRows++ == 0) {
                    data.firstUnusableRow =
                        Text::tr("line %1, \"%2\".")
                            .arg(QString::number(firstLine + row.line), toQString(row.text.substr(0, 80)).simplified());
                }
            }
            firstLine += piece.lines;
        }
        progress.report(Text::tr("Reading the survey"), text.shareRead());
        block = text.next();
    } while (!block.empty());
    if (data.soundings.count() == 0) {
        throw InputError(
            Text::tr("It has no usable row: no line has a position and a depth in the x, y and z columns."));
    }
    if (sums.endsWithItsSums()) {
        PointCloud& pending = data.soundings.pending;
        pending.keepIf([last = pending.positions.back()](Point position) { return position != last; });
        data.notes << Text::tr("The last row holds the sums of the others, and is left out.");
    }
    if (summaries.count > 0) {
        data.notes << Text::tr("Rows left out as totals or other summaries: %1 (lines %2).")
                          .arg(summaries.count)
                          .arg(summaries.lines.join(", "));
    }
    if (unusable.count > 0) {
        data.notes << Text::tr("Rows left out for want of a usable position or depth: %1 (lines %2).")
                          .arg(unusable.count)
                          .arg(unusable.lines.join(", "));
    }
}

SourcePreview previewText(TextFile& text)
{
    constexpr qsizetype mostRows = 50;
    std::string_view block = text.next();
    const TextLayout layout = detectTable(block);
    SourcePreview preview{true, layout.names, {}, {}};
    preview.names.resize(static_cast<qsizetype>(layout.cellCount));
    std::vector<std::string_view> cells;
    for (std::size_t number = 0; !block.empty() && preview.rows.size() < mostRows; ++number) {
        if (const std::string_view line = takeLine(block); number >= layout.leadingLines && !isBlankOrComment(line)) {
            layout.dialect.split(line, cells);
            std::ranges::transform(cells, std::back_inserter(preview.rows.emplace_back()), toQString);
        }
    }
    return preview;
}

} // namespace leadline
