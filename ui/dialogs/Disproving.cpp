#include "ui/dialogs/Disproving.h"

#include "ui/panels/Fields.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QPushButton>
#include <QVBoxLayout>

namespace leadline {

void askToDisprove(QWidget& parent, Document& document, const DisproveStep& step, const QString& what)
{
    auto* dialog = new QDialog(&parent);
    dialog->setObjectName("disprove");
    dialog->setWindowTitle(Document::tr("Disprove"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setMinimumWidth(26 * dialog->fontMetrics().height());
    auto* note = new QLineEdit;
    note->setObjectName("disproveNote");
    note->setAccessibleName(Document::tr("What search showed that it is not there?"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* go = buttons->addButton(Document::tr("Disprove"), QDialogButtonBox::AcceptRole);
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
    go->setEnabled(false);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(plainLabel(what));
    layout->addWidget(plainLabel(note->accessibleName()));
    layout->addWidget(note);
    layout->addWidget(buttons);
    go->setDefault(true);
    QObject::connect(note, &QLineEdit::textChanged, go,
                     [go](const QString& text) { go->setEnabled(!text.trimmed().isEmpty()); });
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(&document, &Document::closing, dialog, &QDialog::reject);
    QObject::connect(dialog, &QDialog::accepted, &document, [&document, step, note] {
        document.addStep(DisproveStep{step.danger, step.place, note->text().trimmed()});
    });
    dialog->open();
}

} // namespace leadline
