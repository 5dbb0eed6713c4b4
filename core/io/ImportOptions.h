#pragma once

#include "core/base/Errors.h"
#include "core/base/Geometry.h"

#include <QStringList>

#include <optional>

namespace leadline {

enum class VerticalSense : std::uint8_t {
    /// Positive down.
    Depth,
    /// Positive up.
    Elevation,
};

enum class DepthUnit : std::uint8_t { Metre, Foot, Fathom, Decimetre, Centimetre, Millimetre };

/// What the user says about a survey file. Whatever is left unset is taken from the file.
struct ImportOptions {
    /// Anything PROJ knows, such as "EPSG:32619", or "local" for plain metres.
    QString crs = {};
    std::optional<VerticalSense> sense = {};
    std::optional<DepthUnit> unit = {};
    /// For text: the x, y and z columns, by name or by number from 1.
    QStringList columns = {};
    /// The band of a grid that holds the values, by number from 1 or by name, or the field of a point layer.
    QString values = {};
    /// Of a file with several: the layer, sheet or grid.
    QString layer = {};
    /// The column, field or band that holds coherence, from 0 to 1.
    QString coherence = {};
    /// The height of the chart's datum above the file's. It is added to every depth.
    double datumOffsetMetres = 0;
    /// The name of the vertical datum, after the offset.
    QString datum = {};
    /// Where this file has coverage, files that do not supersede are left out. Otherwise the shoalest counts.
    bool supersedes = false;
    /// The file is an existing chart, and not part of the survey.
    bool isChart = false;
    /// Go on without asking, however many rows have no usable position or depth.
    bool skipsUnusableRows = false;
    /// A value of exactly zero stands for no bottom.
    bool dropsZeros = false;
    /// Where no datum shift is published, take latitudes and longitudes over as they stand.
    bool acceptsBallparkShift = false;
    /// Read only this part, in longitude and latitude. It may run past 180 degrees.
    std::optional<Box> areaDegrees = {};
    friend bool operator==(const ImportOptions&, const ImportOptions&) = default;
};

struct SurveyFile {
    QString path;
    ImportOptions options = {};
    friend bool operator==(const SurveyFile&, const SurveyFile&) = default;
};

/// Import will not guess where a wrong guess is unsafe. The window asks; the command line names the option.
class ChoiceNeeded : public InputError {
public:
    enum class Topic : std::uint8_t { Crs, Sense, Unit, Columns, Values, Layer, Datum, UnusableRows, DatumShift, Area };

    ChoiceNeeded(Topic topic, QString path, const QString& message)
        : InputError(message), m_topic(topic), m_path(std::move(path))
    {
    }
    Topic topic() const { return m_topic; }
    const QString& path() const { return m_path; }

private:
    Topic m_topic;
    QString m_path;
};

} // namespace leadline
