#pragma once

#include "core/soundings/Selection.h"

namespace leadline {

/// No two figures meet that are further apart than this, east-west and north-south.
inline Point reachOfFiguresMm(double gapMm)
{
    return Point{11, 4.1} + Point{gapMm, gapMm};
}

/// A figure speaks for a sounding if it is at least as shoal, and its digits leave no room for the sounding's.
class Voucher {
public:
    Voucher(Point position, double chartedMetres)
        : m_position(position), m_chartedMetres(chartedMetres), m_digits(std::abs(chartedMetres))
    {
    }
    Voucher(const ScaledSoundings& sheet, SoundingId id) : Voucher(sheet.at(id), sheet.charted(id)) {}

    bool speaksFor(const Voucher& sounding, const ScaledSoundings& sheet) const
    {
        return m_chartedMetres <= sounding.m_chartedMetres &&
               m_digits.meets(sounding.m_digits, (sounding.m_position - m_position) * sheet.scale.millimetres(1),
                              sheet.spacing.figuresMm);
    }

    /// A quick test, which may say no though it does speak for them all.
    bool plainlySpeaksFor(const Box& soundings, double leastChartedMetres, const ScaledSoundings& sheet) const
    {
        // Every figure covers at least what a single digit does.
        static const Box digit = Figure(1).bounds();
        const Box own = m_digits.ink().front().grown(sheet.spacing.figuresMm - 1e-6);
        const Box reachMm{own.min - digit.max, own.max - digit.min};
        const double mmPerMetre = sheet.scale.millimetres(1);
        return m_chartedMetres <= leastChartedMetres && reachMm.contains((soundings.min - m_position) * mmPerMetre) &&
               reachMm.contains((soundings.max - m_position) * mmPerMetre);
    }

private:
    Point m_position;
    double m_chartedMetres;
    Figure m_digits;
};

/// The one that does is moved to the front, as it is likely to speak for the next sounding too.
inline bool anySpeaksFor(std::vector<Voucher>& figures, SoundingId id, const ScaledSoundings& sheet)
{
    const Voucher sounding(sheet, id);
    const auto found =
        std::ranges::find_if(figures, [&](const Voucher& one) { return one.speaksFor(sounding, sheet); });
    if (found != figures.end() && found != figures.begin()) {
        std::iter_swap(found, figures.begin());
    }
    return found != figures.end();
}

} // namespace leadline
