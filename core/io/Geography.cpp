#include "core/io/Geography.h"

#include "core/base/LocalNumber.h"
#include "core/io/Angles.h"
#include "core/io/Crs.h"

#include <QRegularExpression>
#include <QtMath>
#include <geodesic.h>

namespace leadline {
namespace {

QString angleInMinutes(double degrees, int width, char positive, char negative)
{
    constexpr std::int64_t perDegree = 60'000;
    const std::int64_t thousandths = std::llround(std::abs(degrees) * perDegree);
    const QString minutes = QString("%1").arg(static_cast<double>(thousandths % perDegree) / 1000, 6, 'f', 3, '0');
    return QString("%1°").arg(thousandths / perDegree, width, 10, QChar('0')) +
           QString(minutes).replace('.', QLocale().decimalPoint()) + QString("′") +
           (degrees < 0 && thousandths > 0 ? negative : positive);
}

/// Two numbers, the first the easting, with or without their letters.
std::optional<Point> twoNumbersIn(const QString& text)
{
    static const QRegularExpression pair(
        R"(^([-+]?\d+(?:[.,]\d+)?)(?:\s*E\b)?(?:\s*[,;]\s+|\s+|;|,(?=[-+]|\d+\.))([-+]?\d+(?:[.,]\d+)?)(?:\s*N)?$)");
    const QRegularExpressionMatch match = pair.match(text);
    const auto number = [&](int group) { return match.captured(group).replace(',', '.').toDouble(); };
    return match.hasMatch() ? std::optional(Point{number(1), number(2)}) : std::nullopt;
}

/// Longitude and latitude from two angles that have hemisphere letters or degree signs.
std::optional<Point> twoAnglesIn(const QString& text)
{
    static const QRegularExpression decimalComma(R"(\d,\d)");
    const auto angleIn = [](QString part) {
        static const QRegularExpression separators(R"(^[\s,;]+|[\s,;]+$)");
        part.remove(separators);
        return parseAngle(part.toStdString(), part.contains(decimalComma));
    };
    std::optional<Point> unlettered;
    for (qsizetype split = 1; split < text.size(); ++split) {
        if (text[split - 1].isDigit() && !text[split].isSpace() && !text[split].isLetter()) {
            continue;
        }
        const std::optional<Angle> first = angleIn(text.left(split));
        const std::optional<Angle> second = angleIn(text.mid(split));
        if (first && second && first->axis && second->axis && first->axis != second->axis) {
            return first->axis == Axis::X ? Point{first->degrees, second->degrees}
                                          : Point{second->degrees, first->degrees};
        }
        if (first && second && !first->axis && !second->axis && text[split].isSpace()) {
            unlettered = Point{second->degrees, first->degrees};
        }
    }
    return unlettered;
}

} // namespace

QString degreesAndMinutes(Point degrees)
{
    return angleInMinutes(degrees.y, 2, 'N', 'S') + ' ' + angleInMinutes(std::remainder(degrees.x, 360), 3, 'E', 'W');
}

Geography::Geography(const Reference& reference) : m_crsWkt(reference.crsWkt)
{
    try {
        m_toDegrees = m_crsWkt.isEmpty() ? nullptr : std::make_shared<const Reprojection>(m_crsWkt, wgs84Wkt());
    } catch (const InputError&) {
        m_crsWkt.clear();
    }
}

std::optional<Point> Geography::degreesOf(Point position) const
{
    if (!m_toDegrees) {
        return std::nullopt;
    }
    try {
        m_toDegrees->apply({&position, 1});
        return position;
    } catch (const InputError&) {
        // Off the projection, or with no datum shift that is good enough. The grid is still true.
        return std::nullopt;
    }
}

QString Geography::textOf(Point position, Notation notation) const
{
    if (const auto degrees = notation == Notation::Degrees ? degreesOf(position) : std::nullopt) {
        return degreesAndMinutes(*degrees);
    }
    return QString("%1 E  %2 N").arg(localNumber(position.x, 1), localNumber(position.y, 1));
}

QString Geography::inBothNotations(Point position) const
{
    const std::optional<Point> degrees = degreesOf(position);
    return shortNumber(position.x, 1) + ", " + shortNumber(position.y, 1) +
           (degrees ? " (" + degreesAndMinutes(*degrees) + ')' : QString());
}

Point Geography::parse(const QString& text, Notation notation) const
{
    const QString trimmed = text.simplified();
    const std::optional<Point> numbers = twoNumbersIn(trimmed);
    const bool hasLetters = trimmed.endsWith('N');
    const bool couldBeDegrees = numbers && m_toDegrees && notation == Notation::Degrees &&
                                std::abs(numbers->x) <= 360 && std::abs(numbers->y) <= 360;
    if (numbers && !couldBeDegrees) {
        return *numbers;
    }
    std::optional<Point> degrees = numbers && !hasLetters ? Point{numbers->y, numbers->x} : twoAnglesIn(trimmed);
    if (!degrees || std::abs(degrees->y) > 90) {
        throw InputError(Text::tr("That is not a position. Give a latitude and then a longitude, such as 42 12.5 N 70 "
                                  "41.2 W or 42.208 -70.687, or an easting and a northing."));
    }
    if (!m_toDegrees) {
        throw InputError(
            Text::tr("This chart is in local metres, so it has no latitudes. Give an easting and a northing."));
    }
    Reprojection(wgs84Wkt(), m_crsWkt).apply({&*degrees, 1});
    return *degrees;
}

Leg Geography::legBetween(Point from, Point to) const
{
    Leg leg{distance(from, to), qRadiansToDegrees(std::atan2(to.x - from.x, to.y - from.y))};
    const std::optional<Point> start = degreesOf(from);
    const std::optional<Point> end = degreesOf(to);
    if (start && end) {
        geod_geodesic wgs84{};
        geod_init(&wgs84, 6'378'137, 1 / 298.257223563);
        geod_inverse(&wgs84, start->y, start->x, end->y, end->x, &leg.metres, &leg.bearingDegrees, nullptr);
        leg.isTrue = true;
    }
    leg.bearingDegrees = std::fmod(leg.bearingDegrees + 360, 360);
    return leg;
}

} // namespace leadline
