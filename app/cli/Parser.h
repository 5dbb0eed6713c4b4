#pragma once

#include "Commands.h"
#include "core/base/Text.h"

#include <CLI/CLI.hpp>

namespace leadline::cli {

using Words = std::vector<std::string>;

/// The command line, with the options that several commands share.
class Parser {
public:
    using Command = std::function<ExitStatus(const Arguments&, Console&)>;

    Parser();

    /// Nothing if there is a command to run.
    std::optional<ExitStatus> parse(int argc, char** argv);
    Arguments& arguments() { return m_arguments; }
    ExitStatus run(Console& console) const { return m_command(m_arguments, console); }

    CLI::App& add(const char* name, const char* description, const Command& command);
    /// The survey's files and how to read them. A name such as "--survey" makes the files optional.
    void addSurvey(CLI::App& command, const char* name = "SURVEY");
    /// All that decides a chart. settingsFrom() applies it.
    void addChart(CLI::App& command);
    /// What a new chart holds and states besides its depths.
    void addChartContents(CLI::App& command);
    void addFigures(CLI::App& command);
    /// @param withTiff Whether the command can write a .tif.
    void addSheet(CLI::App& command, bool withTiff = true);
    CLI::Option* addOutputs(CLI::App& command, const char* description);

private:
    void addCommon(CLI::App& command);

    CLI::App m_app{"Turns hydrographic surveys into the bathymetry of nautical charts.", "leadline-cli"};
    Arguments m_arguments;
    Words m_surveys;
    Words m_superseding;
    ImportOptions m_import;
    Command m_command;
};

template <typename Target>
CLI::Option* addText(CLI::App& command, const char* name, Target& target, const char* description)
{
    return command.add_option_function<std::string>(
        name, [&target](const std::string& text) { target = QString::fromStdString(text); }, description);
}

/// The names stand in the order of the enumeration.
template <typename Enum, typename Target>
CLI::Option* addChoice(CLI::App& command, const char* name, Target& target, const Words& names, const char* description)
{
    const auto choose = [&target, names](const std::string& text) {
        target = static_cast<Enum>(std::ranges::find(names, text) - names.begin());
    };
    return command.add_option_function<std::string>(name, choose, description)->check(CLI::IsMember(names));
}

/// The zones stand in the order of CATZOC.
inline void addConfidence(CLI::App& command, std::optional<Confidence>& target, const Words& zones,
                          const char* description)
{
    const auto choose = [&target, zones](const std::string& zone) {
        target = static_cast<Confidence>(1 + (std::ranges::find(zones, zone) - zones.begin()));
    };
    command.add_option_function<std::string>("--confidence", choose, description)->check(CLI::IsMember(zones));
}

inline CLI::Validator between(double least, double greatest)
{
    const std::string range =
        "a number from " + shortNumber(least, 3).toStdString() + " to " + shortNumber(greatest).toStdString();
    const auto check = [=](const std::string& text) {
        bool isNumber = false;
        const double value = QString::fromStdString(text).toDouble(&isNumber);
        return isNumber && value >= least && value <= greatest ? std::string() : text + " is not " + range;
    };
    return {check, ""};
}

void addSimplifyCommand(Parser& parser);
void addCheckCommand(Parser& parser);
void addCompareCommand(Parser& parser);
void addConvertCommand(Parser& parser);
void addUpdateCommand(Parser& parser);
void addSeriesCommand(Parser& parser);
void addCatalogueCommand(Parser& parser);

} // namespace leadline::cli
