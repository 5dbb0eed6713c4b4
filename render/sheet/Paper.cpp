#include "render/sheet/Paper.h"

#include "core/io/StagedOutput.h"
#include <QBuffer>
#include <QPdfWriter>

namespace leadline {

QFont paperFont(double sizeMm, bool isBold)
{
    QFont font("DejaVu Sans");
    font.setStyleHint(QFont::SansSerif);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setPixelSize(qRound(sizeMm * dotsPerMm));
    font.setBold(isBold);
    return font;
}

QString printable(QString text)
{
    for (QChar& character : text) {
        if (character.category() == QChar::Other_Control || character.isNonCharacter()) {
            character = ' ';
        }
    }
    return text;
}

QByteArray pdfOf(const QPageSize& size, const QString& title,
                 const std::function<void(QPainter&, QPagedPaintDevice&)>& paint)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPdfVersion(QPagedPaintDevice::PdfVersion_1_6); // The first to allow pages of more than 5 m.
    writer.setResolution(dotsPerInch);
    writer.setPageLayout({size, QPageLayout::Portrait, {}});
    writer.setTitle(printable(title));
    writer.setCreator("Leadline " LEADLINE_VERSION);
    QPainter painter;
    if (!painter.begin(&writer)) {
        return {};
    }
    paint(painter, writer);
    return painter.end() ? buffer.data() : QByteArray();
}

void writePdf(const QString& path, const QPageSize& size, const QString& title,
              const std::function<void(QPainter&, QPagedPaintDevice&)>& paint)
{
    const QByteArray pdf = pdfOf(size, title, paint);
    writeFile(path, [&](QFile& file) { return !pdf.isEmpty() && file.write(pdf) == pdf.size(); });
}

} // namespace leadline
