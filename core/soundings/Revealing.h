#pragma once

#include "core/isobaths/ChartedWater.h"
#include "core/soundings/FigureSetter.h"
#include "core/soundings/ShoalWatch.h"
#include "core/soundings/Vouching.h"

#include <set>

namespace leadline {

/// Adds supporting figures, one at a time and for the shoalest sounding first, until no shoal is hidden. Each changes
/// only the triangles round it, so it is only through those that one choice bears on another.
class Revealer {
public:
    /// @param watch Over the figures that the setter has now.
    /// @param recall Its keys need not stand for the soundings, their spacing, the symbols or the labels.
    Revealer(FigureSetter& setter, ShoalWatch watch, const ChartedWater& water, const Recall& recall);

    /// May be called again after the setter has made other changes.
    void revealShoals(const Progress& progress);

private:
    /// The shoalest hidden sounding of a doubt, as far as is known, and that doubt.
    using Task = std::tuple<double, SoundingId, std::size_t>;

    void followChanges();
    void enqueue(std::size_t doubt);
    std::optional<SoundingId> shoalestHiddenOf(const ShoalWatch::Suspects& suspects);
    SoundingId witnessFor(SoundingId hidden) const;
    double easeOfPlacing(SoundingId id) const;
    SoundingId chooseWitness(SoundingId hidden) const;

    FigureSetter& m_setter;
    const ScaledSoundings& m_sheet;
    ShoalWatch m_watch;
    const ChartedWater& m_water;
    Recall m_triangles;
    Recall m_witnesses;
    std::priority_queue<Task, std::vector<Task>, std::greater<>> m_tasks;
    std::size_t m_changesFollowed;
    std::size_t m_doubtsSeen = 0;
    /// For each figure, the doubts that must be taken up again if it goes.
    std::unordered_map<SoundingId, std::vector<std::size_t>> m_answered;
    /// The figures that have spoken for soundings of the doubt in hand.
    std::vector<Voucher> m_vouchers;
    std::vector<SoundingId> m_voucherIds;
    /// A witness may be put out later. Then the sounding gets a figure of its own, so that the repair ends.
    std::set<SoundingId> m_witnessed;
};

} // namespace leadline
