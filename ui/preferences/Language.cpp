#include "ui/preferences/Language.h"

#include "core/base/Text.h"

#include <QLibraryInfo>
#include <QLocale>
#include <QSettings>
#include <QTranslator>

namespace leadline {

QStringList languageCodes()
{
    return {"en", "fr", "es", "nl"};
}

QString languageName(const QString& code)
{
    // QLocale's names include a country, as in "American English".
    return QStringList{"English", "Français", "Español", "Nederlands"}.value(languageCodes().indexOf(code));
}

QString savedLanguage()
{
    const QString code = QSettings().value("language").toString();
    return languageCodes().contains(code) ? code : QString();
}

void saveLanguage(const QString& code)
{
    QSettings().setValue("language", code);
}

QString languageInUse()
{
    for (const QString& tag : QStringList{savedLanguage()} + QLocale::system().uiLanguages()) {
        if (QString code = tag.section('-', 0, 0); languageCodes().contains(code)) {
            return code;
        }
    }
    return "en";
}

void installCatalogues(QObject& owner)
{
    // Numbers follow the language, in the system's own variety of it if it has one.
    if (const QLocale chosen(languageInUse()); chosen.language() != QLocale::system().language()) {
        QLocale::setDefault(chosen);
    }
    const QString suffix = '_' + languageInUse() + ".qm";
    for (const QString& stem :
         {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase", QString(":/i18n/leadline")}) {
        auto* translator = new QTranslator(&owner);
        if (translator->load(stem + suffix)) {
            QCoreApplication::installTranslator(translator);
        }
    }
}

QString translationNotice()
{
    return Text::tr("French, Spanish and Dutch are machine-translated, and no native speaker has checked them. Where "
                    "safety depends on the wording, go by the English.");
}

} // namespace leadline
