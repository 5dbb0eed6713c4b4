#include "core/soundings/Selection.h"

#include "core/base/Text.h"

#include <oneapi/tbb/parallel_sort.h>

namespace leadline {

QString keyOf(Role role)
{
    constexpr std::array keys{"selected",    "shoal",      "controlling", "deep",       "fill",  "supporting",
                              "prime_shoal", "prime_deep", "background",  "morphology", "pinned"};
    return keys[static_cast<std::size_t>(role)];
}

QString nameOf(Role role)
{
    return std::array{Text::tr("Selected"),    Text::tr("Least depth"), Text::tr("Controlling depth"),
                      Text::tr("Deep"),        Text::tr("Fill"),        Text::tr("Supporting"),
                      Text::tr("Prime shoal"), Text::tr("Prime deep"),  Text::tr("Background"),
                      Text::tr("Morphology"),  Text::tr("Pinned")}[static_cast<std::size_t>(role)];
}

std::vector<ChartedSounding> ScaledSoundings::chart(const Selection& selection) const
{
    std::vector<ChartedSounding> result;
    result.reserve(selection.size());
    for (const auto& [id, role] : selection) {
        result.push_back({at(id), charted(id), depth(id), role, scale});
    }
    return result;
}

std::vector<SoundingId> shoalestFirst(const Soundings& soundings)
{
    std::vector<std::pair<double, SoundingId>> entries;
    entries.reserve(soundings.size());
    for (SoundingId id = 0; id < soundings.size(); ++id) {
        if (!soundings.isRepeat(id)) {
            entries.emplace_back(soundings.depths()[id], id);
        }
    }
    tbb::parallel_sort(entries.begin(), entries.end());
    std::vector<SoundingId> order(entries.size());
    std::ranges::transform(entries, order.begin(), [](const auto& entry) { return entry.second; });
    return order;
}

} // namespace leadline
