#pragma once

#include "core/isobaths/DepthBands.h"
#include "core/soundings/Selection.h"

#include <QColor>

namespace leadline {

/// The three of S-52, and the colours and manner of a paper chart.
enum class Lighting : std::uint8_t { Day, Dusk, Night, Paper };

inline bool isBright(Lighting lighting)
{
    return lighting == Lighting::Day || lighting == Lighting::Paper;
}

/// The IHO S-52 colours that a bathymetric chart uses.
struct Palette {
    QColor drying;
    QColor veryShallow;
    QColor mediumShallow;
    QColor mediumDeep;
    QColor deep;
    QColor contour;
    QColor safetyContour;
    QColor unsafeSounding;
    QColor noData;
    QColor ink;
    QColor magenta;
    QColor danger;
    QColor land;
    QColor deepSounding = contour;

    static const Palette& of(Lighting lighting);
    /// The day colours, with darker figures and little ink where there is no chart.
    static const Palette& forPaper();

    /// The four shades of water and the drying colour. The shades change at 2 m, at the safety contour, and at twice
    /// its depth.
    QColor shadeOf(const DepthBands& bands, Band band, double safetyContourMetres) const;
    /// The same for water of which only the least depth is known.
    QColor shadeOf(double leastMetres, double safetyContourMetres) const;

    /// Of a figure: strong at the safety depth or shoaler.
    QColor inkOf(double chartedMetres, double safetyDepthMetres) const
    {
        return chartedMetres <= safetyDepthMetres ? unsafeSounding : deepSounding;
    }
};

QColor mixed(const QColor& a, const QColor& b, double share);
QColor roleColour(Role role);

/// From transparent through yellow to purple, for a share from 0 to 1 of the greatest lift shown.
QColor liftColour(double share);

/// From blue at -1, through white, to red at 1, which is the unsafe side.
QRgb differenceColour(double share);

} // namespace leadline
