#include "core/io/Settling.h"

#include "core/base/LocalNumber.h"
#include "core/base/Text.h"
#include "core/io/ChartCrs.h"
#include "core/io/Crs.h"
#include "core/io/Screening.h"
#include "core/io/Units.h"

#include <QMap>

#include <ogr_spatialref.h>

namespace leadline {
namespace {

using Topic = ChoiceNeeded::Topic;

std::optional<double> positionUnitOf(const SourceFacts& facts)
{
    return facts.metresPerPositionUnit || !facts.horizontalUnit ? facts.metresPerPositionUnit
                                                                : metresPer(*facts.horizontalUnit);
}

void settleCrs(const SurveyFile& file, SourceFacts& facts, bool couldBeDegrees)
{
    if (!file.options.crs.isEmpty()) {
        const bool local = file.options.crs.compare("local", Qt::CaseInsensitive) == 0;
        const QString wkt = local ? QString() : parseCrs(file.options.crs);
        if (!facts.crsWkt.isEmpty() && (local || crsName(wkt) != crsName(facts.crsWkt))) {
            facts.notes
                << Text::tr("Its own CRS, %1, is overridden by %2.").arg(crsName(facts.crsWkt), file.options.crs);
        }
        facts.crsWkt = wkt;
    } else if (!facts.unreadCrs.isEmpty()) {
        throw ChoiceNeeded(Topic::Crs, file.path, Text::tr("Its CRS is not understood: %1.").arg(facts.unreadCrs));
    } else if (facts.crsWkt.isEmpty() && facts.namedAsDegrees) {
        facts.crsWkt = wgs84Wkt();
        facts.notes << Text::tr("Longitude and latitude are taken as WGS 84.");
    } else if (facts.crsWkt.isEmpty() && couldBeDegrees && !positionUnitOf(facts)) {
        throw ChoiceNeeded(Topic::Crs, file.path,
                           Text::tr("It has no CRS, and its coordinates could be degrees or metres."));
    } else if (facts.crsWkt.isEmpty()) {
        facts.notes << Text::tr("There is no CRS; coordinates are taken as local metres.");
    }
}

/// Many national grids are written northing first, and some call the northing x.
void requireEastingFirst(const SurveyFile& file, const QString& crsWkt, Point centre)
{
    Box area;
    if (!spatialReferenceOf(crsWkt)->GetAreaOfUse(&area.min.x, &area.min.y, &area.max.x, &area.max.y, nullptr) ||
        area.isEmpty()) {
        return;
    }
    const auto fits = [&](Point position, double marginDegrees) {
        const std::vector<Point> degrees = roughDegreesOf(crsWkt, std::span(&position, 1));
        return !degrees.empty() && area.grown(marginDegrees).contains(degrees.front());
    };
    if (!fits(centre, 2) && fits({centre.y, centre.x}, 0)) {
        throw ChoiceNeeded(Topic::Columns, file.path,
                           Text::tr("Its positions lie where %1 is used only if the northing is taken to come first.")
                               .arg(crsName(crsWkt)));
    }
}

/// What the file states, with what its format fixes.
std::vector<Statement> allStatementsOf(const SourceFacts& facts)
{
    std::vector<Statement> statements = facts.statements;
    statements.push_back({Statement::Kind::Attribute,
                          Text::tr("the format"),
                          {.sense = facts.senseIsCertain ? facts.sense : std::nullopt,
                           .metresPerUnit = facts.unit ? std::optional(metresPer(*facts.unit)) : std::nullopt}});
    return statements;
}

double settleUnit(const SurveyFile& file, SourceFacts& facts)
{
    std::vector<Statement> stated = allStatementsOf(facts);
    if (!file.options.unit) {
        std::ranges::for_each(stated, requireKnownUnit, &Statement::meaning);
    }
    std::erase_if(stated, [](const Statement& statement) { return !statement.meaning.metresPerUnit; });
    const auto otherThan = [&](double metres) {
        return std::ranges::find_if(stated, [&](const Statement& statement) {
            return !areAlikeUnits(*statement.meaning.metresPerUnit, metres);
        });
    };
    if (file.options.unit) {
        if (otherThan(metresPer(*file.options.unit)) != stated.end()) {
            facts.notes << Text::tr("Its own depth unit is overridden.");
        }
        return metresPer(*file.options.unit);
    }
    if (stated.empty()) {
        if (depthUnitOf(positionUnitOf(facts).value_or(1)) == DepthUnit::Foot ||
            (!facts.crsWkt.isEmpty() && isInFeet(facts.crsWkt))) {
            throw ChoiceNeeded(
                Topic::Unit, file.path,
                Text::tr("Its coordinates are in feet, and it does not say what unit its depths are in."));
        }
        facts.notes << Text::tr("No unit is given; depths are taken as metres.");
        return 1;
    }
    const double metres = *stated.front().meaning.metresPerUnit;
    if (const auto other = otherThan(metres); other != stated.end()) {
        throw ChoiceNeeded(Topic::Unit, file.path,
                           Text::tr("It gives its depths two units: %1 m by \"%2\", and %3 m by \"%4\".")
                               .arg(localNumber(metres, 4), stated.front().text,
                                    localNumber(*other->meaning.metresPerUnit, 4), other->text));
    }
    if (metres != 1) {
        facts.notes << Text::tr("Depths are converted from units of %1 m, by \"%2\".")
                           .arg(localNumber(metres, 4), stated.front().text);
    }
    return metres;
}

QString wordsFor(ValueRange range)
{
    return Text::tr("from %1 to %2").arg(localNumber(range.least), localNumber(range.greatest));
}

/// For a file that states nothing.
VerticalSense senseByValues(const SurveyFile& file, SourceFacts& facts, ValueRange range)
{
    const auto ask = [&](const QString& why) {
        return ChoiceNeeded(Topic::Sense, file.path, why.arg(wordsFor(range)));
    };
    if (file.options.datumOffsetMetres != 0) {
        throw ask(Text::tr(
            "With a datum offset, the sign of the values (%1) does not tell whether they are depths or heights."));
    }
    if (range.least < 0 && range.greatest > 0) {
        throw ask(Text::tr("The values have mixed signs (%1). With both signs, nothing says which is under water."));
    }
    if (facts.sense == VerticalSense::Elevation && range.greatest > 0) {
        throw ask(Text::tr("Its format usually holds elevations, but with that sign no value (%1) is under water."));
    }
    facts.notes << (range.least < 0
                        ? Text::tr("No value is positive, so they are taken as elevations of the seabed, positive up.")
                        : Text::tr("No value is negative, so they are taken as depths, positive down."));
    return range.least < 0 ? VerticalSense::Elevation : VerticalSense::Depth;
}

std::vector<Statement> statementsOfSense(const SourceFacts& facts)
{
    std::vector<Statement> stated = allStatementsOf(facts);
    std::erase_if(stated, [](const Statement& statement) { return !statement.meaning.sense; });
    return stated;
}

VerticalSense settleSense(const SurveyFile& file, SourceFacts& facts, ValueRange range)
{
    const std::vector<Statement> stated = statementsOfSense(facts);
    const auto otherThan = [&](VerticalSense sense) {
        return std::ranges::find_if(stated,
                                    [&](const Statement& statement) { return statement.meaning.sense != sense; });
    };
    if (file.options.sense) {
        if (facts.senseIsCertain && file.options.sense != facts.sense) {
            throw InputError(facts.sense == VerticalSense::Depth
                                 ? Text::tr("Its format fixes its values as depths. Leave the sign to the file.")
                                 : Text::tr("Its format fixes its values as elevations. Leave the sign to the file."));
        }
        if (otherThan(*file.options.sense) != stated.end()) {
            facts.notes << Text::tr("Its own sign is overridden.");
        }
        return *file.options.sense;
    }
    if (stated.empty()) {
        return senseByValues(file, facts, range);
    }
    const Statement& first = stated.front();
    const bool isDepth = first.meaning.sense == VerticalSense::Depth;
    if (const auto other = otherThan(*first.meaning.sense); other != stated.end()) {
        throw ChoiceNeeded(Topic::Sense, file.path,
                           Text::tr("Its values are depths by \"%1\", but elevations by \"%2\".")
                               .arg(isDepth ? first.text : other->text, isDepth ? other->text : first.text));
    }
    const auto isSure = [](const Statement& statement) { return statement.kind == Statement::Kind::Attribute; };
    if (std::ranges::any_of(stated, isSure)) {
        return *first.meaning.sense;
    }
    if (file.options.datumOffsetMetres == 0 &&
        (isDepth ? range.greatest <= 0 && range.least < 0 : range.least >= 0 && range.greatest > 0)) {
        throw ChoiceNeeded(
            Topic::Sense, file.path,
            (isDepth ? Text::tr("Its values (%1) are depths by \"%2\", but with that sign none is under water.")
                     : Text::tr("Its values (%1) are elevations by \"%2\", but with that sign none is under water."))
                .arg(wordsFor(range), first.text));
    }
    facts.notes << (isDepth ? Text::tr("Values are taken as depths, positive down, by \"%1\".")
                            : Text::tr("Values are taken as elevations, positive up, by \"%1\"."))
                       .arg(first.text);
    return *first.meaning.sense;
}

void settleDatum(const SurveyFile& file, SourceFacts& facts)
{
    const ImportOptions& options = file.options;
    const auto isEllipsoidal = [](const Statement& statement) { return statement.meaning.isEllipsoidal; };
    if (options.datumOffsetMetres == 0 && options.datum.isEmpty() &&
        (std::ranges::any_of(facts.statements, isEllipsoidal) ||
         facts.verticalDatum.contains("ellipsoid", Qt::CaseInsensitive))) {
        throw ChoiceNeeded(Topic::Datum, file.path,
                           Text::tr("Its heights are above the ellipsoid, which lies up to 100 m from the water. Give "
                                    "a datum offset, or name the datum that they are really on."));
    }
    if (options.datumOffsetMetres != 0) {
        facts.notes << Text::tr("%1 m is added to every depth to bring it to the chart's datum.")
                           .arg(localNumber(options.datumOffsetMetres, 3));
        if (!facts.verticalDatum.isEmpty()) {
            facts.verticalDatum +=
                (options.datumOffsetMetres > 0 ? " +" : " ") + shortNumber(options.datumOffsetMetres, 3) + " m";
        }
    } else if (!options.datum.isEmpty() && !facts.verticalDatum.isEmpty() && options.datum != facts.verticalDatum) {
        facts.notes << Text::tr("Its own vertical datum, %1, is renamed %2. No depth changes.")
                           .arg(facts.verticalDatum, options.datum);
    }
    facts.verticalDatum = (options.datum.isEmpty() ? facts.verticalDatum : options.datum).simplified();
}

/// On the command line every file gets the same options. A sign or a unit is then meant for the files whose format
/// leaves it open, if there are any.
SurveyFile withOwnOptions(std::size_t index, std::span<const SurveyFile> files, std::span<SourceData> sources)
{
    SurveyFile file = files[index];
    SourceData& data = sources[index];
    const ImportOptions given = file.options;
    for (std::size_t other = 0; other < files.size() && data.senseIsCertain; ++other) {
        if (!sources[other].senseIsCertain && files[other].options.sense == given.sense && given.sense != data.sense) {
            file.options.sense.reset();
        }
        if (!sources[other].unit && files[other].options.unit == given.unit && given.unit != data.unit) {
            file.options.unit.reset();
        }
    }
    if (file.options != given) {
        data.notes << Text::tr("Its format fixes its sign and unit. Those chosen apply to the other files.");
    }
    return file;
}

} // namespace

double settlePositions(const SurveyFile& file, SourceFacts& facts, const Box& bounds)
{
    const Point reach{std::max(-bounds.min.x, bounds.max.x), std::max(-bounds.min.y, bounds.max.y)};
    const bool fitsDegrees = reach.x <= 360 && reach.y <= 90;
    const bool fitsSwapped = reach.x <= 90 && reach.y <= 360;
    settleCrs(file, facts, fitsDegrees || fitsSwapped);
    const bool isLocal = facts.crsWkt.isEmpty();
    if (!isLocal && isGeographic(facts.crsWkt)) {
        if (!fitsDegrees && fitsSwapped && (facts.axesAreAssumed || !file.options.columns.isEmpty())) {
            throw ChoiceNeeded(Topic::Columns, file.path,
                               Text::tr("Its latitudes pass 90 degrees. Longitude must be x and latitude y."));
        }
        if (!fitsDegrees) {
            throw ChoiceNeeded(Topic::Crs, file.path,
                               Text::tr("Its coordinates should be in degrees, but are too large to be degrees."));
        }
        return 1;
    }
    if (!isLocal && facts.namedAsDegrees && fitsDegrees) {
        throw ChoiceNeeded(Topic::Crs, file.path,
                           Text::tr("Its coordinates are longitudes and latitudes, but %1 is a projected CRS.")
                               .arg(crsName(facts.crsWkt)));
    }
    const double ofCrs = isLocal ? 1 : spatialReferenceOf(facts.crsWkt)->GetLinearUnits();
    const double stated = positionUnitOf(facts).value_or(ofCrs);
    const double factor = areAlikeUnits(stated, ofCrs) ? 1 : stated / ofCrs;
    if (factor != 1) {
        facts.notes << Text::tr("Coordinates are converted from units of %1 m.").arg(localNumber(stated, 7));
    }
    if (!isLocal && facts.axesAreAssumed) {
        requireEastingFirst(file, facts.crsWkt, bounds.centre() * factor);
    }
    return factor;
}

double settleValues(const SurveyFile& file, SourceFacts& facts, ValueRange range)
{
    const double sign = settleSense(file, facts, range) == VerticalSense::Depth ? 1 : -1;
    const double metres = settleUnit(file, facts);
    settleDatum(file, facts);
    return sign * metres;
}

std::vector<Conversion> settle(std::span<const SurveyFile> files, std::span<SourceData> sources,
                               const Progress& progress)
{
    std::vector<Conversion> conversions(files.size());
    // Files of one type that state the same are judged together, so that a tile which happens to lie wholly above
    // datum is not turned into water.
    const auto kindOf = [&](std::size_t i) {
        const std::vector<Statement> stated = statementsOfSense(sources[i]);
        return std::tuple(QFileInfo(files[i].path).suffix().toLower(), files[i].options.sense.has_value(),
                          stated.empty() ? std::nullopt : stated.front().meaning.sense);
    };
    QMap<decltype(kindOf(0)), ValueRange> ranges;
    for (std::size_t i = 0; i < files.size(); ++i) {
        SourceData& data = sources[i];
        forFile(files[i], [&] {
            screenSoundings(files[i], data, progress);
            conversions[i].positionFactor = settlePositions(files[i], data, data.soundings.bounds());
            if (data.crsWkt.isEmpty() != sources.front().crsWkt.isEmpty()) {
                throw ChoiceNeeded(Topic::Crs, files[i].path,
                                   Text::tr("Files with a CRS and files without one cannot form one survey."));
            }
        });
        // A tile may lie wholly outside the area that was chosen.
        if (data.soundings.count() > 0) {
            ranges[kindOf(i)].add(data.soundings.least());
            ranges[kindOf(i)].add(data.soundings.greatest());
        }
    }
    for (std::size_t i = 0; i < files.size(); ++i) {
        forFile(files[i], [&] {
            conversions[i].depthFactor = settleValues(withOwnOptions(i, files, sources), sources[i], ranges[kindOf(i)]);
            conversions[i].depthOffsetMetres = files[i].options.datumOffsetMetres;
            keepWithinArea(files[i], sources[i], conversions[i].positionFactor, progress);
        });
    }
    return conversions;
}

QString chooseChartCrs(std::span<const SourceData> sources)
{
    std::vector<PositionSample> samples;
    for (const SourceData& data : sources) {
        samples.push_back({data.crsWkt, data.soundings.sample()});
    }
    return chartCrsFor(samples).wkt;
}

} // namespace leadline
