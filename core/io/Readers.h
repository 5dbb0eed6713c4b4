#pragma once

#include "core/base/Progress.h"
#include "core/io/SourceData.h"
#include "core/io/TextFile.h"

class GDALDataset;

namespace leadline {

// Each reader adds to `data`, and throws InputError with a message that does not yet name the file. Those that return
// a flag say whether the file is of their kind.

/// XYZ and CSV. Rows that cannot be used are counted in a note, with their line numbers.
void readText(TextFile& text, const SurveyFile& file, SourceData& data, const Progress& progress);
/// GDAL grids and BAG; a variable-resolution BAG from its refined nodes.
bool readRaster(const SurveyFile& file, SourceData& data, const Progress& progress);
/// What a BAG states, and its refined nodes. False if it has none, and its grid is still to be read.
bool readBagBeyondItsGrid(GDALDataset& dataset, const SurveyFile& file, SourceData& data, const Progress& progress);
/// CF and GMT grids and lists of points, each value at the position that its coordinate variables give.
bool readNetCdf(const SurveyFile& file, SourceData& data, const Progress& progress);
/// IHO S-102, editions 2.1 to 3.0.
bool readS102(const QString& path, SourceData& data, const Progress& progress);
/// Layers of points or of lines with a Z, the soundings of an S-57 cell, and spreadsheets.
bool readPoints(const SurveyFile& file, SourceData& data, const Progress& progress);
/// Uncompressed LAS 1.0 to 1.4, less the points that are withheld or classed as noise, water surface or no bottom.
void readLas(QIODevice& device, SourceData& data, const Progress& progress);
bool isGpx(QIODevice& device);
/// The depths in the extensions of track, route and way points.
void readGpx(QIODevice& device, const SurveyFile& file, SourceData& data, const Progress& progress);

/// Reads any survey file with the reader for it.
void readSource(const SurveyFile& file, SourceData& data, const Progress& progress);

/// A glimpse into a file, to choose its import options by.
struct SourcePreview {
    /// Whether x and y are columns like the values, as in text. Otherwise only the values are chosen.
    bool isTable = false;
    /// Of the columns, fields or bands. A table without a header has empty ones.
    QStringList names;
    QList<QStringList> rows;
    QStringList layers;
};

SourcePreview previewText(TextFile& text);
SourcePreview previewRaster(const SurveyFile& file);
SourcePreview previewNetCdf(const SurveyFile& file);
SourcePreview previewPoints(const SurveyFile& file);
/// Empty if the file shows nothing; importing it says why.
SourcePreview previewSource(const SurveyFile& file);

InputError pictureRefusal();
/// Refuses a header that claims more cells than any survey has.
void requireSensibleGrid(double columns, double rows);

} // namespace leadline
