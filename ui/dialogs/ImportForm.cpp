#include "ui/dialogs/ImportForm.h"

#include "core/base/Text.h"
#include "core/io/Crs.h"
#include "core/io/FieldNames.h"
#include <QAbstractItemView>
#include <QCheckBox>
#include <QComboBox>
#include <QCompleter>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QRegularExpressionValidator>
#include <QStringListModel>

namespace leadline {

namespace {

/// Offers the CRSs whose code or name holds every word typed, and enters the code of the one chosen.
class CrsCompleter : public QCompleter {
public:
    explicit CrsCompleter(QLineEdit& field) : QCompleter(&field)
    {
        setModel(&m_matches);
        setCompletionMode(UnfilteredPopupCompletion);
        popup()->setAccessibleName(field.accessibleName());
        popup()->setMinimumWidth(32 * field.fontMetrics().height());
        connect(&field, &QLineEdit::textEdited, this, [this](const QString& text) { search(text); });
    }

    QString pathFromIndex(const QModelIndex& index) const override
    {
        return index.data().toString().section(' ', 0, 0);
    }

private:
    void search(const QString& text)
    {
        constexpr qsizetype mostMatches = 200;
        if (m_all.isEmpty()) {
            m_all << "local  " + ImportForm::tr("plain metres")
                  << "EPSG:4326  " + ImportForm::tr("WGS 84 longitude and latitude in degrees");
            for (const CrsEntry& entry : knownCrss()) {
                m_all << entry.code + "  " + entry.name;
            }
        }
        QStringList matches = m_all;
        for (const QString& word : text.split(' ', Qt::SkipEmptyParts)) {
            matches = matches.filter(word, Qt::CaseInsensitive);
        }
        m_matches.setStringList(matches.mid(0, mostMatches));
    }

    QStringList m_all;
    QStringListModel m_matches;
};

/// The first item of a box stands for no choice.
template <typename Enum>
std::optional<Enum> chosenIn(const QComboBox& box)
{
    return box.currentIndex() > 0 ? std::optional(static_cast<Enum>(box.currentIndex() - 1)) : std::nullopt;
}

template <typename Enum>
void choose(QComboBox& box, std::optional<Enum> value)
{
    box.setCurrentIndex(value ? static_cast<int>(*value) + 1 : 0);
}

/// Each item holds what names it in the options: its name if no other has that, or else its number.
void offer(QComboBox& box, const QStringList& names, const QString& chosen)
{
    box.clear();
    box.addItem(ImportForm::tr("Automatic"), QString());
    for (qsizetype i = 0; i < names.size(); ++i) {
        const QString number = QString::number(i + 1);
        const bool isNamed =
            !names[i].isEmpty() && std::cmp_equal(indexCalled(names[i], names, names.size()).value_or(0), i);
        box.addItem(names[i].isEmpty() ? number : number + ": " + names[i], isNamed ? names[i] : number);
    }
    choose(box, indexCalled(chosen, names, names.size()));
}

/// From "west, south, east, north". An east that is less than the west lies beyond 180 degrees.
std::optional<Box> areaIn(const QLineEdit& field)
{
    const QStringList sides = field.text().split(',');
    if (sides.size() != 4 || !field.hasAcceptableInput()) {
        return std::nullopt;
    }
    const Point first{sides[0].toDouble(), sides[1].toDouble()};
    const Point second{sides[2].toDouble(), sides[3].toDouble()};
    return Box{{first.x, std::min(first.y, second.y)},
               {second.x < first.x ? second.x + 360 : second.x, std::max(first.y, second.y)}};
}

QString textOfArea(const std::optional<Box>& area)
{
    return area ? QStringList{shortNumber(area->min.x, 9), shortNumber(area->min.y, 9), shortNumber(area->max.x, 9),
                              shortNumber(area->max.y, 9)}
                      .join(", ")
                : QString();
}

} // namespace

ImportForm::ImportForm(QWidget* parent) : QWidget(parent), m_form(new QFormLayout(this)), m_offset(new QDoubleSpinBox)
{
    m_form->setContentsMargins({});
    m_isChart = addSwitch("isChart", tr("It is an existing chart, to view and check"));
    m_layer = addChoice("layer", tr("Layer"));
    m_x = addChoice("xColumn", tr("Easting or longitude"));
    m_y = addChoice("yColumn", tr("Northing or latitude"));
    m_values = addChoice("values", tr("Depth or elevation"));
    m_coherence = addChoice("coherence", tr("Coherence"));
    m_crs = addText("crs", tr("CRS"), tr("From the file, or type to search"));
    m_crs->setCompleter(new CrsCompleter(*m_crs));
    connect(m_crs->completer(), qOverload<const QString&>(&QCompleter::activated), this, &ImportForm::changed,
            Qt::QueuedConnection);
    m_sense = addChoice("sense", tr("Sign"),
                        {tr("From the file"), tr("Depths: positive is down"), tr("Elevations: positive is up")});
    m_unit = addChoice("unit", tr("Unit"),
                       {tr("From the file"), tr("Metres"), tr("Feet"), tr("Fathoms"), tr("Decimetres"),
                        tr("Centimetres"), tr("Millimetres")});
    m_offset->setObjectName("datumOffset");
    m_offset->setRange(-9000, 9000);
    m_offset->setDecimals(3);
    m_offset->setSuffix(tr(" m"));
    m_offset->setKeyboardTracking(false);
    m_offset->setAccessibleName(tr("Datum offset"));
    m_offset->setToolTip(tr("The height of chart datum above the file's datum. It is added to every depth."));
    connect(m_offset, &QDoubleSpinBox::valueChanged, this, &ImportForm::changed);
    m_form->addRow(tr("Datum offset"), m_offset);
    m_datum = addText("datum", tr("Vertical datum"), tr("From the file"));
    m_area = addText("areaDegrees", tr("Part in degrees"), tr("All, or west, south, east, north"));
    m_area->setValidator(new QRegularExpressionValidator(
        QRegularExpression(R"(|( *-?\d{1,3}(\.\d+)? *,){3} *-?\d{1,3}(\.\d+)? *)"), m_area));
    m_skipsRows = addSwitch("skipsUnusableRows", tr("Leave out unusable rows, however many"));
    m_dropsZeros = addSwitch("dropsZeros", tr("Leave out zeros, which stand for no bottom"));
    m_ballpark = addSwitch("acceptsBallparkShift", tr("Accept a ballpark datum shift"));
    m_supersedes = addSwitch("supersedes", tr("It supersedes the others where they overlap"));
    connect(m_isChart, &QCheckBox::clicked, this, &ImportForm::showRows);
}

QComboBox* ImportForm::addChoice(const char* id, const QString& label, const QStringList& choices)
{
    auto* box = new QComboBox;
    box->setObjectName(id);
    box->setAccessibleName(label);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(22);
    box->addItems(choices);
    connect(box, &QComboBox::currentIndexChanged, this, &ImportForm::changed);
    m_form->addRow(label, box);
    return box;
}

QLineEdit* ImportForm::addText(const char* id, const QString& label, const QString& placeholder)
{
    auto* field = new QLineEdit;
    field->setObjectName(id);
    field->setAccessibleName(label);
    field->setPlaceholderText(placeholder);
    connect(field, &QLineEdit::editingFinished, this, &ImportForm::changed);
    m_form->addRow(label, field);
    return field;
}

QCheckBox* ImportForm::addSwitch(const char* id, const QString& label)
{
    auto* box = new QCheckBox(label);
    box->setObjectName(id);
    connect(box, &QCheckBox::toggled, this, &ImportForm::changed);
    m_form->addRow(box);
    return box;
}

void ImportForm::setFile(const ImportOptions& options, const SourcePreview& preview)
{
    const QSignalBlocker blocker(this);
    m_preview = preview;
    offer(*m_layer, preview.layers, options.layer);
    offer(*m_x, preview.names, options.columns.value(0));
    offer(*m_y, preview.names, options.columns.value(1));
    offer(*m_values, preview.names, preview.isTable ? options.columns.value(2) : options.values);
    offer(*m_coherence, preview.names, options.coherence);
    m_crs->setText(options.crs);
    choose(*m_sense, options.sense);
    choose(*m_unit, options.unit);
    m_offset->setValue(options.datumOffsetMetres);
    m_datum->setText(options.datum);
    m_area->setText(textOfArea(options.areaDegrees));
    m_skipsRows->setChecked(options.skipsUnusableRows);
    m_dropsZeros->setChecked(options.dropsZeros);
    m_ballpark->setChecked(options.acceptsBallparkShift);
    m_supersedes->setChecked(options.supersedes);
    m_isChart->setChecked(options.isChart);
    showRows();
}

void ImportForm::showRows()
{
    for (QWidget* ofSurveysOnly : std::initializer_list<QWidget*>{m_layer, m_coherence, m_offset, m_area, m_skipsRows,
                                                                  m_dropsZeros, m_supersedes}) {
        ofSurveysOnly->setEnabled(!m_isChart->isChecked());
    }
    m_form->setRowVisible(m_isChart, !m_preview.isTable);
    m_form->setRowVisible(m_layer, m_preview.layers.size() > 1);
    m_form->setRowVisible(m_skipsRows, !m_preview.rows.isEmpty());
    m_form->setRowVisible(m_x, m_preview.isTable);
    m_form->setRowVisible(m_y, m_preview.isTable);
    m_form->setRowVisible(m_values, m_preview.names.size() > (m_preview.rows.isEmpty() ? 1 : 0));
    m_form->setRowVisible(m_coherence, m_preview.names.size() > (m_preview.isTable ? 3 : 1));
}

ImportOptions ImportForm::options() const
{
    const auto nameIn = [](const QComboBox* box) { return box->currentData().toString(); };
    QStringList columns{nameIn(m_x), nameIn(m_y), nameIn(m_values)};
    columns.removeAll(QString());
    return {.crs = m_crs->text().trimmed(),
            .sense = chosenIn<VerticalSense>(*m_sense),
            .unit = chosenIn<DepthUnit>(*m_unit),
            .columns = m_preview.isTable ? columns : QStringList{},
            .values = m_preview.isTable ? QString() : nameIn(m_values),
            .layer = nameIn(m_layer),
            .coherence = nameIn(m_coherence),
            .datumOffsetMetres = m_offset->value(),
            .datum = m_datum->text().trimmed(),
            .supersedes = m_supersedes->isChecked(),
            .isChart = m_isChart->isChecked(),
            .skipsUnusableRows = m_skipsRows->isChecked(),
            .dropsZeros = m_dropsZeros->isChecked(),
            .acceptsBallparkShift = m_ballpark->isChecked(),
            .areaDegrees = areaIn(*m_area)};
}

void ImportForm::offerSuperseding(bool offers)
{
    m_form->setRowVisible(m_supersedes, offers);
}

void ImportForm::pointAt(ChoiceNeeded::Topic topic)
{
    const std::array<QWidget*, 10> fields{m_crs,   m_sense,  m_unit,      m_x,        m_values,
                                          m_layer, m_offset, m_skipsRows, m_ballpark, m_area};
    fields[static_cast<std::size_t>(topic)]->setFocus();
}

} // namespace leadline
