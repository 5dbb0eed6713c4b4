#pragma once

#include "core/project/Compilation.h"
#include "core/series/Folder.h"

namespace leadline::series {

/// What the user changed in a cell's project, told apart from what the series put into it. So the changes can be made
/// again on other sources, settings or larger scales.
class Edits {
public:
    /// @throws InputError if the cell has a project that cannot be read.
    Edits(const Folder& folder, const QString& cell);

    /// That of the edits' places. Empty if the cell has no project.
    const QString& crsWkt() const { return m_crsWkt; }
    /// The scale, the levels and the files stay those of the series.
    Project appliedTo(Project project) const;
    /// Names the changes. Empty if there are none.
    QString key() const;
    /// Whether the cell's project was made from what this key names.
    bool startFrom(const QString& key) const { return !m_key.isEmpty() && m_key == key; }

    /// Saves a cell's project.
    /// @param unedited What the series gives the cell, and `key` its name.
    static void save(const Folder& folder, const QString& cell, const Compilation& compilation, const Project& unedited,
                     const QString& key, const Progress& progress);

private:
    Project m_start;
    Project m_edited;
    QString m_crsWkt;
    QString m_key;
};

} // namespace leadline::series
