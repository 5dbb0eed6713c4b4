#pragma once

#include "ui/document/Document.h"

#include <QWidget>

class QPushButton;

namespace leadline {

/// The survey and its land, and the chart's scale, levels and house rules.
class ChartPanel : public QWidget {
    Q_OBJECT

public:
    /// @param viewBounds The part of the map that is in view.
    ChartPanel(Document& document, std::function<Box()> viewBounds, QWidget* parent = nullptr);

Q_SIGNALS:
    void sourcesRequested();

private:
    /// With an existing chart's own scale and levels while that is shown.
    ChartSettings shownSettings() const;
    QWidget* scaleField();
    QWidget* levelsField();
    QWidget* gapField();
    QWidget* highWaterField();
    QWidget* profileField();
    QWidget* existingField();
    QWidget* confidenceField();
    QLayout* landButtons();
    QLayout* waterButtons();
    QLayout* extentButtons();
    QLayout* dangerButtons();
    QLayout* protectButtons();
    QWidget* textField(const char* id, const QString& name, QString ChartSettings::*setting);
    /// @param isUseful Whether to enable it while the draft can be edited.
    QPushButton* button(const char* id, const QString& text, const std::function<void()>& run,
                        const std::function<bool(const Draft&)>& isUseful = {});
    QString askForAreas(const QString& caption);
    void changeSources(const QString& name, const std::function<void(SurveySources&)>& change);
    QString describeSurvey() const;

    Document& m_document;
    std::function<Box()> m_viewBounds;
};

} // namespace leadline
