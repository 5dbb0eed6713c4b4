#include "core/base/Text.h"
#include "core/io/Crs.h"
#include "core/io/GridCells.h"
#include "core/io/NetCdfVariable.h"
#include "core/io/Readers.h"

#include <QFile>

#include <ogr_spatialref.h>

namespace leadline {
namespace {

using Variables = std::vector<NetCdfVariable>;

const NetCdfVariable* variableCalled(const QString& name, const Variables& variables)
{
    const auto found = std::ranges::find(variables, name, &NetCdfVariable::name);
    return found != variables.end() ? &*found : nullptr;
}

/// The classic formats read what is missing from the end of a file as zeros.
void requireAllVariables(const QString& path, const Variables& variables)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly) || file.read(3) != "CDF") {
        return;
    }
    double bytes = 0;
    for (const NetCdfVariable& variable : variables) {
        // GDAL hands out signed bytes as 16 bits.
        const GDALDataType type = variable.array().GetDataType().GetNumericDataType();
        const bool isByte = type == GDT_Int16 && variable.array().GetStructuralInfo() != nullptr;
        bytes += static_cast<double>(variable.array().GetTotalElementsCount()) *
                 (isByte ? 1 : GDALGetDataTypeSizeBytes(type));
    }
    if (static_cast<double>(file.size()) < bytes) {
        throw InputError(Text::tr("It is truncated or damaged. %1").arg("").trimmed());
    }
}

bool isCoordinateVariable(const NetCdfVariable& variable)
{
    return variable.dimensions() == QStringList{QString::fromStdString(variable.array().GetFullName())};
}

struct NetCdfAxes {
    const NetCdfVariable* x = nullptr;
    const NetCdfVariable* y = nullptr;
    /// Nothing but their order tells them apart.
    bool areAssumed = false;
};

/// The coordinates of a variable, whether they are axes, arrays of two dimensions or lists beside it.
/// @param prefersProjected Where a file has both kinds.
NetCdfAxes axesOfVariable(const NetCdfVariable& values, const Variables& variables, bool prefersProjected)
{
    const QStringList dimensions = values.dimensions();
    const QStringList listed = values.text("coordinates").split(' ');
    const auto find = [&](Axis axis, bool isDegrees) {
        const NetCdfVariable* found = nullptr;
        for (const NetCdfVariable& variable : variables) {
            const QStringList own = variable.dimensions();
            const bool fits = !own.isEmpty() && &variable != &values &&
                              std::ranges::all_of(own, [&](const QString& name) { return dimensions.contains(name); });
            if (fits && variable.meaning().axis == axis && variable.meaning().isDegrees == isDegrees &&
                (found == nullptr || listed.contains(variable.name()) || isCoordinateVariable(variable))) {
                found = &variable;
            }
        }
        return found;
    };
    for (const bool isDegrees : {!prefersProjected, prefersProjected}) {
        if (const NetCdfAxes axes{find(Axis::X, isDegrees), find(Axis::Y, isDegrees)}; axes.x && axes.y) {
            return axes;
        }
    }
    const auto along = [&](qsizetype fromEnd) {
        const auto found = std::ranges::find_if(variables, [&](const NetCdfVariable& variable) {
            return isCoordinateVariable(variable) && !variable.meaning().isOtherQuantity &&
                   variable.dimensions().front() == dimensions.value(dimensions.size() - fromEnd);
        });
        return found != variables.end() ? &*found : nullptr;
    };
    NetCdfAxes axes{along(1), along(2), true};
    if (!axes.x || !axes.y) {
        return {};
    }
    if (axes.x->meaning().axis == Axis::Y || axes.y->meaning().axis == Axis::X) {
        std::swap(axes.x, axes.y);
    }
    return axes;
}

/// Those that have a position for each value.
std::vector<const NetCdfVariable*> gridsAmong(const Variables& variables)
{
    std::vector<const NetCdfVariable*> grids;
    for (const NetCdfVariable& variable : variables) {
        const auto axis = variable.meaning().axis;
        if (axis != Axis::X && axis != Axis::Y && !isCoordinateVariable(variable) &&
            axesOfVariable(variable, variables, false).x != nullptr) {
            grids.push_back(&variable);
        }
    }
    return grids;
}

QStringList namesOfGrids(const std::vector<const NetCdfVariable*>& grids)
{
    QStringList names;
    for (const NetCdfVariable* grid : grids) {
        names << grid->name();
    }
    return names;
}

const NetCdfVariable& chooseGrid(std::vector<const NetCdfVariable*> grids, const SurveyFile& file)
{
    const QStringList names = namesOfGrids(grids);
    const QString& wanted = names.contains(file.options.values) ? file.options.values : file.options.layer;
    if (const auto chosen = indexCalled(wanted, names, grids.size())) {
        return *grids[*chosen];
    }
    if (grids.size() > 1) {
        std::erase_if(grids, [](const NetCdfVariable* grid) { return grid->meaning().axis != Axis::Z; });
    }
    if (grids.size() != 1 || !wanted.isEmpty()) {
        throw ChoiceNeeded(ChoiceNeeded::Topic::Layer, file.path,
                           Text::tr("Its depths could be in any of these grids: %1.").arg(names.join(", ")));
    }
    return *grids.front();
}

void stateGridMapping(const GDALGroup& root, const NetCdfVariable& values, SourceData& data)
{
    const QString name = values.text("grid_mapping").section(':', 0, 0);
    const auto mapping = name.isEmpty() ? nullptr : root.ResolveMDArray(name.toStdString(), "/");
    const auto ofMapping = [&](const char* attribute) { return mapping ? textOf(*mapping, attribute) : QString(); };
    OGRSpatialReference crs;
    for (const QString& text : {ofMapping("crs_wkt"), ofMapping("spatial_ref"), values.text("esri_pe_string"),
                                ofMapping("epsg_code"), ofMapping("epsg")}) {
        const QByteArray definition = (text.toInt() > 0 ? "EPSG:" + text : text).toUtf8();
        if (!text.isEmpty() &&
            crs.SetFromUserInput(definition.constData(), OGRSpatialReference::SET_FROM_USER_INPUT_LIMITATIONS_get()) ==
                OGRERR_NONE) {
            data.stateCrs(&crs);
            return;
        }
    }
    if (!name.isEmpty()) {
        data.stateCrs(values.array().GetSpatialRef().get());
        if (data.crsWkt.isEmpty() && ofMapping("grid_mapping_name") != "latitude_longitude") {
            data.unreadCrs = (name + ' ' + ofMapping("grid_mapping_name")).trimmed();
        }
    }
}

void stateAxes(const NetCdfAxes& axes, SourceData& data)
{
    data.namedAsDegrees = axes.x->meaning().isDegrees && axes.y->meaning().isDegrees;
    const bool isRotated = axes.x->text("standard_name").startsWith("grid_");
    if (data.namedAsDegrees && !data.crsWkt.isEmpty() &&
        (!isGeographic(data.crsWkt) || spatialReferenceOf(data.crsWkt)->IsDerivedGeographic() != 0)) {
        data.crsWkt.clear();
    }
    if (isRotated && data.crsWkt.isEmpty()) {
        data.unreadCrs = axes.x->text("standard_name");
    }
    if (!data.namedAsDegrees && !isRotated) {
        const FieldMeaning unit = meaningOfUnit(axes.x->unit());
        data.metresPerPositionUnit = unit.metresPerUnit;
        if (unit.metresPerUnit != meaningOfUnit(axes.y->unit()).metresPerUnit || unit.otherUnit.startsWith("rad")) {
            throw InputError(
                Text::tr("Its coordinates are in \"%1\" and \"%2\". They must be in degrees, or in one unit "
                         "of length.")
                    .arg(axes.x->unit(), axes.y->unit()));
        }
        if (unit.otherUnit.size() > 1 && !unit.otherUnit.startsWith("user_")) {
            data.unreadCrs = Text::tr("coordinates in \"%1\"").arg(unit.otherUnit);
        }
    }
    if (axes.areAssumed) {
        data.notes << Text::tr("%1 is taken as x and %2 as y, by their order.").arg(axes.x->name(), axes.y->name());
    }
}

/// A part of the array of values: all of its inner dimensions, and some of the outermost that has positions.
struct Slab {
    std::vector<GUInt64> start;
    std::vector<std::size_t> count;
};

/// The values of another variable for each cell of a slab. Its dimensions are some of the slab's, in any order.
std::vector<double> spreadOver(const Slab& slab, const QStringList& dimensions, const NetCdfVariable& variable)
{
    Slab own;
    const QStringList names = variable.dimensions();
    for (const QString& name : names) {
        own.start.push_back(slab.start[dimensions.indexOf(name)]);
        own.count.push_back(slab.count[dimensions.indexOf(name)]);
    }
    const std::vector<double> stored = variable.read(own.start, own.count);
    std::vector<std::size_t> strides(slab.count.size());
    std::size_t stride = 1;
    for (qsizetype i = names.size() - 1; i >= 0; stride *= own.count[i--]) {
        strides[dimensions.indexOf(names[i])] += stride;
    }
    std::vector<std::size_t> places{0};
    for (std::size_t dimension = 0; dimension < strides.size(); ++dimension) {
        std::vector<std::size_t> finer;
        finer.reserve(places.size() * slab.count[dimension]);
        for (const std::size_t place : places) {
            for (std::size_t i = 0; i < slab.count[dimension]; ++i) {
                finer.push_back(place + i * strides[dimension]);
            }
        }
        places = std::move(finer);
    }
    std::vector<double> spread(places.size());
    std::ranges::transform(places, spread.begin(), [&](std::size_t place) { return stored[place]; });
    return spread;
}

/// All positions, at the one time or level that the user chose.
Slab chooseSlab(const NetCdfVariable& values, const NetCdfAxes& axes, const SurveyFile& file)
{
    const QStringList dimensions = values.dimensions();
    Slab slab{std::vector<GUInt64>(dimensions.size()), shapeOf(values.array())};
    const qlonglong number = file.options.values.toLongLong();
    std::size_t rest = std::max(number, 1LL) - 1;
    std::size_t bands = 1;
    QStringList others;
    for (qsizetype i = dimensions.size() - 1; i >= 0; --i) {
        if (!axes.x->dimensions().contains(dimensions[i]) && !axes.y->dimensions().contains(dimensions[i])) {
            const std::size_t size = std::exchange(slab.count[i], 1);
            slab.start[i] = rest % size;
            rest /= size;
            bands *= size;
            others << dimensions[i].section('/', -1);
        }
    }
    if (rest > 0 || (bands > 1 && number < 1)) {
        throw ChoiceNeeded(ChoiceNeeded::Topic::Values, file.path,
                           Text::tr("Its grid %1 has bands numbered from 1 to %2 (%3).")
                               .arg(values.name(), QString::number(bands), others.join(", ")));
    }
    return slab;
}

void readCfGrid(const NetCdfVariable& values, const NetCdfAxes& axes, const NetCdfVariable* coherence,
                const SurveyFile& file, SourceData& data, const Progress& progress)
{
    const QStringList dimensions = values.dimensions();
    GridCells cells(data, file.options);
    if (values.array().GetTotalElementsCount() == 0) {
        cells.finish();
        return;
    }
    Slab slab = chooseSlab(values, axes, file);
    const auto outer = static_cast<std::size_t>(
        std::min(std::ranges::find_if(slab.count, [](std::size_t n) { return n > 1; }), slab.count.end() - 1) -
        slab.count.begin());
    const std::size_t first = slab.start[outer];
    const std::size_t rows = slab.count[outer];
    double columns = 1;
    for (std::size_t i = outer + 1; i < slab.count.size(); ++i) {
        columns *= static_cast<double>(slab.count[i]);
    }
    requireSensibleGrid(columns, static_cast<double>(rows));
    if (axes.y->dimensions().size() == 1 && dimensions.size() > 1) {
        const auto [south, north] = std::ranges::minmax(axes.y->readAll());
        cells.requireOneChart({{0, south}, {0, north}}, columns * rows);
    }
    const auto rowsAtOnce = static_cast<std::size_t>(std::max(1.0, (1 << 19) / columns));
    for (std::size_t row = 0; row < rows; row += rowsAtOnce) {
        progress.report(Text::tr("Reading the survey"), static_cast<double>(row) / rows);
        slab.start[outer] = first + row;
        slab.count[outer] = std::min(rowsAtOnce, rows - row);
        const std::vector<double> y = spreadOver(slab, dimensions, *axes.y);
        if (std::ranges::none_of(y, [&](double northing) { return cells.wantsRows(northing, northing); })) {
            continue;
        }
        const std::vector<double> x = spreadOver(slab, dimensions, *axes.x);
        const std::vector<double> z = values.read(slab.start, slab.count);
        const std::vector<double> weights =
            coherence ? spreadOver(slab, dimensions, *coherence) : std::vector<double>{};
        for (std::size_t i = 0; i < z.size(); ++i) {
            if (cells.add({x[i], y[i]}, z[i]) && coherence) {
                data.soundings.pending.weights.push_back(weightOfCoherence(weights[i]));
            }
        }
        data.soundings.spill();
    }
    cells.finish();
}

/// GMT's first layout: one list of values, row by row from the north-west, with the ranges and sizes beside it.
bool readGmtGrid(const Variables& variables, const SurveyFile& file, SourceData& data, const Progress& progress)
{
    const auto pairCalled = [&](const char* name) {
        const NetCdfVariable* variable = variableCalled(name, variables);
        return variable && variable->array().GetTotalElementsCount() == 2 ? variable->readAll() : std::vector<double>{};
    };
    const NetCdfVariable* z = variableCalled("z", variables);
    const std::vector<double> size = pairCalled("dimension");
    const std::vector<double> x = pairCalled("x_range");
    const std::vector<double> y = pairCalled("y_range");
    if (z == nullptr || z->dimensions().size() != 1 || size.empty() || x.empty() || y.empty()) {
        return false;
    }
    requireSensibleGrid(size[0], size[1]);
    if (!(size[0] >= 1 && size[1] >= 1) ||
        size[0] * size[1] != static_cast<double>(z->array().GetTotalElementsCount())) {
        throw InputError(Text::tr("It is damaged: its grid is not of the size that it states."));
    }
    // The ranges run between the outer edges of cells, or between the outer nodes.
    const std::vector<double> spacing = pairCalled("spacing");
    const bool spansEdges = spacing.empty() || (x[1] - x[0]) / spacing[0] > size[0] - 0.5;
    const double inset = numberOf(z->array(), "node_offset").value_or(spansEdges ? 1 : 0) != 0 ? 0.5 : 0;
    const Point step{(x[1] - x[0]) / std::max(1.0, size[0] - 1 + 2 * inset),
                     (y[1] - y[0]) / std::max(1.0, size[1] - 1 + 2 * inset)};
    z->stateValues(data);
    if (const NetCdfVariable* range = variableCalled("z_range", variables)) {
        // Its "unit" is a label, such as "Depth [m]".
        data.stateName(range->unit());
    }
    const NetCdfVariable& eastings = *variableCalled("x_range", variables);
    data.namedAsDegrees =
        eastings.unit().contains("degree", Qt::CaseInsensitive) || meaningOf(eastings.unit()).isDegrees;
    // GDAL writes "meters" there whatever the grid is in.
    if (const auto metres = meaningOf(eastings.unit()).metresPerUnit; metres != 1.0) {
        data.metresPerPositionUnit = metres;
    }

    GridCells cells(data, file.options);
    cells.requireOneChart({{x[0], y[0]}, {x[1], y[1]}}, size[0] * size[1]);
    const auto columns = static_cast<std::size_t>(size[0]);
    for (std::size_t row = 0; row < static_cast<std::size_t>(size[1]); ++row) {
        progress.report(Text::tr("Reading the survey"), row / size[1]);
        const double northing = y[1] - (row + inset) * step.y;
        if (cells.wantsRows(northing, northing)) {
            const std::vector<double> values = z->read(std::array<GUInt64, 1>{row * columns}, std::array{columns});
            for (std::size_t column = 0; column < columns; ++column) {
                cells.add({x[0] + (column + inset) * step.x, northing}, values[column]);
            }
            data.soundings.spill();
        }
    }
    cells.finish();
    return true;
}

} // namespace

bool readNetCdf(const SurveyFile& file, SourceData& data, const Progress& progress)
{
    const auto root = openArrays(file.path, "netCDF");
    const Variables variables = root ? variablesOf(*root) : Variables{};
    requireAllVariables(file.path, variables);
    if (readGmtGrid(variables, file, data, progress)) {
        return true;
    }
    const std::vector<const NetCdfVariable*> grids = gridsAmong(variables);
    if (grids.empty()) {
        return false;
    }
    const NetCdfVariable& values = chooseGrid(grids, file);
    if (grids.size() > 1) {
        data.notes << Text::tr("The values are those of the grid %1.").arg(values.name());
    }
    stateGridMapping(*root, values, data);
    values.stateValues(data);
    const QString& given = file.options.crs;
    const bool isProjected = given.isEmpty()
                                 ? !data.crsWkt.isEmpty() && !isGeographic(data.crsWkt)
                                 : given.compare("local", Qt::CaseInsensitive) == 0 || !isGeographic(parseCrs(given));
    const NetCdfAxes axes = axesOfVariable(values, variables, isProjected);
    stateAxes(axes, data);
    if (data.namedAsDegrees) {
        data.unreadCrs.clear();
    }

    const auto coherence = std::ranges::find_if(grids, [&](const NetCdfVariable* grid) {
        return grid->dimensions() == values.dimensions() &&
               (file.options.coherence.isEmpty() ? namesCoherence(grid->name())
                                                 : grid->name() == file.options.coherence);
    });
    if (coherence == grids.end() && !file.options.coherence.isEmpty()) {
        throw InputError(Text::tr("It has no grid \"%1\" beside its depths.").arg(file.options.coherence));
    }
    data.weighting = coherence != grids.end() ? Weighting::Coherence : Weighting::None;
    readCfGrid(values, axes, coherence != grids.end() ? *coherence : nullptr, file, data, progress);
    return true;
}

SourcePreview previewNetCdf(const SurveyFile& file)
{
    constexpr std::size_t mostBands = 1000;
    const auto root = openArrays(file.path, "netCDF");
    const Variables variables = root ? variablesOf(*root) : Variables{};
    const std::vector<const NetCdfVariable*> grids = gridsAmong(variables);
    SourcePreview preview{false, {}, {}, namesOfGrids(grids)};
    for (const NetCdfVariable* grid : grids) {
        const NetCdfAxes axes = axesOfVariable(*grid, variables, false);
        const QStringList placed = axes.x->dimensions() + axes.y->dimensions();
        std::size_t bands = 1;
        for (qsizetype i = 0; i < grid->dimensions().size(); ++i) {
            bands =
                std::min(mostBands, bands * (placed.contains(grid->dimensions()[i]) ? 1 : shapeOf(grid->array())[i]));
        }
        preview.names.resize(std::max(preview.names.size(), static_cast<qsizetype>(bands)));
    }
    return preview;
}

} // namespace leadline
