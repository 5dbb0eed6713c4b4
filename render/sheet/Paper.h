#pragma once

#include <QFont>
#include <QPageSize>
#include <QPagedPaintDevice>
#include <QPainter>
#include <functional>

namespace leadline {

/// Whatever is meant for paper is drawn in these units, which make a whole 1016 to the inch.
inline constexpr double dotsPerMm = 40;
inline constexpr int dotsPerInch = 1016;

inline const QColor warningInk(180, 0, 20);

/// @param sizeMm From the top of the tallest letter to the bottom of the deepest, roughly.
QFont paperFont(double sizeMm, bool isBold = false);

/// The text with a space for each control character, some of which no XML file may hold.
QString printable(QString text);

/// Empty if it cannot be drawn. The painter is in dots from the corner of the page.
QByteArray pdfOf(const QPageSize& size, const QString& title,
                 const std::function<void(QPainter&, QPagedPaintDevice&)>& paint);

/// Writes a PDF, whole or not at all.
void writePdf(const QString& path, const QPageSize& size, const QString& title,
              const std::function<void(QPainter&, QPagedPaintDevice&)>& paint);

} // namespace leadline
