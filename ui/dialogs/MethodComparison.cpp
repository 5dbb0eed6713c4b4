#include "ui/dialogs/MethodComparison.h"

#include "core/base/LocalNumber.h"
#include "core/base/Text.h"
#include "core/soundings/Validation.h"
#include "render/chart/ChartPainter.h"
#include "ui/panels/Fields.h"

#include <QDialogButtonBox>
#include <QHeaderView>
#include <QPointer>
#include <QProgressBar>
#include <QPushButton>
#include <QTableWidget>
#include <QVBoxLayout>

namespace leadline {
namespace {

constexpr QSize excerptPixels(156, 260);

QImage excerptOf(const Chart& chart, Point centre, double pixelRatio)
{
    constexpr double pixelsPerMm = 3.2;
    QImage image(excerptPixels * pixelRatio, QImage::Format_RGB32);
    image.setDevicePixelRatio(pixelRatio);
    QPainter painter(&image);
    ChartPainter layers(painter, {centre, chart.scale.metres(1) / pixelsPerMm, excerptPixels}, Lighting::Day);
    layers.drawAll(StyledLayers(chart), true);
    return image;
}

} // namespace

MethodComparison::MethodComparison(Document& document, Point centre, QWidget* parent)
    : QDialog(parent), m_table(new QTableWidget(8, soundingMethodKeys.size()))
{
    setWindowTitle(tr("Compare Sounding Methods"));
    m_table->setVerticalHeaderLabels({tr("Centre of the view"), tr("Soundings"), tr("Triangle violations"),
                                      tr("Overlapping figures"), tr("Displaced"), tr("Roughness, m"),
                                      tr("Hidden shoals"), tr("Edge violations")});
    m_table->setAccessibleName(windowTitle());
    m_table->setTabKeyNavigation(false);
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_table->setSelectionBehavior(QAbstractItemView::SelectColumns);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->horizontalHeader()->setDefaultSectionSize(excerptPixels.width() + 8);
    m_table->setRowHeight(0, excerptPixels.height() + 6);
    m_table->setSizeAdjustPolicy(QAbstractScrollArea::AdjustToContents);
    for (int column = 0; column < m_table->columnCount(); ++column) {
        m_table->setHorizontalHeaderItem(column, new QTableWidgetItem(nameOf(static_cast<SoundingMethod>(column))));
    }
    m_table->selectColumn(static_cast<int>(document.settings().soundingMethod));

    QLabel* note = plainLabel(tr("The last two rows take the contours in."));
    auto* busy = new QProgressBar;
    busy->setRange(0, 0);
    connect(&m_runner, &JobRunner::busyChanged, busy, [this, busy] { busy->setVisible(m_runner.isBusy()); });
    connect(&m_runner, &JobRunner::failed, note, &QLabel::setText);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(tr("Use the Selected Method"), QDialogButtonBox::AcceptRole);
    // In Qt 6.4, the proxy traps Tab on a button that was added later.
    buttons->setFocusProxy(nullptr);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [this, &document] {
        document.changeSettings(tr("Sounding method"), [method = static_cast<SoundingMethod>(m_table->currentColumn())](
                                                           ChartSettings& settings) {
            settings.soundings = true;
            settings.soundingMethod = method;
        });
        accept();
    });
    auto* foot = new QHBoxLayout;
    foot->addWidget(note, 1);
    foot->addWidget(busy);
    foot->addWidget(buttons);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_table);
    layout->addLayout(foot);
    resize(1340, 560);

    document.withFinishedChart(
        [self = QPointer(this), note, centre](const Compilation& compilation, const Progress&) -> JobRunner::Finish {
            return [self, note, centre, compilation] {
                if (!self) {
                    return;
                }
                for (int column = 0; column < self->m_table->columnCount(); ++column) {
                    self->compare(compilation, static_cast<SoundingMethod>(column), centre);
                }
                self->m_runner.enqueue([note, survey = compilation.draft.survey]() -> JobRunner::Work {
                    return [note, survey](const Progress& progress) {
                        return [note, metres = roughnessMetres(survey->soundings, progress)] {
                            note->setText(note->text() + ' ' +
                                          tr("The survey's own roughness is %1 m.").arg(localNumber(metres, 3)));
                        };
                    };
                });
            };
        });
}

void MethodComparison::compare(const Compilation& compilation, SoundingMethod method, Point centre)
{
    const JobRunner::Work work = [this, compilation, method, centre,
                                  ratio = devicePixelRatioF()](const Progress& progress) {
        const ChartSettings& settings = compilation.draft.project.settings;
        const ScaledSoundings sheet = scaledSoundingsOf(compilation.draft);
        Chart chart = *compilation.chart;
        chart.soundings =
            sheet.chart(selectSoundings(method, sheet, {&chart.isobaths, chart.labels, settings.dredged}, progress));
        dropLabelsUnder(chart.labels, chart.soundings, chart.scale);
        return [this, method, counts = validate(sheet, chart.soundings, &chart.isobaths, progress),
                excerpt = excerptOf(chart, centre, ratio)] {
            const auto count = [](std::size_t value) { return QString("%L1").arg(value); };
            const QStringList rows{{},
                                   count(counts.soundings),
                                   count(counts.triangleViolations),
                                   count(counts.overlappingFigures),
                                   count(counts.displaced),
                                   localNumber(counts.roughnessMetres, 3),
                                   count(*counts.hiddenShoals),
                                   count(*counts.edgeViolations)};
            for (int row = 0; row < rows.size(); ++row) {
                auto* item = new QTableWidgetItem(rows[row]);
                item->setTextAlignment(Qt::AlignCenter);
                if (row == 0) {
                    item->setData(Qt::DecorationRole, excerpt);
                }
                m_table->setItem(row, static_cast<int>(method), item);
            }
        };
    };
    m_runner.append(work);
}

} // namespace leadline
