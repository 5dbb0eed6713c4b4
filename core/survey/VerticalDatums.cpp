#include "core/survey/VerticalDatums.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace leadline {
namespace {

struct ListedDatum {
    int code;
    const char* shortName;
    const char* name;
};

/// Codes above 30 are those of S-100 alone.
constexpr int lastS57Datum = 30;
constexpr std::array listedDatums{ListedDatum{1, "MLWS", "mean low water springs"},
                                  ListedDatum{3, "MSL", "mean sea level"},
                                  ListedDatum{5, "MLW", "mean low water"},
                                  ListedDatum{10, "approximate LAT", "approximate lowest astronomical tide"},
                                  ListedDatum{12, "MLLW", "mean lower low water"},
                                  ListedDatum{16, "MHW", "mean high water"},
                                  ListedDatum{17, "MHWS", "mean high water springs"},
                                  ListedDatum{21, "MHHW", "mean higher high water"},
                                  ListedDatum{23, "LAT", "lowest astronomical tide"},
                                  ListedDatum{24, "local datum", "local datum"},
                                  ListedDatum{25, "IGLD85", "International Great Lakes Datum 1985"},
                                  ListedDatum{27, "LLWLT", "lower low water large tide"},
                                  ListedDatum{30, "HAT", "highest astronomical tide"},
                                  ListedDatum{44, "BSCD2000", "Baltic Sea Chart Datum 2000"}};

QString plainDatumName(const QString& name)
{
    static const QRegularExpression filler("[\\s_.-]|(depth|height)$");
    return name.toLower().remove(filler);
}

std::optional<int> codeOfDatum(const QString& name)
{
    const QString plain = plainDatumName(name);
    for (const ListedDatum& datum : listedDatums) {
        if (plain == plainDatumName(datum.shortName) || plain == plainDatumName(datum.name)) {
            return datum.code;
        }
    }
    const int code = plain.startsWith("code") ? plain.mid(4).toInt() : 0;
    return code > 0 ? std::optional(code) : std::nullopt;
}

} // namespace

QString verticalDatumName(int code)
{
    const auto* const datum = std::ranges::find(listedDatums, code, &ListedDatum::code);
    return datum != listedDatums.end() ? QString(datum->shortName) : QString("code %1").arg(code);
}

std::optional<int> s57CodeOfDatum(const QString& name)
{
    const auto code = codeOfDatum(name);
    return code <= lastS57Datum ? code : std::nullopt;
}

bool areOneDatum(const QString& name, const QString& otherName)
{
    return plainDatumName(name) == plainDatumName(otherName) ||
           (codeOfDatum(name) && codeOfDatum(name) == codeOfDatum(otherName));
}

} // namespace leadline
