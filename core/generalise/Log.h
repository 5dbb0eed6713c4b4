#pragma once

#include "core/isobaths/FeatureTree.h"

namespace leadline {

enum class Conflict : std::uint8_t { Area, Distance };
/// Of the other feature in a distance conflict.
enum class Relation : std::uint8_t { None, Adjacent, Parent, Descendant };
/// To spare is to leave a conflict as it is, because resolving it would close a channel.
enum class Action : std::uint8_t { Delete, Deform, Aggregate, Caricature, Omit, Spare };

/// The actions open to a feature in a conflict: Table 5 of Guilbert. Where there are none, the other one acts.
std::vector<Action> plansFor(Conflict conflict, FeatureType type, Relation relation);

/// One thing that generalising did, or could not do.
struct LogEntry {
    Point place;
    double levelMetres = 0;
    FeatureType type = FeatureType::Eminence;
    Conflict conflict = Conflict::Area;
    Relation relation = Relation::None;
    /// Nothing if every plan was rejected.
    std::optional<Action> action;

    /// In translated words.
    QString what() const;
    QString why() const;
    friend bool operator==(const LogEntry&, const LogEntry&) = default;
};

/// A way through at a level that the surface has and the generalised chart has not.
struct ClosedChannel {
    Point place;
    double levelMetres = 0;
    /// The depth that was measured there, and the least that the chart promises.
    std::optional<double> measuredMetres = {};
    double chartedMetres = 0;
    friend bool operator==(const ClosedChannel&, const ClosedChannel&) = default;
};

struct GeneralisingLog {
    std::vector<LogEntry> entries;
    std::vector<ClosedChannel> closedChannels;
    friend bool operator==(const GeneralisingLog&, const GeneralisingLog&) = default;
};

} // namespace leadline
