#include "core/base/Text.h"
#include "core/cell/S101File.h"
#include "core/cell/S101Terms.h"

#include <algorithm>
#include <array>

namespace leadline {

namespace s101 {

namespace {

/// The values that S-101 allows an enumeration, as ranges.
using Allowed = std::initializer_list<std::pair<int, int>>;

bool isAllowed(int value, Allowed allowed)
{
    return std::ranges::any_of(allowed, [&](auto range) { return value >= range.first && value <= range.second; });
}

class AttributeMaker {
public:
    AttributeMaker(const CellFeature& feature, const CellHeader& header)
        : m_feature(feature), m_from(feature.attributes), m_header(header)
    {
    }

    Attributes make(std::optional<double> surroundingMetres) &&
    {
        using enum ObjectClass;
        switch (m_feature.objectClass) {
        case Covr:
            addScales();
            break;
        case Nsys:
            addChoice("marksNavigationalSystemOf", "MARSYS", {{1, 2}, {9, 9}}, true);
            break;
        case Sdat:
            addChoice("verticalDatum", "VERDAT", {{1, 44}}, true);
            break;
        case Vdat:
            addChoice("verticalDatum", "VERDAT", {{3, 3}, {13, 13}, {16, 21}, {24, 26}, {28, 30}, {44, 44}}, true);
            break;
        case Qual:
            addQuality();
            break;
        case Depare:
        case Drgare:
            addNumber("depthRangeMinimumValue", m_from.number("DRVAL1"));
            if (m_feature.objectClass == Depare || m_from.number("DRVAL2")) {
                addNumber("depthRangeMaximumValue", m_from.number("DRVAL2"));
            }
            break;
        case Depcnt:
            addNumber("valueOfDepthContour", m_from.number("VALDCO"));
            break;
        case Soundg:
            addChoice("qualityOfVerticalMeasurement", "QUASOU", {{1, 1}, {3, 4}, {8, 9}});
            break;
        case Coalne:
            addChoice("categoryOfCoastline", "CATCOA", {{1, 2}, {6, 8}, {10, 10}});
            break;
        case Slcons:
            addChoice("categoryOfShorelineConstruction", "CATSLC", {{1, 17}});
            addChoice("waterLevelEffect", "WATLEV", {{1, 7}});
            break;
        case Wrecks:
        case Uwtroc:
        case Obstrn:
            addDanger(surroundingMetres);
            break;
        default:
            break;
        }
        addTexts();
        addScaleMinimum();
        return std::move(m_made);
    }

private:
    void addNumber(const char* name, std::optional<double> value)
    {
        m_made.push_back({name, value ? shortNumber(*value, 6) : QString()});
    }

    /// An item for each value that S-101 still allows. @returns Whether there was one.
    bool addChoice(const char* name, const char* acronym, Allowed allowed, bool isMandatory = false)
    {
        const std::size_t before = m_made.size();
        for (const QString& item : m_from.text(acronym).value_or(QString()).split(',')) {
            if (isAllowed(item.toInt(), allowed)) {
                m_made.push_back({name, QString::number(item.toInt())});
            }
        }
        const bool hasValue = m_made.size() > before;
        if (isMandatory && !hasValue) {
            m_made.push_back({name});
        }
        return hasValue;
    }

    void addScales()
    {
        const std::uint32_t optimum = m_header.scaleDenominator;
        // Up to the next scale, so that the ranges of a series do not overlap.
        const auto next = std::ranges::upper_bound(s101Scales(), optimum);
        addNumber("maximumDisplayScale", optimum / 2);
        addNumber("minimumDisplayScale", next != s101Scales().end() ? std::optional<double>(*next) : std::nullopt);
        addNumber("optimumDisplayScale", optimum);
        if (m_header.band >= 1 && m_header.band <= 6) {
            addNumber("drawingIndex", m_header.band);
        }
    }

    void addQuality()
    {
        struct Zone {
            const char* horizontalMetres;
            const char* horizontalShare;
            const char* verticalMetres;
            const char* verticalShare;
        };
        // A1, A2, B and C. Of D and U nothing is known.
        constexpr std::array<Zone, 6> zones{
            Zone{"5", "0.05", "0.5", "0.01"}, Zone{"20", "", "1", "0.02"}, Zone{"50", "", "1", "0.02"},
            Zone{"500", "", "2", "0.05"},     Zone{"", "", "", ""},        Zone{"", "", "", ""}};
        const int stated = m_from.text("CATZOC").value_or(QString()).toInt();
        const int category = stated >= 1 && stated <= 5 ? stated : 6;
        const auto uncertainty = [](const char* name, const QString& metres, const QString& share) {
            Attribute made{name, {}, {{"uncertaintyFixed", metres}}};
            if (!share.isEmpty()) {
                made.parts.push_back({"uncertaintyVariableFactor", share});
            }
            return made;
        };
        const Zone& zone = zones.at(static_cast<std::size_t>(category - 1));
        const QString isSearched = category <= 2 ? "1" : "0";
        m_made = {{"categoryOfTemporalVariation", category == 6 ? "6" : "5"},
                  {"dataAssessment", category == 6 ? "3" : "1"},
                  {"featuresDetected",
                   {},
                   {{"leastDepthOfDetectedFeaturesMeasured", isSearched}, {"significantFeaturesDetected", isSearched}}},
                  {"fullSeafloorCoverageAchieved", isSearched},
                  {"zoneOfConfidence",
                   {},
                   {{"categoryOfZoneOfConfidenceInData", QString::number(category)},
                    uncertainty("horizontalPositionUncertainty", zone.horizontalMetres, zone.horizontalShare),
                    uncertainty("verticalUncertainty", zone.verticalMetres, zone.verticalShare)}}};
        // S-101 pads a date that lacks its day or month.
        const auto date = [&](const char* acronym) {
            const QString text = m_from.text(acronym).value_or(QString());
            return text.isEmpty() ? text : text.leftJustified(8, '-', true);
        };
        if (!date("SUREND").isEmpty()) {
            Attribute& range = m_made.emplace_back(Attribute{"surveyDateRange", {}, {{"dateEnd", date("SUREND")}}});
            if (!date("SURSTA").isEmpty()) {
                range.parts.push_back({"dateStart", date("SURSTA")});
            }
        }
    }

    void addDanger(std::optional<double> surroundingMetres)
    {
        const ObjectClass kind = m_feature.objectClass;
        const std::optional<double> depth = m_from.number("VALSOU");
        if (kind == ObjectClass::Obstrn) {
            addChoice("categoryOfObstruction", "CATOBS", {{1, 6}, {8, 10}});
        }
        // A wreck has either a depth or a category.
        if (kind != ObjectClass::Wrecks || depth || !addChoice("categoryOfWreck", "CATWRK", {{1, 5}})) {
            addNumber("valueOfSounding", depth);
        }
        addChoice("expositionOfSounding", "EXPSOU", {{1, kind == ObjectClass::Uwtroc ? 2 : 3}});
        addChoice("qualityOfVerticalMeasurement", "QUASOU", {{1, 4}, {6, 9}});
        addChoice("waterLevelEffect", "WATLEV",
                  {{kind == ObjectClass::Uwtroc ? 3 : 1, 5}, {7, kind == ObjectClass::Obstrn ? 7 : 0}}, true);
        if (!depth) {
            // The least that its water level allows, as an ECDIS assumes of S-57.
            const double awashOrDry = m_from.holds("WATLEV", 5) ? 0 : -15;
            addNumber("defaultClearanceDepth", m_from.holds("WATLEV", 3) ? 0.1 : awashOrDry);
        }
        addNumber("surroundingDepth", surroundingMetres);
    }

    void addTexts()
    {
        const ClassRole role = roleOf(m_feature.objectClass);
        const auto text = [&](const char* acronym) { return m_from.text(acronym).value_or(QString()); };
        const auto addBoth = [&](const char* complex, const char* part, const QString& plain, const QString& national) {
            if (!plain.isEmpty() && plain != national) {
                m_made.push_back({complex, {}, {{"language", "eng"}, {part, plain}}});
            }
            if (!national.isEmpty()) {
                m_made.push_back({complex, {}, {{"language", "und"}, {part, national}}});
            }
        };
        if (categoryOf(m_feature.objectClass) == ClassCategory::Geographic && role != ClassRole::DepthArea &&
            role != ClassRole::Contour && role != ClassRole::Unsurveyed) {
            const std::size_t first = m_made.size();
            addBoth("featureName", "name", text("OBJNAM"), text("NOBJNM"));
            if (m_made.size() > first) {
                m_made[first].parts.push_back({"nameUsage", "1"});
            }
        }
        addBoth("information", "text", text("INFORM"), text("NINFOM"));
    }

    void addScaleMinimum()
    {
        constexpr std::array allowed{999,     1'999,   2'999,   3'999,     7'999,     11'999,    17'999,    21'999,
                                     29'999,  44'999,  59'999,  89'999,    119'999,   179'999,   259'999,   349'999,
                                     499'999, 699'999, 999'999, 1'499'999, 3'499'999, 4'999'999, 9'999'999, 19'999'999};
        const std::optional<double> stated = m_from.number("SCAMIN");
        if (!stated || m_feature.group == 1 || categoryOf(m_feature.objectClass) == ClassCategory::Meta) {
            return;
        }
        // The next that is allowed: a feature never leaves the screen sooner than it did.
        const auto* const found = std::ranges::lower_bound(allowed, std::max(*stated, m_header.scaleDenominator + 1.0));
        if (found != allowed.end()) {
            addNumber("scaleMinimum", *found);
        }
    }

    const CellFeature& m_feature;
    const CellAttributes& m_from;
    const CellHeader& m_header;
    Attributes m_made;
};

} // namespace

QString typeOf(ObjectClass objectClass)
{
    using enum ObjectClass;
    static const std::map<ObjectClass, QString> types{{Covr, "DataCoverage"},
                                                      {Nsys, "NavigationalSystemOfMarks"},
                                                      {Qual, "QualityOfBathymetricData"},
                                                      {Sdat, "SoundingDatum"},
                                                      {Vdat, "VerticalDatumOfData"},
                                                      {Depare, "DepthArea"},
                                                      {Depcnt, "DepthContour"},
                                                      {Soundg, "Sounding"},
                                                      {Drgare, "DredgedArea"},
                                                      {Lndare, "LandArea"},
                                                      {Unsare, "UnsurveyedArea"},
                                                      {Coalne, "Coastline"},
                                                      {Slcons, "ShorelineConstruction"},
                                                      {Ponton, "Pontoon"},
                                                      {Hulkes, "Hulk"},
                                                      {Flodoc, "FloatingDock"},
                                                      {Wrecks, "Wreck"},
                                                      {Uwtroc, "UnderwaterAwashRock"},
                                                      {Obstrn, "Obstruction"}};
    const auto found = types.find(objectClass);
    return found != types.end() ? found->second : QString();
}

Attributes attributesOf(const CellFeature& feature, const CellHeader& header, std::optional<double> surroundingMetres)
{
    return AttributeMaker(feature, header).make(surroundingMetres);
}

} // namespace s101

bool isWrittenToS101(ObjectClass objectClass)
{
    return !s101::typeOf(objectClass).isEmpty();
}

std::span<const std::uint32_t> s101Scales()
{
    static constexpr auto scales =
        std::to_array<std::uint32_t>({1'000, 2'000, 3'000, 4'000, 8'000, 12'000, 22'000, 45'000, 90'000, 180'000,
                                      350'000, 700'000, 1'500'000, 3'500'000, 10'000'000});
    return scales;
}

bool isS101SoundingDatum(int code)
{
    return s101::isAllowed(code, {{1, 15}, {19, 19}, {22, 27}, {44, 44}});
}

} // namespace leadline
