#include "core/soundings/SafeSelection.h"

#include "core/soundings/Placement.h"
#include "core/soundings/Thinning.h"
#include "core/soundings/TriangleTest.h"

#include <unordered_set>

namespace leadline {
namespace {

/// Where safety needs a figure, it may stand this close to another.
constexpr double repairSpacingMm = 0.4;

class Repairer {
public:
    Repairer(const ScaledSoundings& sheet, const Selection& start) : m_sheet(sheet), m_placement(sheet, start) {}

    Selection selection() const { return m_placement.selection(); }

    /// One move for each failure, except where an earlier move may already have changed the triangle.
    void mend(std::span<const TriangleTest::Failure> failures)
    {
        m_touched.clear();
        for (const TriangleTest::Failure& failure : failures) {
            if (std::ranges::none_of(failure.corners, [&](SoundingId id) { return m_touched.contains(id); })) {
                m_touched.insert(failure.corners.begin(), failure.corners.end());
                if (!addOrSwap(failure)) {
                    remove(cornerInTheWay(failure));
                }
            }
        }
    }

private:
    bool addOrSwap(const TriangleTest::Failure& failure)
    {
        for (const std::size_t mostEvicted : {0U, 1U}) {
            for (const SoundingId id : failure.shoaler) {
                if (m_removed.contains(id) || m_sheet.soundings.isRepeat(id)) {
                    continue;
                }
                const auto inTheWay = m_placement.collisions(id, repairSpacingMm);
                const auto isDeeper = [&](const Placement::Placed& other) {
                    return other.chartedMetres > m_sheet.charted(id) && other.pick.id != Placement::retainedId;
                };
                if (inTheWay.size() <= mostEvicted && std::ranges::all_of(inTheWay, isDeeper)) {
                    for (const Placement::Placed& other : inTheWay) {
                        remove(other.pick.id);
                    }
                    m_placement.add({id, Role::Supporting});
                    return true;
                }
            }
        }
        return false;
    }

    /// The corner most nearly between the shoal sounding and a figure that would vouch for it.
    SoundingId cornerInTheWay(const TriangleTest::Failure& failure) const
    {
        const SoundingId shoal = failure.shoaler.front();
        Point towards = m_sheet.at(shoal);
        double nearestMm = infinity;
        m_placement.anyNear(shoal, {12, 12}, [&](const Placement::Placed& other, Point offsetMm) {
            if (other.chartedMetres <= m_sheet.charted(shoal) && length(offsetMm) < nearestMm) {
                nearestMm = length(offsetMm);
                towards = m_sheet.at(shoal) - offsetMm * m_sheet.scale.metres(1);
            }
            return false;
        });
        const Point middle = lerp(m_sheet.at(shoal), towards, 0.5);
        return std::ranges::min(failure.corners, {}, [&](SoundingId id) { return distance(m_sheet.at(id), middle); });
    }

    void remove(SoundingId id)
    {
        m_placement.remove(id);
        m_removed.insert(id);
        m_touched.insert(id);
    }

    ScaledSoundings m_sheet;
    Placement m_placement;
    std::unordered_set<SoundingId> m_removed;
    std::unordered_set<SoundingId> m_touched;
};

} // namespace

Selection selectSafely(const ScaledSoundings& sheet, const Progress& progress)
{
    Repairer repairer(sheet, selectByLabel(sheet, progress));
    TriangleTest test(sheet);
    while (true) {
        Selection selection = repairer.selection();
        const auto failures = test.run(selection, progress);
        if (failures.empty()) {
            return selection;
        }
        repairer.mend(failures);
    }
}

} // namespace leadline
