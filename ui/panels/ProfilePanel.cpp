#include "ui/panels/ProfilePanel.h"

#include "core/project/Probes.h"
#include "ui/panels/Plot.h"

#include <QVBoxLayout>

namespace leadline {

ProfilePanel::ProfilePanel(Document& document, ViewState& view, QWidget* parent)
    : QWidget(parent), m_document(document), m_view(view), m_plot(new Plot(tr("Distance, m"), tr("Depth, m"), true))
{
    m_plot->setObjectName("profilePlot");
    m_plot->setAccessibleName(tr("Depth along the line"));
    m_plot->chart()->legend()->setAlignment(Qt::AlignRight);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_plot);
    connect(&document, &Document::pictureChanged, this, &ProfilePanel::plot);
    document.own(m_runner);
    connect(&document, &Document::opened, this, [this] { setLine({}); });
}

void ProfilePanel::setLine(Polyline line)
{
    m_line = std::move(line);
    const QColor colour(30, 60, 140);
    m_view.setMarks(ViewState::Owner::Profile,
                    m_line.empty() ? Marks{}
                                   : Marks{{{m_line.front(), Marks::Symbol::Handle, colour}}, {{m_line, colour}}});
    m_runner.cancel();
    m_plot->setCurves({});
    plot();
}

void ProfilePanel::plot()
{
    if (m_line.empty()) {
        return;
    }
    m_runner.runNext([this, line = m_line, shown = m_document.picture().compilation](const Progress&) {
        std::vector<Plot::Curve> curves;
        for (const auto& run : profileAlong(line, *shown.draft.surface, shown.chart->isobaths)) {
            const bool first = curves.empty();
            const auto add = [&](const QString& name, double ProfileSample::*depth, const QColor& colour,
                                 Qt::PenStyle style) {
                curves.push_back({first ? name : QString(), {}, colour, style});
                for (const ProfileSample& sample : run) {
                    curves.back().points << QPointF(sample.alongMetres, sample.*depth);
                }
            };
            add(tr("Measured"), &ProfileSample::measuredMetres, QColor(150, 100, 60), Qt::SolidLine);
            add(tr("Edited seabed"), &ProfileSample::surfaceMetres, QColor(30, 110, 200), Qt::SolidLine);
            add(tr("Charted"), &ProfileSample::promisedMetres, QColor(192, 69, 209), Qt::DashLine);
        }
        return [this, curves] { m_plot->setCurves(curves); };
    });
}

} // namespace leadline
