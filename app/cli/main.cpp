#include "Parser.h"

#include "core/base/Memory.h"
#include "core/base/Parallel.h"
#include "core/base/Text.h"
#include "core/survey/DemoSurvey.h"

#include <QFileInfo>
#include <QGuiApplication>
#include <QLocale>

#include <clocale>

namespace leadline::cli {
namespace {

QString optionFor(ChoiceNeeded::Topic topic)
{
    switch (topic) {
    case ChoiceNeeded::Topic::Crs:
        return Text::tr("Give the CRS with --crs, such as --crs EPSG:4326 for degrees or --crs local for metres.");
    case ChoiceNeeded::Topic::Sense:
        return Text::tr("Say which with --z depth or --z elevation.");
    case ChoiceNeeded::Topic::Unit:
        return Text::tr("Give the unit with --unit m, ft, fathom, dm, cm or mm.");
    case ChoiceNeeded::Topic::Values:
        return Text::tr("Choose one with --field or --band.");
    case ChoiceNeeded::Topic::Layer:
        return Text::tr("Choose one with --layer.");
    case ChoiceNeeded::Topic::Datum:
        return Text::tr("See --datum-offset, --datum and --z.");
    case ChoiceNeeded::Topic::UnusableRows:
        return Text::tr("Mend them, choose other columns with --columns, or leave them out with --skip-bad-rows.");
    case ChoiceNeeded::Topic::Area:
        return Text::tr("Choose a part with --extent-degrees WEST,SOUTH,EAST,NORTH.");
    case ChoiceNeeded::Topic::DatumShift:
        return {};
    case ChoiceNeeded::Topic::Columns:
        break;
    }
    return Text::tr("Choose them with --columns X,Y,Z, as names or numbers from 1.");
}

ExitStatus run(int argc, char** argv)
{
    Parser parser;
    if (const auto status = parser.parse(argc, argv)) {
        return *status;
    }
    const Arguments& arguments = parser.arguments();
    setThreadLimit(arguments.threads);

    // Only pictures need fonts, and none needs a display.
    const auto isDrawn = [&](const QString& path) {
        const QString suffix = QFileInfo(path).suffix().toLower();
        return QStringList{"png", "pdf", "svg"}.contains(suffix) ||
               (arguments.sheet.isTiffASheet && suffix.startsWith("tif"));
    };
    int programOnly = 1;
    std::optional<QGuiApplication> fonts;
    if (std::ranges::any_of(arguments.outputs + arguments.reports, isDrawn)) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qputenv("QT_QPA_PLATFORMTHEME", "");
        qputenv("QT_LOGGING_RULES", "*.warning=false");
        fonts.emplace(programOnly, argv);
        std::setlocale(LC_NUMERIC, "C");
    }
    // Its words are English, and so are its numbers.
    QLocale::setDefault(QLocale::c());
    Console console(arguments.json, arguments.quiet);
    try {
        return parser.run(console);
    } catch (const ChoiceNeeded& choice) {
        console.error((choice.message() + ' ' + optionFor(choice.topic())).trimmed());
    } catch (const InputError& error) {
        console.error(error.message());
    } catch (const Cancelled&) {
        console.error(Text::tr("Interrupted."));
        return ExitStatus::Interrupted;
    }
    return ExitStatus::BadInput;
}

} // namespace
} // namespace leadline::cli

int main(int argc, char** argv)
{
    leadline::keepFreedMemory();
    try {
        return static_cast<int>(leadline::cli::run(argc, argv));
    } catch (const std::bad_alloc&) {
        std::fputs("error: out of memory\n", stderr);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "error: Leadline failed: %s\n", error.what());
    }
    return static_cast<int>(leadline::cli::ExitStatus::Failed);
}
