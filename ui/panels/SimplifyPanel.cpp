#include "ui/panels/SimplifyPanel.h"

#include "core/base/LocalNumber.h"
#include "core/base/Text.h"
#include "core/simplify/TriangleShapes.h"
#include "ui/panels/Fields.h"
#include "ui/panels/Plot.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QStandardItemModel>
#include <QTabWidget>

namespace leadline {
namespace {

template <typename Widget>
Widget* namedField(const char* id, const QString& name, const QString& tip = {})
{
    auto* widget = new Widget;
    widget->setObjectName(id);
    widget->setAccessibleName(name);
    widget->setToolTip(tip);
    if constexpr (std::is_base_of_v<QAbstractButton, Widget>) {
        widget->setText(name);
    }
    return widget;
}

QLayout* sideBySide(std::initializer_list<QWidget*> widgets)
{
    auto* layout = new QHBoxLayout;
    for (QWidget* widget : widgets) {
        layout->addWidget(widget);
    }
    return layout;
}

QCheckBox* layerSwitch(ViewState& view, Layer layer, const char* id, const QString& name)
{
    auto* box = namedField<QCheckBox>(id, name);
    box->setChecked(view.appearance().shows(layer));
    QObject::connect(box, &QCheckBox::toggled, &view, [&view, layer](bool shown) { view.showLayer(layer, shown); });
    QObject::connect(&view, &ViewState::appearanceChanged, box, [&view, layer, box] {
        const QSignalBlocker blocker(box);
        box->setChecked(view.appearance().shows(layer));
    });
    return box;
}

} // namespace

SimplifyPanel::SimplifyPanel(Document& document, ViewState& view, QWidget* parent)
    : QWidget(parent), m_document(document),
      m_method(namedField<QComboBox>("simplifyMethod", tr("Method"),
                                     tr("Refinement adds the worst point until the fit is good enough. Thinning starts "
                                        "from all points, and is slower."))),
      m_stop(namedField<QComboBox>("simplifyStop", tr("Stop at"))),
      m_points(namedField<QSpinBox>("simplifyPoints", tr("Points"))),
      m_error(namedField<QDoubleSpinBox>("simplifyError", tr("Error"))),
      m_seeding(namedField<QComboBox>("simplifySeeding", tr("Seeding"), tr("Points for refinement to start from"))),
      m_minCoherence(namedField<QDoubleSpinBox>(
          "minCoherence", tr("Least coherence"),
          tr("Leave out soundings of less coherence. Each shoal that this removes becomes a finding."))),
      m_safe(
          namedField<QCheckBox>("simplifySafe", tr("Safe"),
                                tr("Be nowhere deeper than a sounding. Otherwise the result is not for navigation."))),
      m_weighted(
          namedField<QCheckBox>("simplifyWeighted", tr("Weighted"),
                                tr("Trust soundings by their coherence or uncertainty, if the survey has either"))),
      m_medianFilter(namedField<QCheckBox>("medianFilter", tr("Median filter"),
                                           tr("Flatten needles. Each shoal that this removes becomes a finding."))),
      m_summary(plainLabel()), m_errorPlot(new Plot(tr("Points"), tr("Error, m"), false)),
      m_shapePlot(new Plot(tr("Longest edge, m"), tr("Smallest angle, °"), false))
{
    auto* apply = namedField<QPushButton>("simplifyButton", tr("Simplify"));
    connect(apply, &QPushButton::clicked, this, [this, &view] {
        m_points->interpretText();
        m_error->interpretText();
        m_document.addStep(SimplifyStep{options()});
        view.showLayer(Layer::Tin, true);
    });
    m_summary->setObjectName("simplifySummary");
    m_errorPlot->setObjectName("errorPlot");
    m_errorPlot->setAccessibleName(tr("Error against the number of points"));
    m_errorPlot->setLogarithmic(Qt::Horizontal | Qt::Vertical);
    m_shapePlot->setObjectName("shapePlot");
    m_shapePlot->setAccessibleName(tr("Smallest angle against longest edge"));
    m_shapePlot->setLogarithmic(Qt::Horizontal);
    auto* plots = new QTabWidget;
    plots->setAccessibleName(tr("Plots"));
    plots->setDocumentMode(true);
    plots->addTab(m_errorPlot, tr("Errors"));
    plots->addTab(m_shapePlot, tr("Triangles"));
    plots->hide();
    m_plots = plots;

    auto* layout = new QVBoxLayout(this);
    layout->addLayout(makeForm());
    layout->addLayout(sideBySide({apply, layerSwitch(view, Layer::Tin, "showTin", tr("TIN")),
                                  layerSwitch(view, Layer::Difference, "showDifference", tr("Difference"))}));
    layout->addWidget(m_summary);
    layout->addWidget(plots, 1);
    layout->addStretch();
    followDraft(document, this, [this](const ChartSettings&) { enableFields(); });
    connect(&document, &Document::pictureChanged, this, &SimplifyPanel::showResult);
    enableFields();
}

QLayout* SimplifyPanel::makeForm()
{
    m_method->addItems({tr("Refinement"), tr("Thinning AT1"), tr("Thinning AT3")});
    m_stop->addItems({tr("Points"), tr("RMSE"), tr("Weighted RMSE"), tr("Maximum error")});
    m_seeding->addItems({tr("No seeds"), tr("Random seeds"), tr("Variation seeds")});
    const SimplifyOptions usual;
    m_stop->setCurrentIndex(static_cast<int>(usual.stop));
    m_safe->setChecked(usual.safe);
    m_points->setRange(4, 20'000'000);
    m_points->setValue(2000);
    m_error->setDecimals(4);
    m_error->setRange(0.0001, 100);
    m_error->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
    m_error->setSuffix(tr(" m"));
    m_error->setValue(usual.limit);
    m_minCoherence->setRange(0, 0.99);
    m_minCoherence->setSingleStep(0.05);
    m_minCoherence->setPrefix(tr("Coherence ≥ "));
    m_minCoherence->setSpecialValueText(tr("Any coherence"));
    for (QComboBox* box : {m_method, m_stop}) {
        connect(box, &QComboBox::currentIndexChanged, this, &SimplifyPanel::enableFields);
    }
    auto* form = new QVBoxLayout;
    form->addLayout(sideBySide({m_method, m_seeding}));
    form->addLayout(sideBySide({m_stop, m_points, m_error}));
    form->addLayout(sideBySide({m_safe, m_weighted}));
    form->addLayout(sideBySide({m_medianFilter, m_minCoherence}));
    return form;
}

SimplifyOptions SimplifyPanel::options() const
{
    const auto stop = static_cast<StopRule>(m_stop->currentIndex());
    const bool hasThreshold = m_minCoherence->isEnabled() && m_minCoherence->value() > 0;
    return {.method = static_cast<SimplifyMethod>(m_method->currentIndex()),
            .stop = stop,
            .limit = stop == StopRule::Points ? m_points->value() : m_error->value(),
            .safe = m_safe->isChecked(),
            .weighted = m_weighted->isChecked(),
            .seeding = m_seeding->isEnabled() ? static_cast<Seeding>(m_seeding->currentIndex()) : Seeding::None,
            .minCoherence = hasThreshold ? std::optional(m_minCoherence->value()) : std::nullopt,
            .medianFilter = m_medianFilter->isChecked()};
}

void SimplifyPanel::enableFields()
{
    const Weighting weighting = m_document.isEditable() ? m_document.draft().survey->weighting : Weighting::None;
    const bool hasWeights = weighting != Weighting::None;
    static_cast<QStandardItemModel*>(m_stop->model())
        ->item(static_cast<int>(StopRule::WeightedRmse))
        ->setEnabled(hasWeights);
    if (!hasWeights && options().stop == StopRule::WeightedRmse) {
        m_stop->setCurrentIndex(static_cast<int>(StopRule::Rmse));
    }
    const SimplifyOptions chosen = options();
    m_points->setVisible(chosen.stop == StopRule::Points);
    m_error->setVisible(chosen.stop != StopRule::Points);
    m_seeding->setEnabled(chosen.method == SimplifyMethod::Refine);
    m_minCoherence->setEnabled(weighting == Weighting::Coherence);
    m_weighted->setEnabled(hasWeights && chosen.stop != StopRule::WeightedRmse);
    m_weighted->setChecked(hasWeights && (chosen.weighted || chosen.stop == StopRule::WeightedRmse));
}

void SimplifyPanel::showResult()
{
    // Each dot is an item of the scene.
    constexpr std::size_t mostDots = 1500;
    const Draft& draft = m_document.committed().compilation.draft;
    if (draft.simplification == m_shownReport && (!m_shownReport || m_shownMesh.lock() == draft.surface->mesh)) {
        return;
    }
    m_shownReport = draft.simplification;
    m_plots->setVisible(m_shownReport != nullptr);
    if (!m_shownReport) {
        m_summary->clear();
        return;
    }
    m_shownMesh = draft.surface->mesh;

    SimplifyOptions used;
    for (const Step& step : draft.project.steps) {
        if (const auto* simplify = std::get_if<SimplifyStep>(&step)) {
            used = simplify->options;
        }
    }
    const FitErrors& errors = m_shownReport->errors;
    QString summary = tr("%L1 points; RMSE %2 m, at most %3 m.")
                          .arg(errors.points)
                          .arg(localNumber(errors.rmseMetres, 4), localNumber(errors.maxMetres, 4));
    if (!used.safe || !m_shownReport->removedShoals.empty()) {
        summary += ' ' + tr("As simplified, not for navigation: see Findings.");
    }
    m_summary->setText(summary);

    Plot::Curve greatest{tr("Maximum"), {}, QColor(200, 80, 20), Qt::DashLine};
    Plot::Curve rmse{tr("RMSE"), {}, QColor(30, 100, 180)};
    Plot::Curve weighted{tr("Weighted"), {}, QColor(20, 130, 70), Qt::DotLine};
    // Round-off would stretch the axis over a dozen decades.
    const auto dot = [](const FitErrors& at, double metres) {
        return QPointF(static_cast<double>(at.points), metres > 1e-6 ? metres : 0);
    };
    for (const FitErrors& at : m_shownReport->curve) {
        greatest.points << dot(at, at.maxMetres);
        rmse.points << dot(at, at.rmseMetres);
        weighted.points << dot(at, at.weightedRmseMetres);
    }
    std::vector curves{greatest,
                       rmse,
                       {{}, {dot(errors, errors.maxMetres)}, greatest.colour, Qt::NoPen},
                       {{}, {dot(errors, errors.rmseMetres)}, rmse.colour, Qt::NoPen}};
    if (used.weighted) {
        curves.push_back(weighted);
    }
    m_errorPlot->setCurves(curves);

    Plot::Curve shapes{{}, {}, QColor(30, 100, 180, 110), Qt::NoPen};
    for (const TriangleShape& shape : triangleShapes(*draft.surface->mesh, mostDots)) {
        shapes.points << QPointF(shape.longestEdgeMetres, shape.smallestAngleDegrees);
    }
    m_shapePlot->setCurves({shapes});
}

} // namespace leadline
