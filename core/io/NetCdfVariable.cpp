#include "core/io/NetCdfVariable.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace leadline {

QString NetCdfVariable::name() const
{
    const QString full = QString::fromStdString(m_array->GetFullName());
    return full.count('/') == 1 ? full.mid(1) : full;
}

QString NetCdfVariable::text(const char* attribute) const
{
    return textOf(*m_array, attribute);
}

QString NetCdfVariable::unit() const
{
    const QString units = QString::fromStdString(m_array->GetUnit()).trimmed();
    return units.isEmpty() ? text("unit") : units;
}

QStringList NetCdfVariable::dimensions() const
{
    QStringList names;
    for (const auto& dimension : m_array->GetDimensions()) {
        names << QString::fromStdString(dimension->GetFullName());
    }
    return names;
}

FieldMeaning NetCdfVariable::meaning() const
{
    static const QRegularExpression compass("^degrees?[_ ]?(?:(e|east)|n|north)$");
    const QString standardName = text("standard_name");
    const QString axis = text("axis").toUpper();
    if (const auto degrees = compass.match(unit().toLower()); degrees.hasMatch()) {
        return {.axis = degrees.hasCaptured(1) ? Axis::X : Axis::Y, .isDegrees = true};
    }
    FieldMeaning meaning;
    for (const QString& words : {standardName, name().section('/', -1), text("long_name")}) {
        meaning = meaningOf(words);
        if (meaning.axis || meaning.isOtherQuantity) {
            break;
        }
    }
    if (axis == "X" || axis == "Y") {
        meaning.axis = axis == "X" ? Axis::X : Axis::Y;
    }
    // Those about a rotated pole are coordinates of a projection.
    meaning.isDegrees = (meaning.isDegrees || unit().startsWith("degree")) && !standardName.startsWith("grid_") &&
                        !meaningOfUnit(unit()).metresPerUnit;
    return meaning;
}

void NetCdfVariable::stateValues(SourceFacts& facts) const
{
    facts.statePositive(text("positive"));
    // GMT writes this where it was told no unit.
    if (unit() != "z" && unit() != "user_z_unit") {
        facts.stateUnit(unit());
    }
    const QString standardName = text("standard_name");
    const FieldMeaning standard = meaningOf(standardName);
    facts.statements.push_back(
        {Statement::Kind::Attribute, standardName, {.sense = standard.sense, .isEllipsoidal = standard.isEllipsoidal}});
    facts.stateName(name().section('/', -1));
    // Free text may hold anything in its brackets.
    facts.stateName(text("long_name"));
    facts.statements.back().meaning.otherUnit.clear();
    for (const QString& datum : {text("vertical_datum"), text("vert_crs_name"),
                                 QString(standardName.endsWith("_mean_sea_level") ? "MSL" : "")}) {
        facts.verticalDatum = facts.verticalDatum.isEmpty() ? datum : facts.verticalDatum;
    }
}

std::vector<double> NetCdfVariable::read(std::span<const GUInt64> start, std::span<const std::size_t> count) const
{
    const GDALDataType type = m_array->GetDataType().GetNumericDataType();
    std::vector<double> missing = numbersOf(*m_array, "missing_value");
    bool hasFill = false;
    const double fill = m_array->GetNoDataValueAsDouble(&hasFill);
    if (hasFill) {
        missing.push_back(fill);
    } else {
        // What the library leaves in cells that were never written.
        missing.insert(missing.end(), {type == GDT_Int16 ? -32'767.0 : NAN, type == GDT_UInt16 ? 65'535.0 : NAN,
                                       type == GDT_Int32 ? -2'147'483'647.0 : NAN, 9.9692099683868690e+36});
    }
    for (double& marker : missing) {
        marker = type == GDT_Float32 && std::abs(marker) < 3e38 ? static_cast<float>(marker) : marker;
    }

    const char* limit = m_array->GetAttribute("valid_range") ? "valid_range" : "valid_min";
    const std::vector<double> range = numbersOf(*m_array, "valid_range");
    const double least = range.size() == 2 ? range[0] : numberOf(*m_array, "valid_min").value_or(-infinity);
    const double greatest = range.size() == 2 ? range[1] : numberOf(*m_array, "valid_max").value_or(infinity);
    // Limits are in the type that they apply to: that of the packed values, or that of the unpacked ones.
    const auto limits = m_array->GetAttribute(m_array->GetAttribute(limit) ? limit : "valid_max");
    const bool limitsUnpacked = limits && GDALDataTypeIsInteger(type) != 0 &&
                                GDALDataTypeIsFloating(limits->GetDataType().GetNumericDataType()) != 0;
    const auto isValid = [&](double value) {
        return value >= least - 1e-6 * std::abs(least) && value <= greatest + 1e-6 * std::abs(greatest);
    };

    const double wrap = text("_Unsigned") == "true" && GDALDataTypeIsInteger(type) != 0
                            ? std::pow(2.0, GDALGetDataTypeSizeBits(type))
                            : 0;
    const double scale = m_array->GetScale();
    const double offset = m_array->GetOffset();
    std::vector<double> values = ArrayBlock(*m_array, start, count).numbers();
    for (double& value : values) {
        const double unpacked = (value < 0 ? value + wrap : value) * scale + offset;
        const bool isMissing =
            std::ranges::count(missing, value) > 0 || (wrap == 0 && !isValid(limitsUnpacked ? unpacked : value));
        value = isMissing ? NAN : unpacked;
    }
    return values;
}

std::vector<double> NetCdfVariable::readAll() const
{
    return read(std::vector<GUInt64>(m_array->GetDimensionCount()), shapeOf(*m_array));
}

std::vector<NetCdfVariable> variablesOf(const GDALGroup& root)
{
    std::vector<NetCdfVariable> variables;
    for (const std::string& name : root.GetMDArrayNames()) {
        if (auto array = root.OpenMDArray(name); array && array->GetDataType().GetClass() == GEDTC_NUMERIC) {
            variables.emplace_back(std::move(array));
        }
    }
    for (const std::string& name : root.GetGroupNames()) {
        if (const auto group = root.OpenGroup(name)) {
            std::ranges::move(variablesOf(*group), std::back_inserter(variables));
        }
    }
    return variables;
}

} // namespace leadline
