#include "ui/panels/BackdropField.h"

#include "render/chart/Backdrop.h"
#include "ui/window/Messages.h"

#include <QFileDialog>
#include <QHBoxLayout>
#include <QPushButton>
#include <QSettings>
#include <QSlider>
#include <QToolButton>

namespace leadline {
namespace {

GeoPicture pictureUnder(const Compilation& shown, const QString& path, const Progress& progress)
{
    const Box bounds = shownBounds(shown);
    return readGeoPicture(path, shownReference(shown), bounds.grown(distance(bounds.min, bounds.max) / 4), progress);
}

Document::Edit changeOfBackdrop(const std::function<void(BackdropChoice&)>& change)
{
    return [change](Draft draft, const Progress&) {
        change(draft.project.backdrop);
        return draft;
    };
}

} // namespace

BackdropField::BackdropField(Document& document, ViewState& view, QWidget* parent)
    : QWidget(parent), m_document(document), m_view(view), m_opacity(new QSlider(Qt::Horizontal)),
      m_remove(new QToolButton)
{
    auto* open = new QPushButton(tr("Backdrop…"));
    open->setObjectName("backdrop");
    open->setToolTip(tr("Show a scanned chart or an aerial photograph under the lines and figures"));
    connect(open, &QPushButton::clicked, this, [this] {
        const QString path = QFileDialog::getOpenFileName(
            this, tr("Backdrop"), QSettings().value("folder").toString(),
            tr("Georeferenced pictures (%1)").arg("*.tif *.tiff *.png *.jpg *.jpeg *.jp2 *.kap") + ";;" +
                tr("All files (*)"));
        if (!path.isEmpty()) {
            choose(path);
        }
    });
    m_opacity->setObjectName("backdropOpacity");
    m_opacity->setAccessibleName(tr("Opacity of the backdrop"));
    m_opacity->setToolTip(m_opacity->accessibleName());
    m_opacity->setRange(0, 100);
    m_opacity->setSingleStep(5);
    m_opacity->setTracking(false);
    connect(m_opacity, &QSlider::sliderMoved, this,
            [this](int percent) { display(m_view.appearance().backdrop, percent / 100.0); });
    connect(m_opacity, &QSlider::valueChanged, this, &BackdropField::keepOpacity);
    m_remove->setObjectName("removeBackdrop");
    m_remove->setText(tr("Remove"));
    connect(m_remove, &QToolButton::clicked, this, [this] {
        m_document.edit(tr("Remove the backdrop"),
                        changeOfBackdrop([](BackdropChoice& choice) { choice.path.clear(); }));
    });
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(open);
    layout->addWidget(m_opacity, 1);
    layout->addWidget(m_remove);

    document.own(m_runner);
    connect(&m_runner, &JobRunner::failed, &document, &Document::failed);
    connect(&document, &Document::closing, this, [this] {
        m_source = {};
        m_chosen = {};
        display(nullptr, 0);
    });
    connect(&document, &Document::pictureChanged, this, &BackdropField::follow);
    setEnabled(false);
}

void BackdropField::choose(const QString& path)
{
    m_document.withFinishedChart([this, file = QFileInfo(path).absoluteFilePath()](const Compilation& shown,
                                                                                   const Progress& progress) {
        const GeoPicture picture = pictureUnder(shown, file, progress);
        return [this, file, notes = picture.assumptions, backdrop = std::make_shared<const Backdrop>(picture)] {
            m_chosen = {file, backdrop};
            m_source = {};
            m_document.edit(tr("Backdrop"), changeOfBackdrop([file](BackdropChoice& choice) { choice.path = file; }));
            if (!notes.isEmpty()) {
                messageBox(window(), QMessageBox::Information, notes.join('\n'))->open();
            }
        };
    });
}

void BackdropField::keepOpacity()
{
    const double opacity = m_opacity->value() / 100.0;
    m_document.edit(m_opacity->accessibleName(),
                    changeOfBackdrop([opacity](BackdropChoice& choice) { choice.opacity = opacity; }), true);
}

void BackdropField::follow()
{
    setEnabled(m_document.isEditable());
    if (m_document.edits().hasWaiting()) {
        return;
    }
    const Compilation& shown = m_document.committed().compilation;
    const BackdropChoice& choice = m_document.draft().project.backdrop;
    m_remove->setEnabled(!choice.path.isEmpty());
    m_opacity->setEnabled(!choice.path.isEmpty());
    if (!m_opacity->isSliderDown()) {
        const QSignalBlocker blocker(m_opacity);
        m_opacity->setValue(qRound(100 * choice.opacity));
        display(m_view.appearance().backdrop, choice.opacity);
    }
    const std::pair source(choice.path, shownReference(shown).crsWkt);
    if (std::exchange(m_source, source) == source) {
        return;
    }
    m_runner.cancel();
    const auto [chosenPath, chosen] = std::exchange(m_chosen, {});
    display(chosenPath == choice.path ? chosen : nullptr, choice.opacity);
    if (!choice.path.isEmpty() && !m_view.appearance().backdrop) {
        m_runner.replace([this, shown, path = choice.path](const Progress& progress) {
            return [this, backdrop = std::make_shared<const Backdrop>(pictureUnder(shown, path, progress))] {
                display(backdrop, m_view.appearance().backdropOpacity);
            };
        });
    }
}

void BackdropField::display(std::shared_ptr<const Backdrop> backdrop, double opacity)
{
    Appearance appearance = m_view.appearance();
    appearance.backdrop = std::move(backdrop);
    appearance.backdropOpacity = opacity;
    m_view.setAppearance(appearance);
}

} // namespace leadline
