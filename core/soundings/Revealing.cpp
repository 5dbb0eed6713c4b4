#include "core/soundings/Revealing.h"

namespace leadline {
namespace {

/// A witness stands this near its sounding, at most, east-west and north-south.
constexpr Point witnessReachMm{5.5, 5};

/// For a place that is close to other figures, but puts none out.
constexpr double crowdedEase = 0.001;

Box groundAround(Point centre, Point reachMm, ChartScale scale)
{
    return {centre - reachMm * scale.metres(1), centre + reachMm * scale.metres(1)};
}

/// No more than 64 of them, evenly.
std::vector<SoundingId> sampleOf(const std::vector<SoundingId>& ids)
{
    std::vector<SoundingId> sample;
    for (std::size_t i = 0; i < ids.size(); i += 1 + ids.size() / 64) {
        sample.push_back(ids[i]);
    }
    return sample;
}

} // namespace

Revealer::Revealer(FigureSetter& setter, ShoalWatch watch, const ChartedWater& water, const Recall& recall)
    : m_setter(setter), m_sheet(setter.sheet), m_watch(std::move(watch)), m_water(water),
      m_triangles(recall.part("triangles")), m_witnesses(recall.part("witnesses")),
      m_changesFollowed(setter.changes().size())
{
}

void Revealer::enqueue(std::size_t doubt)
{
    const ShoalWatch::Doubt& open = m_watch.doubts()[doubt];
    if (m_watch.stands(open)) {
        m_tasks.emplace(open.suspects->leastMetres, open.suspects->ids.front(), doubt);
    }
}

void Revealer::followChanges()
{
    for (; m_changesFollowed < m_setter.changes().size(); ++m_changesFollowed) {
        const auto [id, isAdded] = m_setter.changes()[m_changesFollowed];
        if (isAdded) {
            m_watch.addFigure(m_sheet.at(id), m_sheet.charted(id));
            continue;
        }
        m_watch.removeFigure(m_sheet.at(id), m_sheet.charted(id));
        if (const auto answered = m_answered.extract(id)) {
            std::ranges::for_each(answered.mapped(), [&](std::size_t doubt) { enqueue(doubt); });
        }
    }
    m_watch.testChanges(m_triangles);
    while (m_doubtsSeen < m_watch.doubts().size()) {
        enqueue(m_doubtsSeen++);
    }
}

std::optional<SoundingId> Revealer::shoalestHiddenOf(const ShoalWatch::Suspects& suspects)
{
    m_vouchers.clear();
    m_voucherIds.clear();
    const Point reachMm = reachOfFiguresMm(m_sheet.spacing.figuresMm);
    for (const SoundingId id : suspects.ids) {
        if (!m_vouchers.empty() && anySpeaksFor(m_vouchers, id, m_sheet)) {
            continue;
        }
        const double charted = m_sheet.charted(id);
        const auto speaksForIt = [&, sounding = Voucher(m_sheet.at(id), charted)](const Placement::Placed& other,
                                                                                  Point) {
            const bool speaks = other.chartedMetres <= charted &&
                                Voucher(other.position, other.chartedMetres).speaksFor(sounding, m_sheet);
            if (speaks) {
                m_vouchers.emplace_back(other.position, other.chartedMetres);
                m_voucherIds.push_back(other.pick.id);
            }
            return speaks;
        };
        if (m_setter.placement().anyNear(id, reachMm, speaksForIt)) {
            if (m_vouchers.back().plainlySpeaksFor(suspects.bounds, charted, m_sheet)) {
                break;
            }
        } else if (m_setter.suitsItsArea(id, m_setter.areaOf(id))) {
            return id;
        }
    }
    return std::nullopt;
}

void Revealer::revealShoals(const Progress& progress)
{
    for (followChanges(); !m_tasks.empty();) {
        const auto [depth, expected, index] = m_tasks.top();
        m_tasks.pop();
        const ShoalWatch::Doubt& doubt = m_watch.doubts()[index];
        if (!m_watch.stands(doubt)) {
            continue;
        }
        const std::optional<SoundingId> hidden = shoalestHiddenOf(*doubt.suspects);
        if (hidden && *hidden != expected) {
            m_tasks.emplace(m_sheet.depth(*hidden), *hidden, index);
        } else if (hidden && m_setter.force(m_witnessed.insert(*hidden).second ? witnessFor(*hidden) : *hidden,
                                            Role::Supporting, false)) {
            progress.throwIfCancelled();
            m_tasks.emplace(depth, expected, index);
            followChanges();
        } else {
            if (hidden) {
                // Any figure nearby may be the one in its way.
                m_setter.placement().anyNear(*hidden, witnessReachMm + reachOfFiguresMm(m_sheet.spacing.figuresMm),
                                             [&](const Placement::Placed& other, Point) {
                                                 m_voucherIds.push_back(other.pick.id);
                                                 return false;
                                             });
            }
            for (const SoundingId figure : m_voucherIds) {
                m_answered[figure].push_back(index);
            }
        }
    }
}

SoundingId Revealer::witnessFor(SoundingId hidden) const
{
    const Point reachMm = witnessReachMm + reachOfFiguresMm(2.5 * m_sheet.spacing.figuresMm);
    Fingerprint key = m_water.edges().fingerprintIn(
        groundAround(m_sheet.at(hidden), witnessReachMm + Point{figureReachMm, 3}, m_sheet.scale));
    m_setter.placement().anyNear(hidden, reachMm, [&](const Placement::Placed& other, Point) {
        key.include(Fingerprint::of(other.position, other.chartedMetres, static_cast<int>(other.pick.role)));
        return false;
    });
    const AreaId area = m_setter.areaOf(hidden);
    key.add(area == noArea ? infinity : m_setter.isobaths.bands.leastMetres(m_setter.isobaths.areas[area].band));
    return m_witnesses.one(key.add(hidden), [&] { return chooseWitness(hidden); });
}

/// From 1 for a clear place to 0 for one that would cost a figure which matters.
double Revealer::easeOfPlacing(SoundingId id) const
{
    const Placement& placement = m_setter.placement();
    const auto standsInTheWay = [&](const Placement::Placed& other) {
        return other.pick.role != Role::Fill || other.chartedMetres <= m_sheet.charted(id);
    };
    if (m_sheet.symbols && m_sheet.symbols->touch(Figure(m_sheet.charted(id)), m_sheet.at(id))) {
        return 0;
    }
    std::vector<Placement::Placed> near = placement.collisions(id);
    std::erase_if(near, std::not_fn(standsInTheWay));
    if (near.empty()) {
        return 1;
    }
    // Rather close to a channel's figure than in its place.
    const auto stays = [&](const Placement::Placed& other) {
        return other.pick.role == Role::Controlling || other.pick.role == Role::Shoal ||
               other.chartedMetres <= m_sheet.charted(id);
    };
    if (!std::ranges::all_of(near, stays) ||
        std::ranges::any_of(placement.collisions(id, std::max(m_sheet.spacing.figuresMm / 3, 0.1)), standsInTheWay)) {
        return 0;
    }
    return std::ranges::count(near, Role::Controlling,
                              [](const Placement::Placed& other) { return other.pick.role; }) == std::ssize(near)
               ? 0.2
               : crowdedEase;
}

/// Of the soundings in its band that would speak for a hidden one, that which speaks for most of its shoal and puts no
/// figure out. Failing that, its own.
SoundingId Revealer::chooseWitness(SoundingId hidden) const
{
    const Point at = m_sheet.at(hidden);
    const Placement& placement = m_setter.placement();
    const Voucher own(m_sheet, hidden);
    const Box near = groundAround(at, witnessReachMm, m_sheet.scale);
    const double charted = m_sheet.charted(hidden);
    const double nextCharted = nextChartedDepth(m_sheet.depth(hidden), m_sheet.rounding);
    std::vector<SoundingId> shoal;
    std::vector<SoundingId> witnesses;
    m_sheet.soundings.forEachIn(Box::around(at, m_sheet.scale.metres(8)), [&](SoundingId id) {
        const double depth = m_sheet.depth(id);
        if (depth > charted - 0.2 && depth < nextCharted + 0.4) {
            shoal.push_back(id);
        }
        if (depth < nextCharted && near.contains(m_sheet.at(id)) && !m_sheet.soundings.isRepeat(id) &&
            Voucher(m_sheet, id).speaksFor(own, m_sheet)) {
            witnesses.push_back(id);
        }
    });
    std::vector<Voucher> others;
    std::ranges::transform(sampleOf(shoal), std::back_inserter(others),
                           [&](SoundingId id) { return Voucher(m_sheet, id); });
    const auto bandOf = [&](SoundingId id) {
        const AreaId area = m_setter.areaOf(id);
        return m_setter.suitsItsArea(id, area) ? std::optional(area == noArea ? -1 : m_setter.isobaths.areas[area].band)
                                               : std::nullopt;
    };
    const std::optional<Band> band = bandOf(hidden);
    const bool costsAChannel =
        std::ranges::any_of(placement.collisions(hidden, 0.1),
                            [](const Placement::Placed& other) { return other.pick.role == Role::Controlling; });
    SoundingId best = hidden;
    std::pair bestScore(-1.0, 0.0);
    const auto consider = [&](SoundingId id) {
        const Voucher figure(m_sheet, id);
        std::pair score(easeOfPlacing(id), -m_sheet.depth(id));
        if (score.first == 0 || (score.first == crowdedEase && !costsAChannel)) {
            return;
        }
        score.first *=
            std::ranges::count_if(others, [&](const Voucher& other) { return figure.speaksFor(other, m_sheet); });
        if (3 * score.first >= bestScore.first) {
            // Figures side by side at the least distance read as one number.
            score.first *= placement.collisions(id, 2.5 * m_sheet.spacing.figuresMm).empty() ? 2 : 1;
            score.first *= m_setter.isOffLines(id) ? 1.5 : 1;
        }
        if (score > bestScore && bandOf(id) == band) {
            best = id;
            bestScore = score;
        }
    };
    consider(hidden);
    std::ranges::for_each(sampleOf(witnesses), consider);
    if (bestScore.first < 0.2) {
        std::ranges::for_each(witnesses, consider);
    }
    return best;
}

} // namespace leadline
