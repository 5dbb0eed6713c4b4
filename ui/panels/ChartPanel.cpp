#include "ui/panels/ChartPanel.h"

#include "core/base/LocalNumber.h"
#include "core/base/Text.h"
#include "core/io/PolygonReader.h"
#include "core/project/Dangers.h"
#include "core/project/Profile.h"
#include "ui/panels/Fields.h"

#include <QFileDialog>
#include <QFormLayout>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>

namespace leadline {
namespace {

QString listed(std::span<const double> values)
{
    QStringList texts;
    for (const double value : values) {
        texts << shortNumber(value);
    }
    return texts.join(", ");
}

QLayout* rowOf(std::initializer_list<QWidget*> widgets)
{
    auto* row = new QHBoxLayout;
    for (QWidget* widget : widgets) {
        row->addWidget(widget);
    }
    return row;
}

bool hasRealSurvey(const Draft& draft)
{
    return draft.measured() != nullptr;
}

} // namespace

ChartPanel::ChartPanel(Document& document, std::function<Box()> viewBounds, QWidget* parent)
    : QWidget(parent), m_document(document), m_viewBounds(std::move(viewBounds))
{
    auto* form = new QFormLayout(this);
    form->addRow(existingField());
    form->addRow(tr("Scale 1:"), scaleField());
    form->addRow(tr("Levels"), levelsField());
    form->addRow(tr("Safety contour"),
                 numberField(document, "safetyContour", tr("Safety contour"), {0, 12'000, 1, tr(" m")},
                             [](ChartSettings& s) -> double& { return s.safetyContourMetres; }));
    QLabel* survey = plainLabel();
    survey->setTextInteractionFlags(Qt::TextSelectableByMouse);
    survey->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    form->addRow(survey);
    connect(&document, &Document::pictureChanged, this, [this, survey] { survey->setText(describeSurvey()); });
    form->addRow(tr("Widest gap"), gapField());
    form->addRow(tr("High water"), highWaterField());
    form->addRow(tr("Profile"), profileField());
    form->addRow(tr("Land"), landButtons());
    form->addRow(tr("Water"), waterButtons());
    form->addRow(tr("Extent"), extentButtons());
    form->addRow(tr("Protected zones"), protectButtons());
    form->addRow(tr("Dangers"), dangerButtons());
    form->addRow(tr("Title"), textField("title", tr("Title"), &ChartSettings::title));
    form->addRow(tr("Producer code"), textField("producerCode", tr("Producer code"), &ChartSettings::producerCode));
    form->addRow(tr("Buoyage"), choiceField<Buoyage>(document, "buoyage", tr("System of buoyage"),
                                                     {tr("Unknown"), "IALA A", "IALA B", tr("No system")},
                                                     [](ChartSettings& s) -> Buoyage& { return s.buoyage; }));
    form->addRow(tr("Confidence"), confidenceField());
    form->addRow(button(
        "sources", tr("Sources and Import Options…"), [this] { Q_EMIT sourcesRequested(); },
        [](const Draft& draft) { return !draft.project.sources.files.empty(); }));
}

ChartSettings ChartPanel::shownSettings() const
{
    const Draft& draft = m_document.draft();
    ChartSettings settings = draft.project.settings;
    if (subjectOf(draft) == Subject::Existing) {
        settings.scale = draft.existing->scale;
        settings.levelsMetres = levelsOf(*draft.existing);
    }
    return settings;
}

QWidget* ChartPanel::scaleField()
{
    auto* box = new QComboBox;
    box->setObjectName("scale");
    box->setEditable(true);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->setCompleter(nullptr);
    box->addItems({"1000", "2000", "4000", "5000", "8000", "10000", "12000", "20000", "22000", "40000", "45000",
                   "80000", "90000", "180000", "350000", "700000", "1500000"});
    const auto apply = [this, box] {
        static const QRegularExpression decoration("^\\s*1\\s*:|\\s");
        const ChartScale scale{box->currentText().remove(decoration).toDouble()};
        if (m_document.isEditable() && scale != shownSettings().scale) {
            m_document.changeSettings(tr("Scale 1:%1").arg(localNumber(scale.denominator)),
                                      [=](ChartSettings& settings) {
                                          settings.scale = scale;
                                          settings.showsExisting = false;
                                      });
        }
    };
    connect(box, &QComboBox::activated, this, apply);
    connect(box->lineEdit(), &QLineEdit::editingFinished, this, apply);
    followDraft(m_document, box, [this, box](const ChartSettings&) {
        box->setEditText(shortNumber(shownSettings().scale.denominator));
    });
    // An update keeps the scale of its chart.
    connect(&m_document, &Document::draftChanged, box, [this, box] {
        box->setEnabled(box->isEnabled() && !(m_document.settings().updatesExisting && m_document.draft().existing));
    });
    return box;
}

QWidget* ChartPanel::levelsField()
{
    auto* field = new QLineEdit;
    field->setObjectName("levels");
    field->setToolTip(
        tr("Contour depths in metres, such as 2, 5, 10. Leave it empty for the usual series of the scale."));
    connect(field, &QLineEdit::editingFinished, this, [this, field] {
        if (field->isModified()) {
            field->setModified(false);
            m_document.changeSettings(tr("Levels"), [text = field->text()](ChartSettings& settings) {
                settings.levelsMetres = parseLevels(text);
                settings.showsExisting = false;
            });
        }
    });
    followDraft(m_document, field,
                [this, field](const ChartSettings&) { field->setText(listed(shownSettings().levelsMetres)); });
    connect(&m_document, &Document::pictureChanged, field, [this, field] {
        field->setPlaceholderText(listed(m_document.picture().compilation.chart->isobaths.bands.levelsMetres()));
    });
    return field;
}

QWidget* ChartPanel::gapField()
{
    auto* box = new QDoubleSpinBox;
    box->setObjectName("maxGap");
    box->setRange(0, 1e6);
    box->setDecimals(1);
    box->setSuffix(tr(" m"));
    box->setSpecialValueText(tr("automatic"));
    box->setKeyboardTracking(false);
    box->setButtonSymbols(QAbstractSpinBox::NoButtons);
    box->setToolTip(
        tr("The widest gap between soundings that the chart bridges. Enter 0 to follow the survey's pattern."));
    connect(box, &QDoubleSpinBox::valueChanged, this, [this](double metres) {
        changeSources(tr("Widest gap"), [metres](SurveySources& sources) {
            sources.maxGapMetres = metres > 0 ? std::optional(metres) : std::nullopt;
        });
    });
    followDraft(m_document, box, [this, box](const ChartSettings&) {
        box->setValue(m_document.draft().project.sources.maxGapMetres.value_or(0));
    });
    return box;
}

QWidget* ChartPanel::highWaterField()
{
    constexpr double none = -0.1;
    auto* box = new QDoubleSpinBox;
    box->setObjectName("highWater");
    box->setRange(none, 9000);
    box->setDecimals(1);
    box->setSuffix(tr(" m"));
    box->setSpecialValueText(tr("not set"));
    box->setKeyboardTracking(false);
    box->setButtonSymbols(QAbstractSpinBox::NoButtons);
    box->setToolTip(tr("The height of high water above chart datum. Higher ground is land; lower ground dries."));
    connect(box, &QDoubleSpinBox::valueChanged, this, [this](double metres) {
        changeSources(tr("High water"), [metres](SurveySources& sources) {
            sources.highWaterMetres = metres >= 0 ? std::optional(metres) : std::nullopt;
        });
    });
    followDraft(m_document, box, [this, box, none](const ChartSettings&) {
        box->setValue(m_document.draft().project.sources.highWaterMetres.value_or(none));
    });
    return box;
}

QWidget* ChartPanel::existingField()
{
    QCheckBox* box = switchField(m_document, "showsExisting", tr("Show and check the existing chart"),
                                 [](ChartSettings& s) -> bool& { return s.showsExisting; });
    box->setToolTip(tr("Switch it off to see the chart that Leadline makes instead"));
    connect(&m_document, &Document::draftChanged, box,
            [this, box] { box->setVisible(m_document.draft().existing != nullptr); });
    return box;
}

QWidget* ChartPanel::profileField()
{
    auto* box = new QComboBox;
    box->setObjectName("profile");
    box->setAccessibleName(tr("Profile"));
    box->setToolTip(tr("An office's rules for levels, rounding, legibility and the spacing of soundings"));
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    const auto list = [box](const ChartSettings& settings) {
        box->clear();
        for (const QString& name : shippedProfiles()) {
            box->addItem(withProfile({}, name).profile, name);
        }
        if (!settings.profile.isEmpty() && box->findText(settings.profile) < 0) {
            box->addItem(settings.profile);
        }
        box->addItem(tr("From a File…"));
        box->setCurrentIndex(std::max(0, box->findText(settings.profile)));
    };
    followDraft(m_document, box, list);
    connect(box, &QComboBox::activated, this, [this, box, list](int index) {
        const QString name = index + 1 < box->count()
                                 ? box->itemData(index).toString()
                                 : QFileDialog::getOpenFileName(this, tr("Load Profile"), {}, tr("Profiles (*.toml)"));
        list(m_document.settings());
        if (!name.isEmpty()) {
            m_document.changeSettings(tr("Profile"),
                                      [name](ChartSettings& settings) { settings = withProfile(settings, name); });
        }
    });
    return box;
}

QWidget* ChartPanel::confidenceField()
{
    auto* box = new QComboBox;
    box->setObjectName("confidence");
    box->setAccessibleName(tr("Zone of confidence"));
    box->setToolTip(tr("The survey's zone of confidence (CATZOC)"));
    box->addItems({"A1", "A2", "B", "C", "D", tr("Unassessed")});
    connect(box, &QComboBox::currentIndexChanged, this, [this](int index) {
        m_document.changeSettings(tr("Zone of confidence"), [index](ChartSettings& settings) {
            settings.confidence = static_cast<Confidence>(index + 1);
        });
    });
    followDraft(m_document, box, [box](const ChartSettings& settings) {
        box->setCurrentIndex(static_cast<int>(settings.confidence) - 1);
    });
    return box;
}

QLayout* ChartPanel::landButtons()
{
    const auto load = [this] {
        if (const QString path = askForAreas(tr("Load Land")); !path.isEmpty()) {
            changeSources(tr("Load land"), [path](SurveySources& sources) { sources.landFile = path; });
        }
    };
    const auto clear = [this] {
        changeSources(tr("Clear land"), [](SurveySources& sources) { sources.land.clear(); });
    };
    return rowOf({button("loadLand", tr("Load…"), load, hasRealSurvey),
                  button("clearLand", tr("Clear"), clear,
                         [](const Draft& draft) { return !draft.project.sources.land.empty(); })});
}

QLayout* ChartPanel::waterButtons()
{
    const auto load = [this] {
        if (const QString path = askForAreas(tr("Load the Outline of the Water")); !path.isEmpty()) {
            changeSources(tr("Load water"), [path](SurveySources& sources) { sources.waterFile = path; });
        }
    };
    const auto clear = [this] {
        changeSources(tr("Clear water"), [](SurveySources& sources) { sources.water.clear(); });
    };
    QPushButton* loadButton = button("loadWater", tr("Load…"), load, hasRealSurvey);
    loadButton->setToolTip(tr("The outline of a lake or harbour. Outside is land, and the shore is depth 0."));
    return rowOf({loadButton, button("clearWater", tr("Clear"), clear,
                                     [](const Draft& draft) { return !draft.project.sources.water.empty(); })});
}

QLayout* ChartPanel::extentButtons()
{
    const auto crop = [this] {
        changeSources(tr("Crop the chart"),
                      [extent = m_viewBounds()](SurveySources& sources) { sources.extent = extent; });
    };
    const auto widen = [this] {
        changeSources(tr("Chart the whole survey"), [](SurveySources& sources) { sources.extent.reset(); });
    };
    QPushButton* toView = button("cropSheet", tr("Crop"), crop, hasRealSurvey);
    toView->setToolTip(tr("Chart only what is in view. Soundings just outside still count."));
    return rowOf({toView, button("wholeSheet", tr("Whole"), widen,
                                 [](const Draft& draft) { return draft.project.sources.extent.has_value(); })});
}

QLayout* ChartPanel::protectButtons()
{
    return rowOf({button("loadZones", tr("Load…"), [this] {
        if (const QString path = askForAreas(tr("Load Protected Zones")); !path.isEmpty()) {
            m_document.edit(tr("Load protected zones"), [path](const Draft& draft, const Progress& progress) {
                return withStep(draft, ProtectStep{readPolygons(path, draft.survey->reference, "FAIRWY")}, progress);
            });
        }
    })});
}

QLayout* ChartPanel::dangerButtons()
{
    return rowOf({button("loadDangers", tr("Load…"), [this] {
        const QString path = QFileDialog::getOpenFileName(
            this, tr("Load Wrecks, Rocks and Obstructions"), QSettings().value("folder").toString(),
            tr("Tables, vector files and ENCs (%1)")
                .arg("*.csv *.txt *.gpkg *.shp *.geojson *.json *.000 *.kml *.fgb *.tab"));
        if (!path.isEmpty()) {
            m_document.edit(tr("Load dangers"), [path](const Draft& draft, const Progress& progress) {
                return withStep(draft, dangersFrom(path, draft, progress), progress);
            });
        }
    })});
}

QWidget* ChartPanel::textField(const char* id, const QString& name, QString ChartSettings::*setting)
{
    auto* field = new QLineEdit;
    field->setObjectName(id);
    field->setAccessibleName(name);
    connect(field, &QLineEdit::editingFinished, this, [this, field, name, setting] {
        if (field->isModified()) {
            field->setModified(false);
            m_document.changeSettings(
                name, [setting, text = field->text().trimmed()](ChartSettings& settings) { settings.*setting = text; });
        }
    });
    followDraft(m_document, field,
                [field, setting](const ChartSettings& settings) { field->setText(settings.*setting); });
    return field;
}

QPushButton* ChartPanel::button(const char* id, const QString& text, const std::function<void()>& run,
                                const std::function<bool(const Draft&)>& isUseful)
{
    auto* result = new QPushButton(text);
    result->setObjectName(id);
    result->setEnabled(false);
    connect(result, &QPushButton::clicked, this, run);
    connect(&m_document, &Document::draftChanged, result, [this, result, isUseful] {
        result->setEnabled(m_document.isEditable() && (!isUseful || isUseful(m_document.draft())));
    });
    return result;
}

QString ChartPanel::askForAreas(const QString& caption)
{
    return QFileDialog::getOpenFileName(
        this, caption, QSettings().value("folder").toString(),
        tr("Vector files and ENCs (%1)").arg("*.gpkg *.shp *.geojson *.json *.000 *.dxf *.kml *.fgb *.tab"));
}

void ChartPanel::changeSources(const QString& name, const std::function<void(SurveySources&)>& change)
{
    m_document.edit(name, [change](const Draft& draft, const Progress& progress) {
        SurveySources sources = draft.project.sources;
        change(sources);
        return withSources(draft, sources, progress);
    });
}

QString ChartPanel::describeSurvey() const
{
    const Compilation& shown = m_document.committed().compilation;
    QStringList lines;
    if (const Survey* survey = shown.draft.measured().get()) {
        lines << tr("%L1 soundings from %2 to %3 m")
                     .arg(survey->count())
                     .arg(localNumber(survey->soundings.leastDepthMetres()),
                          localNumber(survey->greatestDepthMetres()));
    }
    if (subjectOf(shown.draft) == Subject::Existing) {
        const ChartLayers& chart = *shown.draft.existing;
        lines << tr("The chart's depth areas: %L1; soundings: %L2; dangers: %L3")
                     .arg(chart.areas.size())
                     .arg(chart.soundings.size())
                     .arg(chart.dangers.size());
    } else {
        lines << tr("%L1 vertices in the surface").arg(shown.draft.surface->depths.size());
    }
    return (lines + shown.chart->assumptions).join('\n');
}

} // namespace leadline
