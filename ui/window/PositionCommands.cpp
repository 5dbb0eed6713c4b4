#include "ui/window/PositionCommands.h"

#include "ui/panels/Fields.h"
#include "ui/window/ToolBox.h"

#include <QClipboard>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGuiApplication>
#include <QLineEdit>
#include <QSettings>

namespace leadline {
namespace {

void askForPosition(QWidget& window, Document& document, ViewState& view, ChartView& chart)
{
    auto* dialog = new QDialog(&window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(ChartView::tr("Go to Position"));
    auto* field = new QLineEdit(view.textOf(chart.viewport().centre));
    field->setObjectName("goToPosition");
    field->setMinimumWidth(20 * field->fontMetrics().height());
    field->selectAll();
    QLabel* problem = plainLabel();
    problem->setObjectName("goToProblem");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* form = new QFormLayout(dialog);
    form->setSizeConstraint(QLayout::SetFixedSize);
    form->addRow(ChartView::tr("&Position"), field);
    form->addRow(problem);
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, [dialog, field, problem, &document, &view, &chart] {
        try {
            const Point place = view.geography().parse(field->text(), view.notation());
            const Compilation& shown = document.picture().compilation;
            const Box bounds = shownBounds(shown);
            if (!bounds.grown(distance(bounds.min, bounds.max)).contains(place)) {
                throw InputError(ChartView::tr("%1 is far off the chart.").arg(view.textOf(place)));
            }
            view.ring(place);
            const Viewport& viewport = chart.viewport();
            const double halfMetres = std::min(viewport.bounds().width(), viewport.bounds().height()) / 2;
            Q_EMIT view.zoomRequested(Box::around(place, std::min(halfMetres, shownScale(shown).metres(50))));
            dialog->accept();
        } catch (const InputError& error) {
            problem->setText(error.message());
        }
    });
    dialog->open();
}

} // namespace

QList<QAction*> makePositionCommands(QWidget& window, Document& document, ViewState& view, ChartView& chart)
{
    QAction* go = makeAction(&window, "go-to", ChartView::tr("&Go to Position…"), Qt::CTRL | Qt::Key_G);
    QObject::connect(go, &QAction::triggered, &window, [&] { askForPosition(window, document, view, chart); });
    QAction* copy =
        makeAction(&window, "copy-position", ChartView::tr("&Copy Position"), Qt::CTRL | Qt::SHIFT | Qt::Key_C,
                   ChartView::tr("That of the pointer, or else of the middle of the chart view"));
    QObject::connect(copy, &QAction::triggered, &window, [&] {
        QGuiApplication::clipboard()->setText(view.textOf(view.cursor().value_or(chart.viewport().centre)));
    });
    QAction* grid = makeAction(&window, "grid-positions", ChartView::tr("G&rid Coordinates"));
    grid->setCheckable(true);
    QObject::connect(grid, &QAction::toggled, &window, [&view](bool isGrid) {
        view.setNotation(isGrid ? Notation::Grid : Notation::Degrees);
        QSettings().setValue("gridPositions", isGrid);
    });
    grid->setChecked(QSettings().value("gridPositions").toBool());
    for (QAction* action : {go, copy}) {
        action->setEnabled(false);
        QObject::connect(&document, &Document::opened, action, [action] { action->setEnabled(true); });
    }
    return {go, copy, grid};
}

} // namespace leadline
