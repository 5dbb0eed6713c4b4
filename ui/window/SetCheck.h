#pragma once

#include <QString>

namespace leadline {

class MainWindow;

/// Shows the check of an exchange set, from which the window opens a cell at a finding.
void showSetCheck(MainWindow& window, const QString& path);
void askToCheckSet(MainWindow& window);

} // namespace leadline
