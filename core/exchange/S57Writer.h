#pragma once

#include "core/base/Progress.h"
#include "core/cell/Cell.h"
#include "core/chart/ChartLayers.h"
#include "core/exchange/CellOptions.h"

namespace leadline {

/// The number of a producing agency, from its two letters. Nothing if it is not registered.
std::optional<int> s57AgencyOf(const QString& producerCode);

/// The navigational purpose of a scale, from 1 for an overview to 6 for berthing.
int s57BandOf(ChartScale scale);

/// The first edition of a cell with a chart's bathymetry, dangers and shore.
/// @param name That of its file, such as AA5SCIT1.000. The identifiers of its features follow from it.
/// @throws InputError if the chart cannot be a cell, or the producer code is not two letters or digits.
Cell cellOf(const ChartLayers& layers, const QString& name, const QString& producerCode, const QString& warning = {},
            const Progress& progress = {}, const CellOptions& options = {});

/// The same of a chart that is on the grid already: see onS57Grid(). Its vertices stay: see spaceVertices().
Cell cellOfSteps(ChartLayers onGrid, const QString& name, const QString& producerCode, const QString& warning = {},
                 const Progress& progress = {}, const CellOptions& options = {});

/// Writes cellOf() the chart straight to the path: as S-101 if isS101Name() says so.
void writeS57Cell(const ChartLayers& layers, const QString& path, const QString& producerCode, const QString& warning,
                  const Progress& progress = {}, const CellOptions& options = {});

/// A feature with its class and attributes, and as yet no geometry. Attributes that S-57 does not know are left out.
CellFeature cellFeatureOf(const PlainFeature& feature);

/// A depth in the steps of a cell, cut towards the shoal side.
std::int32_t depthStepsOf(const CellHeader& header, double depthMetres);

} // namespace leadline
