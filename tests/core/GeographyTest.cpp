#include "core/io/Geography.h"
#include "core/io/Crs.h"
#include "tests/support/Expect.h"
#include "tests/support/Seabeds.h"

using namespace leadline;
using namespace leadline::test;

namespace {

Geography zone(const char* code)
{
    return Geography({parseCrs(code), code, {}});
}

} // namespace

class GeographyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { QLocale::setDefault(QLocale::c()); }
    void minutesCarryAndFollowTheLanguage();
    void positionsAreReadAsPeopleTypeThem_data();
    void positionsAreReadAsPeopleTypeThem();
    void whatIsShownReadsBack();
    void nonsenseIsRefused();
    void legsAreTrueWhereThereIsAGlobe();
};

void GeographyTest::minutesCarryAndFollowTheLanguage()
{
    QCOMPARE(degreesAndMinutes({-70.6875, 42.2}), "42°12.000′N 070°41.250′W");
    QCOMPARE(degreesAndMinutes({181, -8.9999999}), "09°00.000′S 179°00.000′W");
    QLocale::setDefault(QLocale("fr_FR"));
    QCOMPARE(degreesAndMinutes({4.51, 52}), "52°00,000′N 004°30,600′E");
}

void GeographyTest::positionsAreReadAsPeopleTypeThem_data()
{
    QTest::addColumn<QString>("text");
    for (const char* text :
         {"42.25 -70.5", "42.25, -70.5", "42.25,-70.5", "42,25; -70,5", "42 15 N 70 30 W", "N42 15.0 W70 30.0",
          "42°15'00\"N, 070°30'00\"W", "70.5W 42.25N", "42°15,0′N 070°30,0′W", "42°15' -70°30'"}) {
        QTest::newRow(text) << QString(text);
    }
}

void GeographyTest::positionsAreReadAsPeopleTypeThem()
{
    QFETCH(const QString, text);
    const Geography geography = zone("EPSG:32619");
    EXPECT_NEAR(distance(geography.degreesOf(geography.parse(text)).value(), {-70.5, 42.25}), 0, 1e-9);
}

void GeographyTest::whatIsShownReadsBack()
{
    const Point place{412'345.6, 6'543'210.9};
    for (const char* language : {"en_GB", "nl_NL"}) {
        QLocale::setDefault(QLocale(language));
        for (const Geography& geography : {zone("EPSG:32631"), zone("EPSG:32755"), Geography()}) {
            for (const Notation notation : {Notation::Degrees, Notation::Grid}) {
                EXPECT_NEAR(distance(geography.parse(geography.textOf(place, notation)), place), 0, 1.5);
            }
        }
    }
}

void GeographyTest::nonsenseIsRefused()
{
    for (const char* text : {"", "42", "harbour", "95 10", "42 15 N 70 30 N", "42 75 N 70 30 W"}) {
        EXPECT_TEXT(errorOf([&] { zone("EPSG:32619").parse(text); }), "not a position");
    }
    EXPECT_TEXT(errorOf([] { Geography().parse("42 15 N 70 30 W"); }), "local metres");
}

void GeographyTest::legsAreTrueWhereThereIsAGlobe()
{
    // Along a meridian at the edge of the zone, where grid north is two degrees off.
    const Geography geography = zone("EPSG:32619");
    const Leg leg = geography.legBetween(geography.parse("45 01 N 72 00 W"), geography.parse("45 00 N 72 00 W"));
    QVERIFY(leg.isTrue);
    EXPECT_NEAR(leg.metres, 1852.2, 0.1);
    EXPECT_NEAR(leg.bearingDegrees, 180, 1e-6);
    const Leg onGrid = Geography().legBetween({}, {-30, 0});
    QVERIFY(!onGrid.isTrue);
    QCOMPARE(onGrid.metres, 30);
    QCOMPARE(onGrid.bearingDegrees, 270);
}

QTEST_GUILESS_MAIN(GeographyTest)
#include "GeographyTest.moc"
