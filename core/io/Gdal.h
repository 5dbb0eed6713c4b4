#pragma once

#include "core/survey/VerticalDatums.h"

#include <QStringList>

#include <gdal_priv.h>

namespace leadline {

/// Readies GDAL with the drivers that Leadline uses and no others, and keeps it off the network: a file that names
/// a remote source, whatever its extension, then simply fails to open.
void prepareGdal();

/// GDAL's own words for what last went wrong on this thread.
QString lastGdalError();

/// While it lives, it hears what GDAL warns of on this thread.
class GdalWarnings {
public:
    GdalWarnings();
    ~GdalWarnings();
    GdalWarnings(const GdalWarnings&) = delete;
    GdalWarnings& operator=(const GdalWarnings&) = delete;

    /// The first few, as sentences for the user.
    const QStringList& notes() const { return m_notes; }

private:
    QStringList m_notes;
};

} // namespace leadline
