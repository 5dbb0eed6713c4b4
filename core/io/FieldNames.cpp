#include "core/io/FieldNames.h"

#include "core/base/Text.h"
#include "core/io/Units.h"
#include "core/survey/VerticalDatums.h"

#include <QRegularExpression>

#include <algorithm>
#include <utility>

namespace leadline {
namespace {

/// The words of a name, in lower case and without accents.
class NameWords {
public:
    explicit NameWords(const QString& name)
    {
        static const QRegularExpression accents("\\p{M}");
        static const QRegularExpression camelCase("(?<=[a-z])(?=[A-Z])");
        static const QRegularExpression separators("[^a-z]+");
        static const QRegularExpression runTogether("^(depth|elevation|elev|height|z)(m|ft|feet|fm|dm|cm|mm)$");
        QString plain = name.normalized(QString::NormalizationForm_KD).remove(accents);
        for (const QString& word : plain.replace(camelCase, " ").toLower().split(separators, Qt::SkipEmptyParts)) {
            const auto parts = runTogether.match(word);
            m_words << (parts.hasMatch() ? parts.capturedTexts().mid(1) : QStringList{word});
        }
    }

    const QStringList& all() const { return m_words; }
    bool hasAny(std::initializer_list<const char*> wanted) const
    {
        return std::ranges::any_of(wanted, [&](const char* word) { return m_words.contains(QLatin1String(word)); });
    }
    bool namesDepth() const
    {
        return hasAny({"depth", "depths", "sounding", "soundings", "profondeur", "profundidad", "profundidade",
                       "profondita", "diepte", "tiefe", "wassertiefe", "djup", "dybde", "syvyys", "waterdepth"});
    }
    bool namesHeight() const
    {
        return hasAny({"elevation", "elevations", "elev", "ele", "height", "heights", "altitude", "alt", "hoogte",
                       "hohe", "hoehe", "elevacion", "cota"});
    }

private:
    QStringList m_words;
};

std::optional<double> unitAmong(const NameWords& words)
{
    // "Depth in feet" is not in inches.
    if (words.all().size() > 1 && words.all().back() == "in") {
        return metresPerUnitCalled("inch");
    }
    std::optional<double> found;
    for (const QString& word : words.all()) {
        // A lone letter may stand for something else, such as "measured".
        if (const auto metres = metresPerUnitCalled(word); metres && (!found || word != "m")) {
            found = metres;
        }
    }
    return found && depthUnitOf(*found) == DepthUnit::Foot && words.hasAny({"us", "survey"})
               ? metresPerUnitCalled("usft")
               : found;
}

std::optional<VerticalSense> senseAmong(const NameWords& words)
{
    const bool isUp = words.hasAny({"up", "upward", "upwards"});
    if (isUp != words.hasAny({"down", "downward", "downwards"}) &&
        words.hasAny({"positive", "negative", "pos", "neg"})) {
        return isUp != words.hasAny({"negative", "neg"}) ? VerticalSense::Elevation : VerticalSense::Depth;
    }
    if (words.namesDepth() == words.namesHeight()) {
        return std::nullopt;
    }
    return words.namesDepth() && !words.hasAny({"negative", "neg"}) ? VerticalSense::Depth : VerticalSense::Elevation;
}

/// Brackets hold a unit, unless they hold a datum or one of the usual remarks.
bool couldBeAUnit(const QString& bracketed)
{
    const NameWords words(bracketed);
    return !words.all().isEmpty() && !s57CodeOfDatum(bracketed) && !words.namesDepth() && !words.namesHeight() &&
           !words.hasAny({"positive", "negative", "below", "above", "corrected", "reduced", "raw", "datum", "cd", "khz",
                          "navd", "ngvd", "nap", "odn", "ahd", "nhn", "z", "ellipsoid", "ellipsoidal"});
}

std::optional<Axis> axisAmong(const NameWords& words)
{
    const bool isVertical = words.namesDepth() || words.namesHeight();
    // Beside a depth, LAT is a datum.
    const bool isDatum = isVertical && !words.hasAny({"sounding", "soundings"});
    if (words.hasAny({"latitude", "latitud", "breite"}) || (words.hasAny({"lat"}) && !isDatum)) {
        return Axis::Y;
    }
    if (words.hasAny({"lon", "long", "lng", "longitude", "longitud"})) {
        return Axis::X;
    }
    if (isVertical) {
        return Axis::Z;
    }
    if (words.hasAny({"x", "easting", "eastings", "east", "e", "xcoord", "utmx", "rechtswert"})) {
        return Axis::X;
    }
    if (words.hasAny({"y", "northing", "northings", "north", "ycoord", "utmy", "hochwert"}) ||
        words.all().value(0) == "n") {
        return Axis::Y;
    }
    return words.hasAny({"z", "zcoord", "bathymetry"}) ? std::optional(Axis::Z) : std::nullopt;
}

} // namespace

FieldMeaning meaningOf(const QString& name)
{
    static const QRegularExpression brackets(R"([(\[]([^()\[\]]*)[)\]])");
    const NameWords words(name);
    FieldMeaning meaning;
    meaning.metresPerUnit = unitAmong(words);
    if (meaning.metresPerUnit) {
        meaning.unit = depthUnitOf(*meaning.metresPerUnit);
    } else if (const QString bracketed = brackets.match(name).captured(1); couldBeAUnit(bracketed)) {
        meaning.otherUnit = bracketed.simplified();
    }
    meaning.isOtherQuantity = words.hasAny({"uncertainty", "error", "err", "std", "sd", "sigma", "accuracy", "quality",
                                            "tvu", "thu", "transducer", "sensor", "antenna", "tide"});
    if (meaning.isOtherQuantity) {
        return meaning;
    }
    const NameWords outside(QString(name).remove(brackets));
    const NameWords& naming = axisAmong(outside) ? outside : words;
    meaning.axis = axisAmong(naming);
    meaning.isDegrees = meaning.axis != Axis::Z && naming.hasAny({"lon", "long", "lng", "longitude", "longitud", "lat",
                                                                  "latitude", "latitud", "breite"});
    if (meaning.axis == Axis::Z) {
        meaning.sense = senseAmong(words);
        meaning.isEllipsoidal = words.hasAny({"ellipsoid", "ellipsoidal"});
    }
    meaning.isOtherQuantity = !meaning.axis && words.hasAny({"temp", "temperature", "speed", "heading", "course",
                                                             "time", "date", "timestamp", "id", "fid", "backscatter"});
    return meaning;
}

FieldMeaning meaningOfUnit(const QString& text)
{
    const NameWords words(text);
    FieldMeaning meaning;
    // A rate, a power or a multiple of a length is not that length.
    static const QRegularExpression compound(R"([/^*]|^\s*\d|[a-z]\s*-?\d\s*$)");
    if (!text.contains(compound)) {
        meaning.metresPerUnit = unitAmong(NameWords("z " + text));
    }
    if (meaning.metresPerUnit) {
        meaning.unit = depthUnitOf(*meaning.metresPerUnit);
        meaning.sense = senseAmong(words);
    } else if (!QStringList{"", "unknown", "unspecified", "undefined", "none"}.contains(text.trimmed().toLower())) {
        meaning.otherUnit = text.simplified();
    }
    return meaning;
}

bool namesCoherence(const QString& name)
{
    return name.contains("coherence", Qt::CaseInsensitive);
}

std::optional<std::size_t> indexCalled(const QString& nameOrNumber, const QStringList& names, std::size_t count)
{
    const QString wanted = nameOrNumber.trimmed();
    const auto named = std::ranges::find_if(
        names, [&](const QString& name) { return !name.isEmpty() && name.compare(wanted, Qt::CaseInsensitive) == 0; });
    const qsizetype number = named != names.end() ? named - names.begin() + 1 : wanted.toInt();
    return number >= 1 && std::cmp_less_equal(number, count) ? std::optional<std::size_t>(number - 1) : std::nullopt;
}

void requireKnownUnit(const FieldMeaning& meaning)
{
    if (!meaning.otherUnit.isEmpty()) {
        throw ChoiceNeeded(ChoiceNeeded::Topic::Unit, {},
                           Text::tr("Its depths are marked \"%1\", which is no unit of length that Leadline knows.")
                               .arg(meaning.otherUnit));
    }
}

std::optional<std::size_t> onlyDepthsAmong(const QStringList& names)
{
    const auto isDepths = [](const QString& name) { return meaningOf(name).axis == Axis::Z; };
    return std::ranges::count_if(names, isDepths) == 1
               ? std::optional<std::size_t>(std::ranges::find_if(names, isDepths) - names.begin())
               : std::nullopt;
}

} // namespace leadline
