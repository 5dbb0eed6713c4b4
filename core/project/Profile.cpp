#include "core/project/Profile.h"

#include "core/base/Errors.h"
#include "core/base/LocalNumber.h"
#include "core/base/Text.h"
#include "core/io/TextFile.h"

#include <QDir>

#include <toml++/toml.h>

namespace leadline {
namespace {

QString fromAscii(std::string_view ascii)
{
    return QByteArray::fromPercentEncoding(QByteArray(ascii.data(), std::ssize(ascii)));
}

InputError mistake(const toml::node& node, const QString& what)
{
    return InputError(Text::tr("line %1: %2").arg(node.source().begin.line).arg(what));
}

/// A table that may hold the given keys and no others.
class Section {
public:
    Section(const toml::node* node, const QString& name, const QStringList& keys)
        : m_table(node ? node->as_table() : nullptr), m_prefix(name.isEmpty() ? name : name + '.')
    {
        if (node == nullptr) {
            return;
        }
        if (m_table == nullptr) {
            throw mistake(*node, Text::tr("\"%1\" must be a table.").arg(name));
        }
        for (const auto& [key, value] : *m_table) {
            if (const QString text = fromAscii(key.str()); !keys.contains(text)) {
                throw mistake(value, Text::tr("\"%1\" is not a known key. Here the keys are: %2.")
                                         .arg(m_prefix + text, keys.join(", ")));
            }
        }
    }

    const toml::node* operator[](const char* key) const { return m_table ? m_table->get(key) : nullptr; }

    void read(const char* key, double& target, double least, double greatest) const
    {
        if (const toml::node* node = (*this)[key]) {
            target = node->is_number() ? node->value_or(NAN + 0.0) : NAN;
            if (!(target >= least && target <= greatest)) {
                throw mistake(*node, Text::tr("\"%1\" must be a number from %2 to %3.")
                                         .arg(m_prefix + key, localNumber(least), localNumber(greatest)));
            }
        }
    }

    void read(const char* key, QString& target) const
    {
        if (const toml::node* node = (*this)[key]) {
            if (!node->is_string()) {
                throw mistake(*node, Text::tr("\"%1\" must be text in quotes.").arg(m_prefix + key));
            }
            target = fromAscii(node->as_string()->get());
        }
    }

private:
    const toml::table* m_table;
    QString m_prefix;
};

LevelSeries seriesOf(const toml::node& node)
{
    const Section section(&node, "levels", {"up_to_scale", "metres"});
    LevelSeries series{{1e9}, {}};
    section.read("up_to_scale", series.smallestScale.denominator, 1, 1e9);
    const toml::array* levels = section["metres"] ? section["metres"]->as_array() : nullptr;
    if (levels == nullptr || levels->empty() ||
        !std::all_of(levels->begin(), levels->end(), [](const toml::node& level) { return level.is_number(); })) {
        throw mistake(node, Text::tr("\"levels.metres\" must be a list of depths, such as [2, 5, 10]."));
    }
    for (const toml::node& level : *levels) {
        series.levelsMetres.push_back(level.value_or(NAN + 0.0));
    }
    try {
        [[maybe_unused]] const DepthBands checked(series.levelsMetres, 0, 1);
    } catch (const InputError& error) {
        throw mistake(*levels, error.message());
    }
    return series;
}

/// toml++ 3.3 has undefined behaviour on some letters beyond ASCII outside strings, so it sees them percent-encoded.
std::string asAscii(std::string_view text)
{
    std::string ascii;
    for (const char byte : text) {
        ascii += byte == '%' || static_cast<unsigned char>(byte) > 127
                     ? QByteArray(1, byte).toPercentEncoding().toStdString()
                     : std::string(1, byte);
    }
    return ascii;
}

toml::table parsedToml(std::string_view text)
{
    try {
        return toml::parse(asAscii(text));
    } catch (const toml::parse_error& error) {
        throw InputError(Text::tr("line %1: %2").arg(error.source().begin.line).arg(error.what()));
    }
}

} // namespace

QStringList shippedProfiles()
{
    return QDir(":/profiles").entryList().replaceInStrings(".toml", "");
}

ChartSettings withProfileText(ChartSettings settings, std::string_view toml)
{
    constexpr std::size_t longestProfile = 1 << 16;
    constexpr std::ptrdiff_t mostDots = 2000; // Each can nest a table, and tables are freed by recursion.
    if (toml.size() > longestProfile || std::ranges::count(toml, '.') > mostDots) {
        throw InputError(Text::tr("it is far too long to be a profile."));
    }
    const toml::table table = parsedToml(toml);
    const Section root(&table, {}, {"name", "rounding", "buoyage", "legibility", "soundings", "dangers", "levels"});
    settings.profile.clear();
    root.read("name", settings.profile);

    QString rounding = "decimetres";
    root.read("rounding", rounding);
    if (rounding != "decimetres" && rounding != "half-metres") {
        throw mistake(*root["rounding"], Text::tr("\"rounding\" must be \"decimetres\" or \"half-metres\"."));
    }
    settings.rounding = rounding == "decimetres" ? DepthRounding::Decimetres : DepthRounding::HalfMetres;

    // It belongs to the waters as much as to the office, so a profile that is silent leaves it.
    QString buoyage = buoyageKeys.at(static_cast<std::size_t>(settings.buoyage));
    root.read("buoyage", buoyage);
    const QStringList systems(buoyageKeys.begin(), buoyageKeys.end());
    if (!systems.contains(buoyage)) {
        throw mistake(*root["buoyage"], Text::tr("\"buoyage\" must be one of: %1.").arg(systems.join(", ")));
    }
    settings.buoyage = static_cast<Buoyage>(systems.indexOf(buoyage));

    const Section legibility(root["legibility"], "legibility",
                             {"ring_radius_mm", "line_distance_mm", "aggregation_mm"});
    settings.legibility = {};
    legibility.read("ring_radius_mm", settings.legibility.radiusMm, 0.5, 10);
    legibility.read("line_distance_mm", settings.legibility.distanceMm, 0.2, 3);
    legibility.read("aggregation_mm", settings.legibility.aggregationMm, 0.3, 10);

    const Section soundings(root["soundings"], "soundings", {"figure_spacing_mm", "fill_spacing_mm"});
    settings.spacing = {};
    soundings.read("figure_spacing_mm", settings.spacing.figuresMm, 0.4, 5);
    soundings.read("fill_spacing_mm", settings.spacing.fillMm, 6, 100);

    const Section dangers(root["dangers"], "dangers", {"shoaler_by_metres", "shoaler_by_percent"});
    settings.dangerThresholds = {};
    dangers.read("shoaler_by_metres", settings.dangerThresholds.shoalerByMetres, 0.1, 100);
    dangers.read("shoaler_by_percent", settings.dangerThresholds.shoalerByPercent, 0, 100);

    settings.series.clear();
    if (const toml::node* levels = root["levels"]) {
        if (!levels->is_array()) {
            throw mistake(*levels, Text::tr("Each series of levels starts with [[levels]]."));
        }
        for (const toml::node& node : *levels->as_array()) {
            settings.series.push_back(seriesOf(node));
        }
    }
    std::ranges::stable_sort(settings.series, {},
                             [](const LevelSeries& series) { return series.smallestScale.denominator; });
    return settings;
}

ChartSettings withProfile(const ChartSettings& settings, const QString& nameOrPath)
{
    const QString path =
        shippedProfiles().contains(nameOrPath.toLower()) ? ":/profiles/" + nameOrPath.toLower() + ".toml" : nameOrPath;
    if (!QFileInfo(path).isFile()) {
        throw InputError(Text::tr("There is no profile \"%1\". Give a .toml file, or one of: %2.")
                             .arg(nameOrPath, shippedProfiles().join(", ")));
    }
    try {
        TextFile file(path);
        std::string text(file.next());
        text += file.next();
        ChartSettings result =
            withProfileText(settings, toQString(text).replace("\r\n", "\n").replace('\r', '\n').toStdString());
        if (result.profile.isEmpty()) {
            result.profile = QFileInfo(path).completeBaseName();
        }
        return result;
    } catch (const InputError& error) {
        throw InputError(QFileInfo(path).fileName() + ", " + error.message());
    }
}

} // namespace leadline
