#include "core/io/GridCells.h"

#include "core/base/Text.h"
#include "core/io/Crs.h"
#include "core/io/Screening.h"

namespace leadline {

GridCells::GridCells(SourceData& data, const ImportOptions& options) : m_data(data), m_isPlausible(data, options)
{
    const bool isLocal = options.crs.compare("local", Qt::CaseInsensitive) == 0;
    const QString wkt = options.crs.isEmpty() || isLocal ? data.crsWkt : parseCrs(options.crs);
    m_isInDegrees = !isLocal && (wkt.isEmpty() ? data.namedAsDegrees : isGeographic(wkt));
    if (m_isInDegrees && options.areaDegrees) {
        // Grads and other prime meridians are left to the exact cut, which comes later.
        const bool isPlain = wkt.isEmpty() || (wkt.contains("Greenwich") && !wkt.contains("\"grad\""));
        m_area = isPlain ? *options.areaDegrees : Box{{-180, -100}, {180, 100}};
    }
}

void GridCells::requireOneChart(const Box& bounds, double cells) const
{
    if (m_isInDegrees && !m_area && cells > 2e7 && bounds.height() > 30 && bounds.height() <= 181) {
        throw tooWideForAChart({});
    }
}

bool GridCells::wantsRows(double y, double otherY) const
{
    return !m_area || (std::max(y, otherY) >= m_area->min.y && std::min(y, otherY) <= m_area->max.y);
}

bool GridCells::add(Point position, double value)
{
    if (std::isnan(value) || (m_area && !liesInArea(position, *m_area))) {
        return false;
    }
    if (!m_isPlausible(position, value)) {
        ++m_implausible;
        return false;
    }
    m_data.soundings.pending.add(position, value);
    return true;
}

void GridCells::finish()
{
    if (m_implausible > 0) {
        m_data.notes
            << Text::tr("Cells taken as empty because their value is no possible depth: %1.").arg(m_implausible);
    }
    if (m_data.soundings.count() == 0 && !m_area) {
        throw InputError(Text::tr("The grid has no usable cell: all are empty."));
    }
}

} // namespace leadline
