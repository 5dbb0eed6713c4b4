#pragma once

#include "core/chart/Danger.h"

#include <QStringList>

namespace leadline {

/// What the columns of a list of dangers mean, as their names say. Every method throws InputError where it would have
/// to guess.
class DangerFields {
public:
    /// @param listName Of the layer or file. It gives the kind where no column does.
    DangerFields(QStringList names, QString listName, bool isCrsInFeet);

    /// Finds the two columns of the position. @returns Whether they are latitude and longitude.
    bool requirePositions();
    Point positionOf(const QStringList& cells) const;
    Danger dangerOf(const QStringList& cells, Footprint footprint);
    /// What was taken for granted in the rows so far.
    QStringList notes() const;

private:
    void findDepths(bool isCrsInFeet);
    QString cellCalled(const QStringList& cells, const QStringList& anyOf) const;
    DangerKind kindOf(const QStringList& cells);
    std::optional<double> depthOf(const QStringList& cells) const;

    QStringList m_names;
    QString m_listName;
    qsizetype m_x = -1;
    qsizetype m_y = -1;
    bool m_isInDegrees = false;
    qsizetype m_depth = -1;
    /// Negative for heights.
    double m_metresPerUnit = 1;
    QStringList m_notes;
    std::size_t m_ofNoKind = 0;
};

} // namespace leadline
