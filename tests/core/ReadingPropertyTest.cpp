#include "core/io/Crs.h"
#include "tests/support/Expect.h"
#include "tests/support/Reading.h"
#include "tests/support/Seabeds.h"
#include "tests/support/SurveyFiles.h"

#include <random>

using namespace leadline;
using namespace leadline::test;

namespace {

struct Unit {
    DepthUnit choice;
    double metres;
    const char* name;
    /// Vertical CRSs, down and up. 0 where EPSG has none.
    std::array<int, 2> crs;
};

constexpr std::array units{Unit{DepthUnit::Metre, 1, "m", {5715, 5714}},
                           Unit{DepthUnit::Foot, 0.3048, "feet", {8051, 8050}},
                           Unit{DepthUnit::Fathom, 1.8288, "fathoms", {}}, Unit{DepthUnit::Centimetre, 0.01, "cm", {}}};

/// One seabed and one way to write it down.
class Form {
public:
    explicit Form(unsigned seed) : m_random(seed)
    {
        m_unit = units[pick(units.size())];
        m_isUp = pick(2) == 0;
        // It dries in places or not at all, so the default would get some of them wrong.
        const double least = pick(2) == 0 ? -2.0 : 1.0;
        m_statesSense = pick(4) != 0;
        m_statesUnit = m_unit.metres != 1 || pick(2) == 0;
        const std::array places{std::tuple("EPSG:32619", Point{500'000, 4'600'000}, Point{10, 20}),
                                std::tuple("EPSG:4326", Point{-70.5, 42.25}, Point{0.0002, 0.0001}),
                                std::tuple("EPSG:2249", Point{800'000, 2'900'000}, Point{30, 50})};
        const auto& [crs, southWest, spacing] = places[pick(places.size())];
        m_crs = crs;
        m_grid = {4 + static_cast<int>(pick(3)), 4 + static_cast<int>(pick(3)), southWest, spacing};
        for (int i = 0; i < m_grid.columns * m_grid.rows; ++i) {
            const double depth = i == 0 ? least : 1 + static_cast<double>(pick(2000)) / 100;
            const bool isBlank = i > 1 && pick(8) == 0;
            m_grid.values.push_back(isBlank ? NAN : (m_isUp ? -depth : depth) / m_unit.metres);
            if (!isBlank) {
                m_seabed.add(positionOf(i), depth);
            }
        }
    }

    /// Writes it in a format, and says what the user would say without being asked.
    SurveyFile write(const Scratch& scratch)
    {
        constexpr std::array writers{&Form::asText,   &Form::asSpreadsheet, &Form::asRaster, &Form::asNetCdf,
                                     &Form::asPoints, &Form::asS102,        &Form::asLas};
        return (this->*writers[pick(writers.size())])(scratch);
    }

    /// Gives the true answer. False if the form left no room for the question.
    bool answer(ChoiceNeeded::Topic topic, ImportOptions& options) const
    {
        if (topic == ChoiceNeeded::Topic::Sense && !m_statesSense && !options.sense) {
            options.sense = m_isUp ? VerticalSense::Elevation : VerticalSense::Depth;
            return true;
        }
        if (topic == ChoiceNeeded::Topic::Unit && !m_statesUnit && !options.unit) {
            options.unit = m_unit.choice;
            return true;
        }
        return topic == ChoiceNeeded::Topic::UnusableRows && !std::exchange(options.skipsUnusableRows, true);
    }

    PointCloud seabedIn(const QString& wkt) const
    {
        PointCloud cloud = m_seabed;
        Reprojection(parseCrs(m_crs), wkt).apply(cloud.positions);
        return cloud;
    }

private:
    std::size_t pick(std::size_t count) { return m_random() % count; }
    Point positionOf(int i) const { return m_grid.positionOf(i % m_grid.columns, i / m_grid.columns); }
    bool isInDegrees() const { return m_crs == "EPSG:4326"; }
    static QString exact(double value) { return QString::number(value, 'f', 9); }

    QString valueName() const
    {
        const QString name = m_isUp ? "Elevation" : "Depth";
        return (m_statesSense ? name : "z") + (m_statesUnit ? QString("_") + m_unit.name : QString());
    }

    /// With a vertical part, if one says all that the form states.
    QString wholeCrs()
    {
        const int vertical = m_unit.crs[m_isUp ? 1 : 0];
        return vertical != 0 && m_statesSense && m_statesUnit && pick(2) == 0 ? m_crs + '+' + QString::number(vertical)
                                                                              : m_crs;
    }

    /// The header first, with the columns in any order and blanks in one that does not matter.
    QList<QStringList> table()
    {
        QList<QStringList> rows{
            {isInDegrees() ? "Lon" : "Easting", isInDegrees() ? "Lat" : "Northing", valueName(), "Tide"}};
        for (int i = 0; i < std::ssize(m_grid.values); ++i) {
            const QString blank = pick(2) == 0 ? "" : "#N/A";
            rows << QStringList{exact(positionOf(i).x), exact(positionOf(i).y),
                                std::isnan(m_grid.values[i]) ? blank : exact(m_grid.values[i]),
                                pick(3) == 0 ? blank : "1.5"};
        }
        for (qsizetype column = 1; column < 4; ++column) {
            const auto other = static_cast<qsizetype>(pick(column + 1));
            std::ranges::for_each(rows, [&](QStringList& row) { row.swapItemsAt(column, other); });
        }
        return rows;
    }

    SurveyFile asText(const Scratch& scratch)
    {
        const QChar separator = QString(",;\t|")[static_cast<qsizetype>(pick(4))];
        const auto commaColumn = static_cast<qsizetype>(separator == ',' ? 4 : pick(6));
        QString text;
        for (QStringList& row : table()) {
            if (commaColumn < row.size()) {
                row[commaColumn].replace('.', ',');
            }
            text += row.join(separator) + '\n';
        }
        return {scratch.write("a.csv", text.toUtf8()), {.crs = m_crs}};
    }

    SurveyFile asSpreadsheet(const Scratch& scratch)
    {
        const QList<QStringList> rows = table();
        std::vector<VectorFeature> features;
        for (const QStringList& row : rows.mid(1)) {
            VectorFeature& feature = features.emplace_back();
            for (qsizetype i = 0; i < row.size(); ++i) {
                feature.fields[rows.front()[i]] = row[i];
            }
        }
        return {writeVector(scratch.filePath("a.xlsx"), {}, features), {.crs = m_crs}};
    }

    SurveyFile asRaster(const Scratch& scratch)
    {
        RasterForm form{.crs = wholeCrs(), .isSouthUp = pick(2) == 0};
        if (form.crs == m_crs) {
            const bool isInName = pick(2) == 0;
            form.description = isInName ? valueName() : valueName().section('_', 0, 0);
            form.unit = m_statesUnit && !isInName ? m_unit.name : "";
        }
        return {writeRaster(scratch.filePath("a.tif"), m_grid, form)};
    }

    SurveyFile asNetCdf(const Scratch& scratch)
    {
        const bool isByColumns = pick(2) == 0;
        const bool isNorthFirst = pick(2) == 0;
        NetCdfArray x{"x", {"x"}, {}, isInDegrees() ? QVariantMap{{"units", "degrees_east"}} : QVariantMap{}};
        NetCdfArray y{"y", {"y"}, {}, isInDegrees() ? QVariantMap{{"units", "degrees_north"}} : QVariantMap{}};
        NetCdfArray z{"b",
                      isByColumns ? QStringList{"x", "y"} : QStringList{"y", "x"},
                      m_grid.values,
                      {{"grid_mapping", "crs"}, {"_FillValue", 77'777}}};
        x.values.resize(m_grid.columns);
        y.values.resize(m_grid.rows);
        for (int i = 0; i < std::ssize(m_grid.values); ++i) {
            const int column = i % m_grid.columns;
            const int row = isNorthFirst ? m_grid.rows - 1 - i / m_grid.columns : i / m_grid.columns;
            x.values[column] = positionOf(i).x;
            y.values[row] = positionOf(i).y;
            z.values[isByColumns ? column * m_grid.rows + row : row * m_grid.columns + column] =
                std::isnan(m_grid.values[i]) ? 77'777 : m_grid.values[i];
        }
        if (m_statesUnit) {
            z.attributes["units"] = m_unit.name;
        }
        if (m_statesSense && pick(2) == 0) {
            z.attributes["positive"] = m_isUp ? "up" : "down";
        } else if (m_statesSense) {
            z.attributes["standard_name"] = m_isUp ? "bedrock_altitude" : "sea_floor_depth_below_geoid";
        }
        return {writeNetCdf(scratch.filePath("a.nc"), {{"x", m_grid.columns}, {"y", m_grid.rows}},
                            {x, y, z, {"crs", {}, {0}, {{"crs_wkt", parseCrs(m_crs)}}}})};
    }

    SurveyFile asPoints(const Scratch& scratch)
    {
        const QString crs = wholeCrs();
        std::vector<VectorFeature> features;
        for (int i = 0; i < std::ssize(m_grid.values); ++i) {
            const QString position = exact(positionOf(i).x) + ' ' + exact(positionOf(i).y);
            if (std::isnan(m_grid.values[i])) {
                features.push_back({"POINT(" + position + ')'});
            } else if (crs == m_crs) {
                features.push_back({"POINT(" + position + ')', {{valueName(), m_grid.values[i]}}});
            } else {
                features.push_back({"POINT Z(" + position + ' ' + exact(m_grid.values[i]) + ')'});
            }
        }
        return {writeVector(scratch.filePath(crs != m_crs || pick(2) == 0 ? "a.gpkg" : "a.geojson"), crs, features)};
    }

    SurveyFile asS102(const Scratch& scratch)
    {
        NodeGrid metres = m_grid;
        std::ranges::for_each(metres.values, [&](double& value) { value *= m_unit.metres; });
        m_statesSense = m_statesUnit = true;
        return {writeS102(scratch.filePath("a.h5"), metres,
                          {.root = {{"horizontalCRS", m_crs.mid(5).toInt()}, {"verticalCS", m_isUp ? 6499 : 6498}},
                           .isNorthFirst = pick(2) == 0,
                           .isEastFirst = pick(2) == 0,
                           .isByColumns = pick(2) == 0})};
    }

    SurveyFile asLas(const Scratch& scratch)
    {
        if (isInDegrees()) {
            return asPoints(scratch);
        }
        std::vector<LasPoint> points;
        for (int i = 0; i < std::ssize(m_grid.values); ++i) {
            const bool isBlank = std::isnan(m_grid.values[i]);
            points.push_back({positionOf(i), isBlank ? 0 : m_grid.values[i], isBlank ? 7 : 2});
        }
        LasCrsForm crs{{{3072, m_crs.mid(5).toInt()}}};
        if (m_statesSense) {
            crs.keys.emplace_back(4096, m_isUp ? 5714 : 5715);
        }
        if (m_statesUnit) {
            crs.keys.emplace_back(4099, std::array{9001, 9002, 9014, 0, 1033}[static_cast<std::size_t>(m_unit.choice)]);
        }
        return {scratch.write("a.las", lasOf(pick(2) == 0 ? 1 : 6, points, crs))};
    }

    std::mt19937 m_random;
    Unit m_unit{};
    bool m_isUp = false;
    bool m_statesSense = false;
    bool m_statesUnit = false;
    QString m_crs;
    NodeGrid m_grid;
    /// Metres down, in its own CRS.
    PointCloud m_seabed;
};

/// Empty if the form reads as its seabed, after true answers to any fair questions.
QString faultOfForm(unsigned seed, int& questions)
{
    const Scratch scratch;
    Form form(seed);
    SurveyFile file = form.write(scratch);
    while (true) {
        try {
            const ImportedSoundings read = soundingsIn(file.path, file.options);
            return differenceOf(read.cloud, form.seabedIn(read.reference.crsWkt));
        } catch (const ChoiceNeeded& choice) {
            ++questions;
            if (!form.answer(choice.topic(), file.options)) {
                return "needless question: " + choice.message();
            }
        } catch (const InputError& error) {
            return error.message();
        }
    }
}

} // namespace

class ReadingPropertyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyFormGivesTheSameSoundingsOrAQuestion();
};

void ReadingPropertyTest::everyFormGivesTheSameSoundingsOrAQuestion()
{
    const int asked = qEnvironmentVariableIntValue("LEADLINE_FORMS");
    const int forms = asked > 0 ? asked : 150;
    int questions = 0;
    for (int seed = 1; seed <= forms; ++seed) {
        const QString fault = faultOfForm(seed, questions);
        QVERIFY2(fault.isEmpty(), qPrintable(QString("seed %1: %2").arg(seed).arg(fault)));
    }
    QVERIFY(questions > forms / 20 && questions < forms / 2);
}

QTEST_GUILESS_MAIN(ReadingPropertyTest)
#include "ReadingPropertyTest.moc"
