#include "core/cell/S101Terms.h"

#include <QRegularExpression>

#include <algorithm>

namespace leadline::s101 {

namespace {

/// Most names differ between the standards only in spelling and order: "Buoy, lateral" is LateralBuoy.
QString sortedWordsOf(const QString& name)
{
    static const QRegularExpression between("[^A-Za-z0-9]+|(?<=[a-z])(?=[A-Z])");
    QStringList words = name.split(between, Qt::SkipEmptyParts).join(' ').toLower().split(' ');
    words.sort();
    return words.join(' ');
}

/// The acronyms of S-57's own classes or attributes, by the words of their names.
template <typename Code>
std::map<QString, QString> acronymsByWords()
{
    std::map<QString, QString> acronyms;
    for (std::uint16_t code = 1; code < 500; ++code) {
        if (nameOf(Code{code}) != acronymOf(Code{code})) {
            acronyms.try_emplace(sortedWordsOf(nameOf(Code{code})), acronymOf(Code{code}));
        }
    }
    return acronyms;
}

struct Twin {
    const char* acronym;
    /// Where S-101 has made a type of what was one value of an attribute.
    const char* attribute = nullptr;
    const char* value = nullptr;
};

std::optional<Twin> renamedType(const QString& type)
{
    static const std::map<QString, Twin> twins{{"AdministrationArea", {"ADMARE"}},
                                               {"ArchipelagicSeaLaneArea", {"ARCSLN"}},
                                               {"ArchipelagicSeaLaneAxis", {"ASLXIS"}},
                                               {"Bollard", {"MORFAC", "CATMOR", "3"}},
                                               {"Building", {"BUISGL"}},
                                               {"CargoTranshipmentArea", {"CTSARE"}},
                                               {"CoastGuardStation", {"CGUSTA"}},
                                               {"DataCoverage", {"M_COVR", "CATCOV", "1"}},
                                               {"DeepWaterRouteCentreline", {"DWRTCL"}},
                                               {"Dolphin", {"MORFAC", "CATMOR", "1"}},
                                               {"FoulGround", {"OBSTRN", "CATOBS", "7"}},
                                               {"InformationArea", {"M_NPUB"}},
                                               {"LightAirObstruction", {"LIGHTS", "CATLIT", "6"}},
                                               {"LightAllAround", {"LIGHTS"}},
                                               {"LightFogDetector", {"LIGHTS", "CATLIT", "7"}},
                                               {"LightSectored", {"LIGHTS"}},
                                               {"LocalDirectionOfBuoyage", {"M_NSYS"}},
                                               {"MooringArea", {"ACHARE", "CATACH", "8"}},
                                               {"MooringBuoy", {"MORFAC", "CATMOR", "7"}},
                                               {"QualityOfBathymetricData", {"M_QUAL"}},
                                               {"QualityOfNonBathymetricData", {"M_ACCY"}},
                                               {"QualityOfSurvey", {"M_SREL"}},
                                               {"RecommendedRouteCentreline", {"RCRTCL"}},
                                               {"Retroreflector", {"RETRFL"}},
                                               {"Sandwave", {"SNDWAV"}},
                                               {"SeaAreaNamedWaterArea", {"SEAARE"}},
                                               {"Seagrass", {"WEDKLP", "CATWED", "3"}},
                                               {"SeaplaneLandingArea", {"SPLARE"}},
                                               {"SpanFixed", {"BRIDGE", "CATBRG", "1"}},
                                               {"SpanOpening", {"BRIDGE", "CATBRG", "2"}},
                                               {"TidalStreamFloodEbb", {"TS_FEB"}},
                                               {"UnderwaterAwashRock", {"UWTROC"}},
                                               {"WindTurbine", {"LNDMRK", "CATLMK", "19"}}};
    const auto found = twins.find(type);
    return found != twins.end() ? std::optional(found->second) : std::nullopt;
}

/// Empty if there is none.
QString acronymOfAttribute(const QString& parent, const QString& name)
{
    static const std::map<QString, QString> renamed{{"categoryOfZoneOfConfidenceInData", "CATZOC"},
                                                    {"depthRangeMaximumValue", "DRVAL2"},
                                                    {"depthRangeMinimumValue", "DRVAL1"},
                                                    {"dredgedDate", "SORDAT"},
                                                    {"featureName.name", "OBJNAM"},
                                                    {"horizontalClearanceValue", "HORCLR"},
                                                    {"information.fileReference", "TXTDSC"},
                                                    {"information.text", "INFORM"},
                                                    {"orientationValue", "ORIENT"},
                                                    {"periodicDateRange.dateEnd", "PEREND"},
                                                    {"periodicDateRange.dateStart", "PERSTA"},
                                                    {"qualityOfVerticalMeasurement", "QUASOU"},
                                                    {"reportedDate", "SORDAT"},
                                                    {"sectorLimitOne.sectorBearing", "SECTR1"},
                                                    {"sectorLimitTwo.sectorBearing", "SECTR2"},
                                                    {"surveyDateRange.dateEnd", "SUREND"},
                                                    {"surveyDateRange.dateStart", "SURSTA"},
                                                    {"techniqueOfVerticalMeasurement", "TECSOU"},
                                                    {"verticalClearanceClosed.verticalClearanceValue", "VERCCL"},
                                                    {"verticalClearanceFixed.verticalClearanceValue", "VERCLR"},
                                                    {"verticalClearanceOpen.verticalClearanceValue", "VERCOP"},
                                                    {"verticalClearanceSafe.verticalClearanceValue", "VERCSA"},
                                                    {"visualProminence", "CONVIS"}};
    static const std::map<QString, QString> alike = acronymsByWords<AttributeCode>();
    for (const QString& key : {parent + '.' + name, name}) {
        if (const auto found = renamed.find(key); found != renamed.end()) {
            return found->second;
        }
    }
    const auto found = alike.find(sortedWordsOf(name));
    return found != alike.end() ? found->second : QString();
}

class AttributePlacer {
public:
    AttributePlacer(CellAttributes& placed, std::set<QString>& unplaced) : m_placed(placed), m_unplaced(unplaced) {}

    void place(const Attribute& attribute, const QString& parent = {})
    {
        // The parts of these would pass for the feature's own.
        const bool isApart = attribute.name == "topmark" || attribute.name == "underlyingLayer" ||
                             (parent == "zoneOfConfidence" && attribute.name == "fixedDateRange") ||
                             (attribute.name == "sectorCharacteristics" && m_placed.text("LITCHR")) ||
                             (attribute.name == "lightSector" && m_placed.text("COLOUR"));
        if (isApart) {
            m_unplaced.insert(attribute.name);
        } else if (attribute.parts.empty()) {
            placeValue(attribute, parent);
        } else {
            for (const Attribute& part : attribute.parts) {
                place(part, attribute.name);
            }
        }
    }

private:
    void placeValue(const Attribute& attribute, const QString& parent)
    {
        const QString acronym = acronymOfAttribute(parent, attribute.name);
        if (acronym.isEmpty() || (acronym == "INFORM" && attribute.value.isEmpty())) {
            if (!attribute.value.isEmpty() && attribute.name != "language" && attribute.name != "nameUsage") {
                m_unplaced.insert(attribute.name);
            }
            return;
        }
        const AttributeCode code = attributeNamed(acronym.toStdString());
        const QString before = m_placed.text(acronym.toStdString()).value_or(QString());
        if (before.isEmpty()) {
            m_placed.set({code, attribute.value});
        } else if (leadline::typeOf(code) == AttributeType::List) {
            m_placed.set({code, attribute.value.isEmpty() ? before : before + ',' + attribute.value});
        } else if (acronym == "CATZOC") {
            // A zone may be set to worsen with the years. The worst holds at any date.
            m_placed.set({code, QString::number(std::max(before.toInt(), attribute.value.toInt()))});
        } else if (acronym == "INFORM") {
            m_placed.set({code, before + "; " + attribute.value});
        } else if (acronym == "OBJNAM" && !m_placed.text("NOBJNM")) {
            m_placed.set("NOBJNM", attribute.value);
        } else if (before != attribute.value) {
            m_unplaced.insert(attribute.name);
        }
    }

    CellAttributes& m_placed;
    std::set<QString>& m_unplaced;
};

} // namespace

const Attribute* attributeCalled(const Attributes& attributes, const QString& name)
{
    const auto found = std::ranges::find(attributes, name, &Attribute::name);
    return found != attributes.end() ? &*found : nullptr;
}

CellFeature featureOf(const QString& type, const Attributes& attributes, std::set<QString>& unplaced)
{
    static const std::map<QString, QString> alike = acronymsByWords<ObjectClass>();
    constexpr ObjectClass newObject{163};
    CellFeature feature{newObject};
    if (const std::optional<Twin> twin = renamedType(type)) {
        feature.objectClass = classNamed(twin->acronym).value_or(newObject);
        if (twin->attribute != nullptr) {
            feature.attributes.set(twin->attribute, twin->value);
        }
    } else if (const auto found = alike.find(sortedWordsOf(type)); found != alike.end()) {
        feature.objectClass = classNamed(found->second).value_or(newObject);
    }
    if (feature.objectClass == newObject) {
        feature.attributes.set("CLSNAM", type);
    }
    AttributePlacer placer(feature.attributes, unplaced);
    for (const Attribute& attribute : attributes) {
        placer.place(attribute);
    }
    keepOtherScripts(feature.attributes);
    std::ranges::stable_partition(feature.attributes.all,
                                  [](const CellAttribute& one) { return !isNational(one.code); });
    return feature;
}

} // namespace leadline::s101
