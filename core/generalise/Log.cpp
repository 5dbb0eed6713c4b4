#include "core/generalise/Log.h"

#include "core/base/Text.h"

namespace leadline {

std::vector<Action> plansFor(Conflict conflict, FeatureType type, Relation relation)
{
    using enum Action;
    if (type == FeatureType::Depression) {
        if (conflict == Conflict::Area) {
            return {Delete};
        }
        if (relation == Relation::Adjacent || relation == Relation::Parent) {
            return {Deform, Delete};
        }
    } else if (type == FeatureType::Eminence) {
        if (conflict == Conflict::Area) {
            return {Caricature, Aggregate};
        }
        if (relation == Relation::Adjacent) {
            return {Aggregate};
        }
        if (relation == Relation::Descendant) {
            return {Deform};
        }
    }
    return {};
}

QString LogEntry::what() const
{
    if (!action) {
        return Text::tr("Left as it was");
    }
    return std::array{
        Text::tr("Deleted"),     Text::tr("Deformed"),         Text::tr("Aggregated"),
        Text::tr("Caricatured"), Text::tr("Stretch left out"), Text::tr("Left for a channel")}[static_cast<std::size_t>(
        *action)];
}

QString LogEntry::why() const
{
    if (action == Action::Omit) {
        return Text::tr("No room between the contours of a steep slope");
    }
    if (conflict == Conflict::Area) {
        return Text::tr("Too small to hold a figure");
    }
    return relation == Relation::Adjacent ? Text::tr("Too close to its neighbour")
                                          : Text::tr("Too close to a shoaler contour");
}

} // namespace leadline
