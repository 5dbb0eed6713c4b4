#include "ui/panels/LayersPanel.h"

#include "ui/panels/BackdropField.h"
#include "ui/panels/Fields.h"
#include "ui/views/SceneView.h"

#include <QFormLayout>

namespace leadline {

LayersPanel::LayersPanel(Document& document, ViewState& view, SceneView* scene, QWidget* parent)
    : QWidget(parent), m_view(view)
{
    auto* form = new QFormLayout(this);
    form->setVerticalSpacing(3);
    const auto layerBox = [&](Layer layer, const char* id, const QString& name) {
        auto* box = new QCheckBox(name);
        box->setObjectName(id);
        box->setChecked(view.appearance().shows(layer));
        connect(box, &QCheckBox::toggled, this, [this, layer](bool on) { m_view.showLayer(layer, on); });
        connect(&view, &ViewState::appearanceChanged, box,
                [this, box, layer] { box->setChecked(m_view.appearance().shows(layer)); });
        return box;
    };
    const auto rangeBox = [](const QString& name, double metres) {
        auto* box = new QDoubleSpinBox;
        box->setAccessibleName(name);
        box->setToolTip(name);
        box->setRange(0.1, 1000);
        box->setDecimals(1);
        box->setSingleStep(0.5);
        box->setPrefix(tr("up to "));
        box->setSuffix(tr(" m"));
        box->setValue(metres);
        return box;
    };
    QDoubleSpinBox* fullLift = rangeBox(tr("Lift of the strongest colour"), view.appearance().fullLiftMetres);
    QDoubleSpinBox* fullChange = rangeBox(tr("Change of the strongest colour"), view.appearance().fullChangeMetres);
    auto* lighting = new QComboBox;
    lighting->setObjectName("lighting");
    lighting->addItems({tr("Day"), tr("Dusk"), tr("Night"), tr("Paper")});
    const auto apply = [this, fullLift, fullChange, lighting] {
        Appearance appearance = m_view.appearance();
        appearance.lighting = static_cast<Lighting>(lighting->currentIndex());
        appearance.fullLiftMetres = fullLift->value();
        appearance.fullChangeMetres = fullChange->value();
        m_view.setAppearance(appearance);
    };
    connect(fullLift, &QDoubleSpinBox::valueChanged, this, apply);
    connect(fullChange, &QDoubleSpinBox::valueChanged, this, apply);
    connect(lighting, &QComboBox::currentIndexChanged, this, apply);

    form->addRow(layerBox(Layer::Soundings, "layer.soundings", tr("Charted soundings")));
    form->addRow(layerBox(Layer::Findings, "layer.findings", tr("Findings")));
    form->addRow(layerBox(Layer::SourceSoundings, "layer.source", tr("Source soundings")));
    form->addRow(layerBox(Layer::Tin, "layer.tin", tr("TIN")));
    form->addRow(layerBox(Layer::Hillshade, "layer.hillshade", tr("Hillshade")));
    form->addRow(layerBox(Layer::RawContours, "layer.raw", tr("Raw contours")));
    form->addRow(layerBox(Layer::Lift, "layer.lift", tr("Lift map")), fullLift);
    form->addRow(layerBox(Layer::Difference, "layer.difference", tr("Difference from the soundings")));
    form->addRow(layerBox(Layer::Change, "layer.change", tr("Change from the chart")), fullChange);
    form->addRow(layerBox(Layer::Update, "layer.update", tr("Area of replacement and candidate dangers")));
    form->addRow(new BackdropField(document, view));
    form->addRow(tr("Palette"), lighting);
    if (scene == nullptr) {
        form->addRow(plainLabel(tr("There is no 3D view, because OpenGL is not available.")));
        return;
    }
    form->addRow(layerBox(Layer::MeasuredSeabed, "layer.measured", tr("Measured seabed under the edited one (3D)")));
    form->addRow(layerBox(Layer::SafetyPlane, "layer.safetyPlane", tr("Plane at the safety depth (3D)")));
    auto* exaggeration = new QDoubleSpinBox;
    exaggeration->setObjectName("exaggeration");
    exaggeration->setRange(1, 500);
    exaggeration->setDecimals(0);
    exaggeration->setPrefix("× ");
    connect(exaggeration, &QDoubleSpinBox::valueChanged, scene, &SceneView::setExaggeration);
    connect(scene, &SceneView::cameraChanged, exaggeration, [scene, exaggeration] {
        if (exaggeration->value() != scene->camera().exaggeration) {
            exaggeration->setValue(scene->camera().exaggeration);
        }
    });
    form->addRow(tr("Vertical exaggeration"), exaggeration);
}

} // namespace leadline
