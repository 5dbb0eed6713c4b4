#pragma once

#include "render/sheet/SheetOptions.h"
#include "ui/document/Document.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QLabel;
class QScrollArea;
class QSpinBox;

namespace leadline {

/// Chooses the style, paper and unit of a sheet, shows its pages, and exports it.
class SheetDialog : public QDialog {
    Q_OBJECT

public:
    /// It deletes itself when closed.
    SheetDialog(Document& document, QWidget* parent);

    SheetOptions options() const;
    bool isBusy() const { return m_previews.isBusy(); }
    /// Writes in the background, and closes. An unsafe chart is asked about first.
    void exportAs(const QString& path);

    /// What was last chosen here, which printing goes by too.
    static SheetOptions rememberedOptions();

Q_SIGNALS:
    void previewed(const QImage& page);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QComboBox* addChoice(const char* id, const QString& label, const QStringList& choices);
    void askForName();
    void showPreview();

    Document& m_document;
    QFormLayout* m_form;
    QComboBox* m_style;
    QComboBox* m_paper;
    QComboBox* m_orientation;
    QComboBox* m_unit;
    QComboBox* m_zoom;
    QSpinBox* m_page;
    QPushButton* m_levels;
    QPushButton* m_export = nullptr;
    QLabel* m_summary;
    QLabel* m_picture;
    QScrollArea* m_scroller;
    JobRunner m_previews;
};

} // namespace leadline
