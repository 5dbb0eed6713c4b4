#include "core/isobaths/Figure.h"

namespace leadline {
namespace {

constexpr double pitchMm = 2.25;
constexpr Point subscriptCorner{0.5, -digitHeightMm};
constexpr double underlineMm = -2.2;
constexpr double overhangMm = 0.3;

} // namespace

Figure::Figure(double chartedDepthMetres) : m_dries(chartedDepthMetres < 0)
{
    const auto decimetres = static_cast<int>(std::lrint(std::abs(chartedDepthMetres) * 10));
    m_whole = decimetres / 10;
    m_tenths = decimetres % 10;
    for (int rest = m_whole; rest >= 10; rest /= 10) {
        ++m_wholeDigits;
    }
    // The position lies right of the units before a subscript, and else about the middle of the number.
    const int digitsOnTheLeft = m_tenths != 0 ? m_wholeDigits : (m_wholeDigits + 1) / 2;
    m_leftMm = subscriptCorner.x - pitchMm * digitsOnTheLeft;
    Box whole{{m_leftMm, -digitHeightMm / 2},
              {m_leftMm + pitchMm * (m_wholeDigits - 1) + digitWidthMm, digitHeightMm / 2}};
    if (m_dries) {
        whole = {{whole.min.x - overhangMm, underlineMm}, {whole.max.x + overhangMm, whole.max.y}};
    }
    m_ink = {whole.grown(figureStrokeMm / 2),
             Box{subscriptCorner, subscriptCorner + Point{digitWidthMm, digitHeightMm}}.grown(figureStrokeMm / 2)};
}

std::vector<Figure::Digit> Figure::digits() const
{
    std::vector<Digit> result(m_wholeDigits);
    for (int place = m_wholeDigits - 1, rest = m_whole; place >= 0; --place, rest /= 10) {
        result[place] = {rest % 10, {m_leftMm + pitchMm * place, -digitHeightMm / 2}};
    }
    if (m_tenths != 0) {
        result.push_back({m_tenths, subscriptCorner});
    }
    return result;
}

Polyline Figure::underline() const
{
    if (!m_dries) {
        return {};
    }
    return {{m_leftMm - overhangMm, underlineMm},
            {m_leftMm + pitchMm * (m_wholeDigits - 1) + digitWidthMm + overhangMm, underlineMm}};
}

Box Figure::bounds() const
{
    Box all;
    for (const Box& box : ink()) {
        all.add(box);
    }
    return all;
}

bool Figure::meets(const Figure& other, Point offsetMm, double gapMm) const
{
    for (const Box& own : ink()) {
        for (const Box& theirs : other.ink()) {
            if (own.grown(gapMm).intersects({theirs.min + offsetMm, theirs.max + offsetMm})) {
                return true;
            }
        }
    }
    return false;
}

} // namespace leadline
