#include "core/cell/Cell.h"

#include "core/base/Errors.h"
#include "core/base/Text.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace leadline {

std::optional<QString> CellAttributes::text(std::string_view acronym) const
{
    const auto found = std::ranges::find(all, attributeNamed(acronym), &CellAttribute::code);
    return found != all.end() ? std::optional(found->value) : std::nullopt;
}

std::optional<double> CellAttributes::number(std::string_view acronym) const
{
    bool isNumber = false;
    const double value = text(acronym).value_or(QString()).toDouble(&isNumber);
    return isNumber && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

bool CellAttributes::holds(std::string_view acronym, int value) const
{
    return text(acronym).value_or(QString()).split(',').contains(QString::number(value));
}

void CellAttributes::set(CellAttribute attribute)
{
    const auto found = std::ranges::find(all, attribute.code, &CellAttribute::code);
    (found != all.end() ? *found : all.emplace_back()) = std::move(attribute);
}

void CellAttributes::set(std::string_view acronym, const QString& value)
{
    set({attributeNamed(acronym), value});
}

void CellAttributes::setNumber(std::string_view acronym, std::optional<double> value)
{
    set(acronym, value ? shortNumber(*value, 6) : QString());
}

void CellAttributes::remove(AttributeCode code)
{
    std::erase_if(all, [&](const CellAttribute& attribute) { return attribute.code == code; });
}

void keepOtherScripts(CellAttributes& attributes)
{
    for (const auto& [plain, national] : {std::pair("OBJNAM", "NOBJNM"), {"INFORM", "NINFOM"}}) {
        const QString text = attributes.text(plain).value_or(QString());
        if (QString::fromLatin1(text.toLatin1()) != text && !attributes.text(national)) {
            attributes.set(national, text);
        }
    }
}

QString FeatureId::text() const
{
    return QString::asprintf("%04X%08X%04X", agency, number, subdivision);
}

SpatialId Cell::add(SpatialKind kind, Spatial spatial)
{
    constexpr std::uint32_t lastNumber = std::numeric_limits<std::uint32_t>::max();
    const auto after = spatials.upper_bound({kind, lastNumber});
    const bool isFirst = after == spatials.begin() || std::prev(after)->first.kind != kind;
    const std::uint32_t highest = isFirst ? 0 : std::prev(after)->first.number;
    if (highest >= lastNumber - 1) {
        throw InputError(Text::tr("The cell has no record numbers left."));
    }
    return spatials.emplace_hint(after, SpatialId{kind, highest + 1}, std::move(spatial))->first;
}

} // namespace leadline
