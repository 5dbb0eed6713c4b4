#include "core/exchange/DangerFields.h"

#include "core/base/Text.h"
#include "core/exchange/OgrFeatures.h"
#include "core/io/Angles.h"
#include "core/survey/DepthRounding.h"

#include <QRegularExpression>

namespace leadline {
namespace {

std::optional<DangerKind> dangerKindIn(const QString& text)
{
    const auto has = [&](const char* pattern) {
        return text.contains(QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption));
    };
    if (has("wreck|^wk$|[eé]pave|naufragio|wrak")) {
        return DangerKind::Wreck;
    }
    if (has("rock|uwtroc|^rk$|boulder|roche|roca|rots")) {
        return DangerKind::Rock;
    }
    return has("obst") ? std::optional(DangerKind::Obstruction) : std::nullopt;
}

std::optional<double> numberInCell(QString cell)
{
    bool isNumber = false;
    const double value = cell.replace(',', '.').toDouble(&isNumber);
    return isNumber && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

} // namespace

DangerFields::DangerFields(QStringList names, QString listName, bool isCrsInFeet)
    : m_names(std::move(names)), m_listName(std::move(listName))
{
    findDepths(isCrsInFeet);
}

void DangerFields::findDepths(bool isCrsInFeet)
{
    m_depth = m_names.indexOf(QRegularExpression("^VALSOU$", QRegularExpression::CaseInsensitiveOption));
    if (m_depth >= 0) {
        return;
    }
    for (qsizetype column = 0; column < m_names.size(); ++column) {
        if (meaningOf(m_names[column]).axis == Axis::Z) {
            if (m_depth >= 0) {
                throw InputError(Text::tr("Both \"%1\" and \"%2\" could be the least depth. Name that one VALSOU.")
                                     .arg(m_names[m_depth], m_names[column]));
            }
            m_depth = column;
        }
    }
    if (m_depth < 0) {
        m_notes << Text::tr("No column is named as a depth, so the dangers have none.");
        return;
    }
    const QString& name = m_names[m_depth];
    const FieldMeaning meaning = meaningOf(name);
    requireKnownUnit(meaning);
    // A rock 2 m high and one 2 m down are both likely, so the values cannot tell.
    if (!meaning.sense || meaning.isEllipsoidal || (!meaning.metresPerUnit && isCrsInFeet)) {
        throw InputError(
            Text::tr("\"%1\" does not say its sign and unit. Name it like depth_m, depth_ft or elevation_m.")
                .arg(name));
    }
    if (!meaning.metresPerUnit) {
        m_notes << Text::tr("\"%1\" names no unit, and was taken to be in metres.").arg(name);
    }
    m_metresPerUnit = meaning.metresPerUnit.value_or(1) * (meaning.sense == VerticalSense::Elevation ? -1 : 1);
}

bool DangerFields::requirePositions()
{
    // Where a table has both, degrees need no CRS to be guessed.
    for (const bool inDegrees : {true, false}) {
        m_x = m_y = -1;
        for (qsizetype column = m_names.size(); column-- > 0;) {
            const FieldMeaning meaning = meaningOf(m_names[column]);
            if (meaning.isDegrees == inDegrees &&
                (inDegrees || (meaning.metresPerUnit.value_or(1) == 1 && meaning.otherUnit.isEmpty()))) {
                m_x = meaning.axis == Axis::X ? column : m_x;
                m_y = meaning.axis == Axis::Y ? column : m_y;
            }
        }
        if (m_x >= 0 && m_y >= 0) {
            return m_isInDegrees = inDegrees;
        }
    }
    throw InputError(Text::tr("Its first row must name the columns: latitude and longitude, or x and y in metres."));
}

Point DangerFields::positionOf(const QStringList& cells) const
{
    const auto coordinate = [&](qsizetype column, double greatestDegrees) {
        const QString cell = cells.value(column);
        std::optional<double> value = numberInCell(cell);
        if (const auto angle =
                !value && m_isInDegrees ? parseAngle(cell.toStdString(), cell.contains(',')) : std::nullopt) {
            value = angle->axis.value_or(column == m_x ? Axis::X : Axis::Y) == (column == m_x ? Axis::X : Axis::Y)
                        ? std::optional(angle->degrees)
                        : std::nullopt;
        }
        if (!value || (m_isInDegrees && std::abs(*value) > greatestDegrees)) {
            throw InputError(Text::tr("\"%1\" is no value for %2.").arg(cell, m_names[column]));
        }
        return *value;
    };
    return {coordinate(m_x, 360), coordinate(m_y, 90)};
}

QString DangerFields::cellCalled(const QStringList& cells, const QStringList& anyOf) const
{
    for (qsizetype column = 0; column < m_names.size(); ++column) {
        if (anyOf.contains(m_names[column], Qt::CaseInsensitive) && !cells.value(column).isEmpty()) {
            return cells[column];
        }
    }
    return {};
}

DangerKind DangerFields::kindOf(const QStringList& cells)
{
    const QString stated = cellCalled(cells, {"kind", "type", "class", "layer", "feature", "feature_type", "category"});
    const auto kind = dangerKindIn(stated.isEmpty() ? m_listName : stated);
    m_ofNoKind += kind ? 0 : 1;
    return kind.value_or(DangerKind::Obstruction);
}

std::optional<double> DangerFields::depthOf(const QStringList& cells) const
{
    const QString cell = cells.value(m_depth);
    if (QStringList{"", "?", "-", "unknown", "na", "n/a", "nan", "null"}.contains(cell, Qt::CaseInsensitive)) {
        return std::nullopt;
    }
    const auto value = numberInCell(cell);
    if (!value) {
        throw InputError(Text::tr("\"%1\" is no value for %2.").arg(cell, m_names[m_depth]));
    }
    if (std::abs(*value) >= 9999 || *value == -999) {
        return std::nullopt;
    }
    // Down to the centimetre, on the shoal side.
    return std::floor(100 * (*value * m_metresPerUnit + depthNoiseMetres)) / 100;
}

Danger DangerFields::dangerOf(const QStringList& cells, Footprint footprint)
{
    PlainFeature feature{acronymOf(kindOf(cells)), std::move(footprint)};
    for (qsizetype column = 0; column < std::min(m_names.size(), cells.size()); ++column) {
        if (column != m_depth && !cells[column].isEmpty() && isAttributeAcronym(m_names[column].toUpper())) {
            feature.attributes[m_names[column].toUpper()] = cells[column];
        }
    }
    for (const auto& [acronym, names] :
         {std::pair("OBJNAM", QStringList{"name"}), {"INFORM", {"note", "remarks", "description"}}}) {
        if (const QString text = cellCalled(cells, names); !text.isEmpty()) {
            feature.attributes[acronym] = text;
        }
    }
    Danger danger = *leadline::dangerOf(feature);
    danger.depthMetres = depthOf(cells);
    if (danger.waterLevel == WaterLevel::Unknown) {
        danger.waterLevel = waterLevelAt(danger.depthMetres);
    }
    return danger;
}

QStringList DangerFields::notes() const
{
    QStringList notes = m_notes;
    if (m_ofNoKind > 0) {
        notes << Text::tr("Dangers that are named neither wreck nor rock, and were taken as obstructions: %1.")
                     .arg(m_ofNoKind);
    }
    return notes;
}

} // namespace leadline
