#include "ui/preferences/Theme.h"
#include "ui/preferences/Style.h"

#include <QApplication>
#include <QSettings>
#include <QStyle>
#include <QToolTip>

namespace leadline {
namespace {

/// The icons are drawn in one middle tone, which has a contrast of 3 to 1 with every `window` colour here.
struct ThemeColours {
    QRgb window;
    QRgb base;
    QRgb button;
    QRgb text;
    QRgb faintText;
    QRgb highlight;
    QRgb highlightedText;
    QRgb link;
};

constexpr ThemeColours lightColours{0xf1f2f4, 0xffffff, 0xf1f2f4, 0x15191d, 0x858c94, 0x2470b3, 0xffffff, 0x14599c};
constexpr ThemeColours darkColours{0x23282e, 0x181c20, 0x2a3037, 0xd5dae0, 0x77808a, 0x2c5f8f, 0xf2f5f8, 0x7db8f0};
constexpr ThemeColours nightColours{0x101316, 0x07090a, 0x171b1f, 0x939ca5, 0x4f575f, 0x1b3750, 0xb0b9c2, 0x5c8fbd};

QStringList themeKeys()
{
    return {"chart", "light", "dark"};
}

QPalette paletteFrom(const ThemeColours& colours)
{
    QPalette palette(QColor(colours.button), QColor(colours.window));
    palette.setColor(QPalette::Base, colours.base);
    palette.setColor(QPalette::AlternateBase, colours.window);
    palette.setColor(QPalette::ToolTipBase, colours.base);
    palette.setColor(QPalette::Highlight, colours.highlight);
    palette.setColor(QPalette::HighlightedText, colours.highlightedText);
    palette.setColor(QPalette::Link, colours.link);
    palette.setColor(QPalette::LinkVisited, colours.link);
    palette.setColor(QPalette::PlaceholderText, colours.faintText);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, colours.text);
        palette.setColor(QPalette::Disabled, role, colours.faintText);
    }
    palette.setColor(QPalette::Disabled, QPalette::Base, colours.window);
    return palette;
}

} // namespace

Theme savedTheme()
{
    return static_cast<Theme>(std::max<qsizetype>(0, themeKeys().indexOf(QSettings().value("theme").toString())));
}

void saveTheme(Theme theme)
{
    QSettings().setValue("theme", themeKeys().at(static_cast<int>(theme)));
}

QPalette widgetPalette(Theme theme, Lighting lighting)
{
    if (theme == Theme::Light || (theme == Theme::FollowChart && isBright(lighting))) {
        return paletteFrom(lightColours);
    }
    return paletteFrom(lighting == Lighting::Night ? nightColours : darkColours);
}

void applyTheme(Lighting lighting)
{
    if (dynamic_cast<Style*>(QApplication::style()) == nullptr) {
        QApplication::setStyle(new Style);
    }
    const QPalette palette = widgetPalette(savedTheme(), lighting);
    if (palette != QApplication::palette()) {
        QApplication::setPalette(palette);
        QToolTip::setPalette(palette);
    }
}

} // namespace leadline
