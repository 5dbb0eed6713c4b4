#include "core/soundings/Borrowing.h"

#include "core/soundings/FigureSetter.h"
#include "core/soundings/ShoalWatch.h"
#include "core/soundings/TriangleTest.h"
#include "core/soundings/Vouching.h"

#include <set>

namespace leadline {
namespace {

/// A figure further from a shoal than this is seldom a corner of its triangle.
constexpr double furthestSupportMm = 8;

class Borrower {
public:
    Borrower(const ScaledSoundings& allowed, const ScaledSoundings& source, const SelectionContext& context)
        : m_allowed(allowed), m_source(source), m_locator(*context.isobaths), m_setter(allowed, context, m_locator)
    {
    }

    Selection supported(const Selection& start, const Progress& progress)
    {
        for (const Pick pick : start) {
            m_setter.add(pick);
            m_tried.insert(pick.id);
        }
        ShoalWatch watch = *ShoalWatch::over(m_setter.isobaths, m_allowed.chart(start), m_source, {}, progress);
        std::size_t followed = m_setter.changes().size();
        // The doubts that a new figure raises are added to the list.
        for (std::size_t doubt = 0; doubt < watch.doubts().size(); ++doubt) {
            progress.throwIfCancelled();
            if (!watch.stands(watch.doubts()[doubt]) || !support(*watch.doubts()[doubt].suspects)) {
                continue;
            }
            for (; followed < m_setter.changes().size(); ++followed) {
                const auto [id, isAdded] = m_setter.changes()[followed];
                isAdded ? watch.addFigure(m_allowed.at(id), m_allowed.charted(id))
                        : watch.removeFigure(m_allowed.at(id), m_allowed.charted(id));
            }
            watch.testChanges({});
        }
        return m_setter.placement().selection();
    }

private:
    bool isSpokenFor(SoundingId suspect) const
    {
        const Point reach = reachOfFiguresMm(m_source.spacing.figuresMm) * m_source.scale.metres(1);
        return m_setter.placement().anyIn(
            {m_source.at(suspect) - reach, m_source.at(suspect) + reach}, [&](const Placement::Placed& figure) {
                return Voucher(figure.position, figure.chartedMetres).speaksFor({m_source, suspect}, m_source);
            });
    }

    /// Shows the nearest figure that is about as shoal as the shoalest hidden sounding. Each is tried only once.
    bool support(const ShoalWatch::Suspects& suspects)
    {
        const auto hidden = std::ranges::find_if_not(suspects.ids, [&](SoundingId id) { return isSpokenFor(id); });
        if (hidden == suspects.ids.end()) {
            return false;
        }
        const Point place = m_source.at(*hidden);
        const double mostMetres = m_source.charted(*hidden) + hiddenShoalAllowanceMetres(m_source.depth(*hidden));
        std::vector<SoundingId> near;
        m_allowed.soundings.forEachIn(Box::around(place, m_source.scale.metres(furthestSupportMm)), [&](SoundingId id) {
            if (m_allowed.charted(id) <= mostMetres && m_setter.suitsItsArea(id, m_setter.areaOf(id))) {
                near.push_back(id);
            }
        });
        std::ranges::sort(near, {}, [&](SoundingId id) { return std::pair(distance(m_allowed.at(id), place), id); });
        return std::ranges::any_of(near, [&](SoundingId id) {
            return m_tried.insert(id).second && m_setter.force(id, Role::Supporting, true);
        });
    }

    const ScaledSoundings& m_allowed;
    const ScaledSoundings& m_source;
    AreaLocator m_locator;
    FigureSetter m_setter;
    std::set<SoundingId> m_tried;
};

} // namespace

Selection withBorrowedSupport(const Selection& selection, const ScaledSoundings& allowed, const ScaledSoundings& source,
                              const SelectionContext& context, const Progress& progress)
{
    return Borrower(allowed, source, context).supported(selection, progress);
}

} // namespace leadline
