#pragma once

#include "WindowDriver.h"

#include "ui/panels/SmoothingPanel.h"

#include <QLabel>

namespace leadline::test {

/// Follows a tutorial on a small screen. With LEADLINE_SCREENSHOTS set to a folder, it writes the images there.
class TutorialReader : public WindowDriver {
public:
    TutorialReader() : WindowDriver({1366, 740}) {}

    QString verdict()
    {
        settle();
        return find<QLabel>("verdict").text();
    }

    void photograph(const QString& name, QWidget& subject)
    {
        const QString folder = qEnvironmentVariable("LEADLINE_SCREENSHOTS");
        if (folder.isEmpty()) {
            return;
        }
        window.view().setCursor(std::nullopt);
        settle();
        QVERIFY(await([&] { return !window.views().scene()->isDrawing() && !find<SmoothingPanel>().isPlotting(); }));
        // Plots lay themselves out in a later event.
        settle();
        QVERIFY(subject.grab().save(folder + '/' + name + ".png"));
    }
};

} // namespace leadline::test
