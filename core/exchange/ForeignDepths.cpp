#include "core/exchange/ForeignDepths.h"

#include "core/base/Text.h"
#include "core/io/FieldNames.h"
#include "core/io/Settling.h"

#include <QRegularExpression>

#include <set>

namespace leadline {

namespace {

using ForeignFeature = ForeignLayer::Feature;
using ForeignValues = std::vector<std::optional<double>>;

class DepthSettler {
public:
    DepthSettler(ChartLayers& chart, const ForeignLayer& layer, const QString& path, const ImportOptions& options)
        : m_chart(chart), m_layer(layer), m_path(path), m_options(options)
    {
    }

    void addAreas(const std::vector<const ForeignFeature*>& features)
    {
        if (!m_options.values.isEmpty() && !m_options.values.contains(',')) {
            addBands(features, fieldCalled(m_options.values));
            return;
        }
        const auto [firstField, secondField] = rangeFields();
        ForeignValues values;
        std::ptrdiff_t ascending = 0;
        for (const ForeignFeature* feature : features) {
            values.insert(values.end(), {feature->values[firstField], feature->values[secondField]});
            ascending += feature->values[firstField] < feature->values[secondField] ? 1 : -1;
        }
        for (std::size_t i = 0; i < values.size(); i += 2) {
            if (ascending < 0) {
                std::swap(values[i], values[i + 1]);
            }
            // For the open end of its lowest band, gdal_contour writes zero.
            if (values[i] == 0.0 && values[i + 1].value_or(0) < 0) {
                values[i].reset();
            }
        }
        const bool flipped = settle(values, {m_layer.fields[firstField], m_layer.fields[secondField]});
        for (std::size_t i = 0; i < features.size(); ++i) {
            m_chart.areas.push_back(
                {features[i]->area, values[2 * i + (flipped ? 1 : 0)], values[2 * i + (flipped ? 0 : 1)]});
        }
    }

    void addLinesOrPoints(const std::vector<const ForeignFeature*>& features)
    {
        const bool hasZ =
            std::ranges::any_of(features, [](const ForeignFeature* feature) { return feature->z.value_or(0) != 0; });
        const std::optional<qsizetype> field = depthField(hasZ);
        ForeignValues values;
        for (const ForeignFeature* feature : features) {
            values.push_back(field ? feature->values[*field] : feature->z);
        }
        settle(values, {field ? m_layer.fields[*field] : QString("Z")});
        for (std::size_t i = 0; i < features.size(); ++i) {
            if (values[i] && features[i]->point) {
                m_chart.soundings.push_back(soundingAt(*features[i]->point, *values[i]));
            } else if (values[i]) {
                m_chart.contours.push_back({features[i]->line, *values[i]});
            }
        }
        if (const auto missing = std::ranges::count(values, std::optional<double>()); missing > 0) {
            m_chart.assumptions << Text::tr("Features of the layer %1 left out because they have no depth: %2.")
                                       .arg(m_layer.name, QString::number(missing));
        }
    }

private:
    /// Areas with one value each reach from that depth to the next that the layer has.
    void addBands(const std::vector<const ForeignFeature*>& features, qsizetype field)
    {
        ForeignValues values;
        for (const ForeignFeature* feature : features) {
            values.push_back(feature->values[field]);
        }
        settle(values, {m_layer.fields[field]});
        const std::set<std::optional<double>> levels(values.begin(), values.end());
        for (std::size_t i = 0; i < features.size(); ++i) {
            const auto next = levels.upper_bound(values[i]);
            m_chart.areas.push_back(
                {features[i]->area, values[i], values[i] && next != levels.end() ? *next : std::nullopt});
        }
        m_chart.assumptions
            << Text::tr("The field %1 is taken as the least depth of each area.").arg(m_layer.fields[field]);
    }

    /// The fields that could hold depths.
    std::vector<qsizetype> candidates() const
    {
        static const QRegularExpression other("^(|.*_)(f?id|objectid|gid|cat|area|len|leng|length|perimeter|scamin)$",
                                              QRegularExpression::CaseInsensitiveOption);
        std::vector<qsizetype> found;
        for (qsizetype field = 0; field < m_layer.fields.size(); ++field) {
            if (!other.match(m_layer.fields[field]).hasMatch()) {
                found.push_back(field);
            }
        }
        return found;
    }

    qsizetype fieldCalled(const QString& name) const
    {
        const auto field = indexCalled(name.trimmed(), m_layer.fields, static_cast<std::size_t>(m_layer.fields.size()));
        if (!field) {
            askForField(
                Text::tr("The layer %1 of %2 has no field of numbers called %3.").arg(m_layer.name, m_path, name));
        }
        return static_cast<qsizetype>(*field);
    }

    [[noreturn]] void askForField(const QString& why) const
    {
        if (m_layer.fields.isEmpty()) {
            throw InputError(Text::tr("The layer %1 of %2 has no depths.").arg(m_layer.name, m_path));
        }
        throw ChoiceNeeded(ChoiceNeeded::Topic::Values, m_path,
                           Text::tr("%1 Its fields of numbers are: %2.").arg(why, m_layer.fields.join(", ")));
    }

    std::pair<qsizetype, qsizetype> rangeFields() const
    {
        if (const QStringList named = m_options.values.split(','); named.size() == 2) {
            return {fieldCalled(named[0]), fieldCalled(named[1])};
        }
        std::vector<qsizetype> found = candidates();
        if (found.size() > 2) {
            static const QRegularExpression limit("min|max", QRegularExpression::CaseInsensitiveOption);
            std::erase_if(found, [&](qsizetype field) { return !m_layer.fields[field].contains(limit); });
        }
        if (found.size() != 2) {
            askForField(Text::tr("It is not clear which fields of the layer %1 of %2 hold the range of depths. Name "
                                 "two, with a comma between, or one that holds each area's least depth.")
                            .arg(m_layer.name, m_path));
        }
        return {found[0], found[1]};
    }

    /// Nothing for the third coordinate.
    std::optional<qsizetype> depthField(bool hasZ) const
    {
        if (!m_options.values.isEmpty() && !m_options.values.contains(',')) {
            return fieldCalled(m_options.values);
        }
        if (const auto named = onlyDepthsAmong(m_layer.fields)) {
            return static_cast<qsizetype>(*named);
        }
        if (hasZ) {
            return std::nullopt;
        }
        if (candidates().size() != 1) {
            askForField(Text::tr("It is not clear which field of the layer %1 of %2 holds the depths.")
                            .arg(m_layer.name, m_path));
        }
        return candidates().front();
    }

    /// Turns the values into metres, positive down. @returns Whether they were positive up.
    bool settle(ForeignValues& values, const QStringList& fields)
    {
        SourceFacts facts;
        facts.statements = m_layer.statements;
        for (const QString& field : fields) {
            facts.stateName(field);
        }
        facts.horizontalUnit = m_layer.isCrsInFeet ? DepthUnit::Foot : DepthUnit::Metre;
        const PlausibleValues isPlausible(facts, m_options);
        ValueRange range;
        for (auto& value : values) {
            if (value && isPlausible({}, *value)) {
                range.add(*value);
            } else {
                value.reset();
            }
        }
        const SurveyFile file{m_path, m_options};
        const double factor = forFile(file, [&] { return settleValues(file, facts, range); });
        for (const QString& note : facts.notes) {
            m_chart.assumptions << Text::tr("The chart's field %1: %2").arg(fields.front(), note);
        }
        for (auto& value : values) {
            // Adding zero turns -0 into 0.
            value = value && std::abs(*value * factor) <= deepestSeaMetres ? std::optional(0 + *value * factor)
                                                                           : std::nullopt;
        }
        return factor < 0;
    }

    ChartLayers& m_chart;
    const ForeignLayer& m_layer;
    const QString& m_path;
    const ImportOptions& m_options;
};

} // namespace

void addForeignLayer(ChartLayers& chart, const ForeignLayer& layer, const QString& path, const ImportOptions& options)
{
    std::vector<const ForeignFeature*> areas;
    std::vector<const ForeignFeature*> others;
    for (const ForeignFeature& feature : layer.features) {
        (feature.area.rings.empty() ? others : areas).push_back(&feature);
    }
    DepthSettler settler(chart, layer, path, options);
    if (!areas.empty()) {
        settler.addAreas(areas);
    }
    if (!others.empty()) {
        settler.addLinesOrPoints(others);
    }
}

ChartedSounding soundingAt(Point position, double depthMetres)
{
    return {position, chartedDepth(depthMetres), depthMetres, Role::Selected, {0}};
}

} // namespace leadline
