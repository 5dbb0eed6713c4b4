#include "core/series/Edits.h"

#include "core/base/Text.h"
#include "core/project/PartStore.h"
#include "core/project/ProjectFile.h"
#include "core/project/ProjectJson.h"
#include "core/series/Digest.h"

namespace leadline::series {
namespace {

QString startFileOf(const Folder& folder, const QString& cell)
{
    return folder.file("edits/" + cell + ".start.json");
}

/// Each of the others takes out one step that equals it.
std::vector<Step> withoutSteps(std::vector<Step> steps, std::span<const Step> others)
{
    for (const Step& other : others) {
        if (const auto found = std::ranges::find(steps, other); found != steps.end()) {
            steps.erase(found);
        }
    }
    return steps;
}

template <typename Whole, typename... Members>
void takeChanges(Whole& target, const Whole& start, const Whole& edited, Members... members)
{
    ((start.*members == edited.*members ? void() : void(target.*members = edited.*members)), ...);
}

} // namespace

Edits::Edits(const Folder& folder, const QString& cell)
{
    const QString path = folder.editFile(cell);
    if (!QFile::exists(path)) {
        return;
    }
    const QString startPath = startFileOf(folder, cell);
    if (!QFile::exists(startPath)) {
        throw InputError(
            Text::tr("%1 is missing, and says which steps of %2 are edits. Put it back, or move the project away.")
                .arg(startPath, path));
    }
    try {
        const PartStore store = PartStore::open(path);
        m_edited = projectFromJson(store.read("project.json"), store.formatVersion());
        const QJsonObject start = objectIn(startPath);
        m_start = projectOf(start["project"]);
        m_crsWkt = start["crsWkt"].toString();
        m_key = start["key"].toString();
    } catch (const std::exception& error) {
        throw InputError(Text::tr("%1 is damaged or not a Leadline project (%2).").arg(path, error.what()));
    }
}

Project Edits::appliedTo(Project project) const
{
    project.steps = withoutSteps(std::move(project.steps), withoutSteps(m_start.steps, m_edited.steps));
    std::ranges::move(withoutSteps(m_edited.steps, m_start.steps), std::back_inserter(project.steps));
    using S = ChartSettings;
    takeChanges(project.settings, m_start.settings, m_edited.settings, &S::safetyContourMetres, &S::generalise,
                &S::legibility, &S::soundings, &S::soundingMethod, &S::dredged, &S::spacing, &S::confidence);
    takeChanges(project.sources, m_start.sources, m_edited.sources, &SurveySources::maxGapMetres,
                &SurveySources::dropsFarStrays, &SurveySources::land, &SurveySources::water);
    return project;
}

QString Edits::key() const
{
    if (appliedTo(m_start) == m_start) {
        return {};
    }
    Project removed;
    removed.steps = withoutSteps(m_start.steps, m_edited.steps);
    Project added;
    added.settings = m_start.settings;
    added.sources = m_start.sources;
    added.sources.files.clear();
    return Digest().add(appliedTo(added)).add(removed).add(m_crsWkt).result();
}

void Edits::save(const Folder& folder, const QString& cell, const Compilation& compilation, const Project& unedited,
                 const QString& key, const Progress& progress)
{
    QDir().mkpath(folder.file("edits"));
    Compilation saved = compilation;
    Project& project = saved.draft.project;
    project.switchedOff = Edits(folder, cell).m_edited.switchedOff;
    for (SwitchedOffStep& off : project.switchedOff) {
        off.stepsBefore = std::min(off.stepsBefore, project.steps.size());
    }
    saveProject(saved, folder.editFile(cell), progress);
    writeObject(startFileOf(folder, cell),
                {{"key", key}, {"crsWkt", compilation.chart->reference.crsWkt}, {"project", objectOf(unedited)}});
}

} // namespace leadline::series
