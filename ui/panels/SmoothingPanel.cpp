#include "ui/panels/SmoothingPanel.h"

#include "core/project/Probes.h"
#include "ui/panels/Fields.h"
#include "ui/panels/Plot.h"

#include <QFormLayout>
#include <QPushButton>
#include <QSlider>

namespace leadline {
namespace {

constexpr std::array plottedPasses{0, 5, 10, 20, 40, 70, 120, 200};

} // namespace

SmoothingPanel::SmoothingPanel(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_passes(new QSpinBox), m_maxLift(new QDoubleSpinBox),
      m_plot(new Plot(tr("Passes"), {}, false))
{
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setObjectName("passesSlider");
    slider->setAccessibleName(tr("Passes"));
    slider->setToolTip(tr("Drag to preview, forwards or back. Smooth applies it; Esc leaves the chart as it was."));
    slider->setRange(0, plottedPasses.back());
    slider->setValue(defaultSmoothingPasses);
    m_passes->setObjectName("passes");
    m_passes->setAccessibleName(tr("Passes"));
    m_passes->setRange(0, 2000);
    m_passes->setValue(defaultSmoothingPasses);
    m_passes->setKeyboardTracking(false);
    connect(slider, &QSlider::valueChanged, m_passes, &QSpinBox::setValue);
    connect(slider, &QSlider::sliderPressed, this, &SmoothingPanel::preview);
    connect(m_passes, &QSpinBox::valueChanged, this, [this, slider](int passes) {
        const QSignalBlocker blocker(slider);
        slider->setValue(passes);
        preview();
    });

    m_maxLift->setObjectName("maxLift");
    m_maxLift->setRange(0, 1000);
    m_maxLift->setSingleStep(0.1);
    m_maxLift->setSuffix(tr(" m"));
    m_maxLift->setSpecialValueText(tr("no limit"));
    m_maxLift->setKeyboardTracking(false);
    m_maxLift->setToolTip(tr("Smoothing lifts no part of the seabed further than this above what was measured. It "
                             "holds for the brush and lasso too."));
    connect(m_maxLift, &QDoubleSpinBox::valueChanged, this, [this] {
        if (m_document.isPreviewing()) {
            preview();
        }
        m_plotted.reset();
        plotCosts();
    });

    auto* apply = new QPushButton(QIcon(":/icons/smooth.svg"), tr("Smooth"));
    apply->setObjectName("smoothButton");
    connect(apply, &QPushButton::clicked, this, &SmoothingPanel::smooth);
    auto* densify = new QPushButton(QIcon(":/icons/densify.svg"), tr("Densify"));
    densify->setObjectName("densifyButton");
    densify->setToolTip(tr("Split the surface's larger triangles, for finer contours and finer edits"));
    connect(densify, &QPushButton::clicked, this, [this] { m_document.addStep(DensifyStep{}); });

    const auto row = [](QWidget* left, QWidget* right) {
        auto* layout = new QHBoxLayout;
        layout->addWidget(left);
        layout->addWidget(right);
        return layout;
    };
    auto* form = new QFormLayout;
    form->addRow(tr("Passes"), row(slider, m_passes));
    form->addRow(tr("Lift at most"), m_maxLift);
    form->addRow(row(apply, densify));
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(form);
    m_plot->setAccessibleName(tr("Change and water given away against passes"));
    layout->addWidget(m_plot, 1);
    document.own(m_runner);
    followDraft(document, this, [](const ChartSettings&) {});
    connect(&document, &Document::pictureChanged, this, &SmoothingPanel::plotCosts);
}

std::optional<double> SmoothingPanel::maxLiftMetres() const
{
    return m_maxLift->value() > 0 ? std::optional(m_maxLift->value()) : std::nullopt;
}

void SmoothingPanel::preview()
{
    m_document.preview(SmoothStep{m_passes->value(), {}, maxLiftMetres()});
}

void SmoothingPanel::smooth()
{
    m_passes->interpretText();
    if (m_passes->value() > 0) {
        m_document.addStep(SmoothStep{m_passes->value(), {}, maxLiftMetres()});
    } else {
        m_document.endPreview();
    }
}

/// A panel behind another tab counts as shown, and only painting tells that it came to the front.
void SmoothingPanel::paintEvent(QPaintEvent* /*event*/)
{
    if (!m_runner.isBusy()) {
        plotCosts();
    }
}

void SmoothingPanel::plotCosts()
{
    if (!m_document.isEditable() || !m_document.isFinished() || m_document.isPreviewing()) {
        // The plot can wait; an edit cannot.
        m_runner.cancel();
        return;
    }
    const auto& chart = m_document.committed().compilation.chart;
    if (visibleRegion().isEmpty() || m_plotted.lock() == chart) {
        return;
    }
    m_runner.replace([this, chart, draft = m_document.draft(), maxLift = maxLiftMetres()](const Progress& progress) {
        Plot::Curve change{tr("RMS change, m"), {}, QColor(30, 100, 180)};
        Plot::Curve givenAway{tr("Given away, %"), {}, QColor(200, 80, 20), Qt::DashLine, true};
        for (const SmoothingCost& cost : smoothingCosts(draft, plottedPasses, maxLift, progress)) {
            change.points << QPointF(cost.passes, cost.rmsChangeMetres);
            givenAway.points << QPointF(cost.passes, cost.givenAwayPercent);
        }
        return [this, chart, change, givenAway] {
            m_plotted = chart;
            m_plot->setCurves({change, givenAway});
        };
    });
}

} // namespace leadline
