#pragma once

#include "core/checks/FindingDepths.h"
#include "core/io/Geography.h"
#include "render/chart/StyledLayers.h"
#include "render/sheet/Pages.h"
#include "render/sheet/Report.h"

namespace leadline {

/// The part of a QA report that goes through the findings one by one.
class FindingPages {
public:
    FindingPages(Pages& pages, const ReportSubject& subject, const StyledLayers& chart);

    /// Of the excerpts, in the order of their numbers.
    std::vector<Point> picturedPlaces() const;

    /// Every hard finding and hidden shoal.
    void addTable();
    void addExcerpts(const Progress& progress);
    void addAcceptances();

private:
    void choosePictured();
    void drawExcerpt(QPainter& painter, QSizeF size, std::size_t finding) const;

    Pages& m_pages;
    const ReportSubject& m_subject;
    const StyledLayers& m_chart;
    const std::vector<Finding>& m_findings;
    std::vector<FindingDepths> m_depths;
    Geography m_geography;
    /// The findings by severity and kind, and then shoalest first.
    std::vector<std::size_t> m_order;
    std::vector<std::size_t> m_pictured;
};

} // namespace leadline
