#include "core/io/DatumShift.h"

#include "core/base/Text.h"
#include "core/io/Crs.h"

#include <QRegularExpression>

#include <ogr_spatialref.h>
#include <proj.h>

#include <array>
#include <memory>
#include <tuple>

namespace leadline {
namespace {

template <typename Object, auto destroy>
using ProjPointer = std::unique_ptr<Object, decltype([](Object* object) { destroy(object); })>;

PJ_CONTEXT* projContext()
{
    thread_local const ProjPointer<PJ_CONTEXT, proj_context_destroy> context([] {
        PJ_CONTEXT* made = proj_context_create();
        proj_context_set_enable_network(made, 0);
        proj_log_level(made, PJ_LOG_NONE);
        return made;
    }());
    return context.get();
}

const QRegularExpression& shiftRemark()
{
    static const QRegularExpression remark(
        R"(,REMARK\["Datum shift as for (-?[\d.]+) (-?[\d.]+) (-?[\d.]+) (-?[\d.]+)(, ballpark accepted)?"\])");
    return remark;
}

/// Where an operation may be used, on the same side of 180 degrees as the place.
Box areaOfOperation(const PJ* operation, const Box& place)
{
    Box area;
    if (proj_get_area_of_use(projContext(), operation, &area.min.x, &area.min.y, &area.max.x, &area.max.y, nullptr) ==
            0 ||
        area.min.x < -180) {
        return Box::everything();
    }
    area.max.x += area.max.x < area.min.x ? 360 : 0;
    const Point turn{360 * std::round((place.centre().x - area.centre().x) / 360), 0};
    return {area.min + turn, area.max + turn};
}

/// The steps that change the datum, without the projections around them.
QString shiftNameOf(const PJ* operation)
{
    QStringList steps = QString(proj_get_name(operation)).split(" + ");
    steps.removeIf(
        [](const QString& step) { return !step.contains(" to ") || step.contains("Null geographic offset"); });
    return steps.replaceInStrings("Inverse of ", "").join(" + ");
}

/// The datums on these ellipsoids are centred on the Earth, and within about two metres of each other.
bool isEarthCentred(const QString& wkt)
{
    const auto crs = spatialReferenceOf(wkt);
    return crs->GetSemiMajor() == SRS_WGS84_SEMIMAJOR &&
           std::abs(crs->GetInvFlattening() - SRS_WGS84_INVFLATTENING) < 1e-4;
}

std::optional<DatumShift> bestShift(const QString& fromWkt, const QString& toWkt, const Box& degrees)
{
    constexpr double furthestDegrees = 2;
    PJ_CONTEXT* context = projContext();
    const auto crsOf = [&](const QString& wkt) {
        // Older writers add a shift of nothing by habit. The published one has a name and an accuracy.
        const auto crs = spatialReferenceOf(wkt);
        if (std::array<double, 7> own{};
            crs->GetTOWGS84(own.data(), own.size()) == OGRERR_NONE && own == decltype(own){}) {
            crs->StripTOWGS84IfKnownDatum();
        }
        return ProjPointer<PJ, proj_destroy>(proj_create(context, horizontalWkt(*crs).toUtf8().constData()));
    };
    const auto from = crsOf(fromWkt);
    const auto to = crsOf(toWkt);
    const ProjPointer<PJ_OPERATION_FACTORY_CONTEXT, proj_operation_factory_context_destroy> factory(
        proj_create_operation_factory_context(context, nullptr));
    if (!from || !to || !factory) {
        return std::nullopt;
    }
    const Box near = degrees.grown(furthestDegrees);
    const bool isAllRound = near.width() >= 360;
    proj_operation_factory_context_set_area_of_interest(
        context, factory.get(), isAllRound ? -180 : std::remainder(near.min.x, 360), std::max(near.min.y, -90.0),
        isAllRound ? 180 : std::remainder(near.max.x, 360), std::min(near.max.y, 90.0));
    proj_operation_factory_context_set_spatial_criterion(context, factory.get(),
                                                         PROJ_SPATIAL_CRITERION_PARTIAL_INTERSECTION);
    proj_operation_factory_context_set_grid_availability_use(context, factory.get(),
                                                             PROJ_GRID_AVAILABILITY_DISCARD_OPERATION_IF_MISSING_GRID);
    const ProjPointer<PJ_OBJ_LIST, proj_list_destroy> operations(
        proj_create_operations(context, from.get(), to.get(), factory.get()));

    std::optional<DatumShift> best;
    std::tuple<bool, double, double, QString> bestRank;
    for (int i = 0; operations && i < proj_list_get_count(operations.get()); ++i) {
        const ProjPointer<PJ, proj_destroy> operation(proj_list_get(context, operations.get(), i));
        const char* pipeline = proj_as_proj_string(context, operation.get(), PJ_PROJ_5, nullptr);
        const Box area = areaOfOperation(operation.get(), degrees);
        // A grid gives nothing beyond its edge.
        const bool leavesItsGrid = proj_coordoperation_get_grid_used_count(context, operation.get()) > 0 &&
                                   !(area.contains(degrees.grown(0.1).min) && area.contains(degrees.grown(0.1).max));
        if (pipeline == nullptr || leavesItsGrid) {
            continue;
        }
        const double accuracy = proj_coordoperation_get_accuracy(context, operation.get());
        const DatumShift shift{shiftNameOf(operation.get()), accuracy >= 0 ? std::optional(accuracy) : std::nullopt,
                               proj_coordoperation_has_ballpark_transformation(context, operation.get()) != 0,
                               !area.intersects(degrees), pipeline};
        const std::tuple rank(shift.isBallpark, area.distanceSquaredTo(degrees.centre()),
                              shift.accuracyMetres.value_or(infinity), shift.name);
        if (!best || rank < bestRank) {
            best = shift;
            bestRank = rank;
        }
    }
    return best;
}

} // namespace

std::optional<DatumShift> datumShiftBetween(const QString& fromWkt, const QString& toWkt, const Box& degrees)
{
    // Shifts are published towards WGS 84.
    const auto orderOf = [](const QString& wkt) {
        const QString datum = spatialReferenceOf(wkt)->GetAttrValue("DATUM");
        return std::pair(datum == SRS_DN_WGS84, datum);
    };
    const bool isReversed = orderOf(toWkt) < orderOf(fromWkt);
    auto shift = bestShift(isReversed ? toWkt : fromWkt, isReversed ? fromWkt : toWkt, degrees);
    if (shift) {
        shift->isReversed = isReversed;
        if (shift->isBallpark && isEarthCentred(fromWkt) && isEarthCentred(toWkt)) {
            shift = DatumShift{Text::tr("none, as both datums are centred on the Earth"),
                               2,
                               false,
                               false,
                               shift->pipeline,
                               isReversed};
        }
    }
    return shift;
}

QString describe(const DatumShift& shift)
{
    if (shift.isBallpark) {
        return Text::tr("No datum shift is published for this place. A ballpark one may put positions hundreds of "
                        "metres off.");
    }
    if (shift.name.isEmpty()) {
        return {};
    }
    const QString text =
        shift.accuracyMetres
            ? Text::tr("Datum shift: %1, accurate to %2 m.").arg(shift.name, shortNumber(*shift.accuracyMetres))
            : Text::tr("Datum shift: %1, of unknown accuracy.").arg(shift.name);
    return shift.isBeyondItsArea ? text + ' ' + Text::tr("It is used beyond its area, and may be less accurate there.")
                                 : text;
}

ShiftChoice shiftChoiceOf(const QString& wkt)
{
    const auto remark = shiftRemark().match(wkt);
    const auto number = [&](int i) { return remark.captured(i).toDouble(); };
    return remark.hasMatch() ? ShiftChoice{{{number(1), number(2)}, {number(3), number(4)}}, remark.hasCaptured(5)}
                             : ShiftChoice{};
}

QString withShiftChoice(const QString& wkt, const ShiftChoice& choice)
{
    QString plain = QString(wkt).remove(shiftRemark());
    if (choice.degrees.isEmpty() || !plain.contains(']')) {
        return plain;
    }
    const auto [min, max] = choice.degrees;
    return plain.insert(plain.lastIndexOf(']'),
                        QString(R"(,REMARK["Datum shift as for %1 %2 %3 %4%5"])")
                            .arg(shortNumber(min.x, 3), shortNumber(min.y, 3), shortNumber(max.x, 3),
                                 shortNumber(max.y, 3), choice.acceptsBallpark ? ", ballpark accepted" : ""));
}

} // namespace leadline
