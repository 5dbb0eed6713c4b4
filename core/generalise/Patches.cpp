#include "core/generalise/Patches.h"

namespace leadline {

void Patches::append(const Patches& more)
{
    rings.insert(rings.end(), more.rings.begin(), more.rings.end());
    log.insert(log.end(), more.log.begin(), more.log.end());
}

Patches joined(const Recall::Results<Patches>& parts)
{
    Patches all;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        all.append(parts[i]);
    }
    return all;
}

Ground patchesOf(std::string_view name, Fingerprint input, const LevelContext& context,
                 const std::function<Patches(const Recall&)>& work)
{
    context.progress.throwIfCancelled();
    const auto outcome = context.recall.once(name, input.add(context.constraints), [&](const Recall& own) {
        Patches patches = work(own);
        return std::pair(Ground(context.grid(), patches.rings), std::move(patches.log));
    });
    context.log.insert(context.log.end(), outcome->second.begin(), outcome->second.end());
    return outcome->first;
}

std::shared_ptr<const CutRings> cutAtOutline(const GroundRings& shoals, const LevelContext& context,
                                             const Recall& recall)
{
    return recall.once("cut", shoals.ground().fingerprint(), [&](const Recall& own) {
        const std::vector<GroundRings::Loop>& loops = shoals.loops();
        return own.each(
            "rings", loops.size(), [&](std::size_t i) { return loops[i].print; },
            [&](std::size_t i) { return cutAtOutline(loops[i].points(), context.survey.coverage); });
    });
}

} // namespace leadline
