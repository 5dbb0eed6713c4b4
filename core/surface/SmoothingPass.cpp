#include "core/surface/SmoothingPass.h"

// Highway compiles this file once for each instruction set, by including it again.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/surface/SmoothingPass.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace leadline::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// The values at some indices. On x86, loading them one by one is up to three times as fast as its gather instruction.
template <typename Tag>
HWY_INLINE hn::Vec<Tag> valuesAt(Tag doubles, const double* HWY_RESTRICT values, const std::int32_t* indices)
{
#if HWY_ARCH_X86 && HWY_TARGET != HWY_SCALAR
    constexpr std::size_t count = hn::MaxLanes(Tag());
    if constexpr (count == 1) {
        return hn::LoadU(doubles, values + *indices);
    } else if constexpr (count == 2) {
        return hn::InterleaveLower(doubles, hn::Set(doubles, values[indices[0]]), hn::Set(doubles, values[indices[1]]));
    } else {
        const hn::Half<Tag> half;
        return hn::Combine(doubles, valuesAt(half, values, indices + count / 2), valuesAt(half, values, indices));
    }
#else
    const hn::Rebind<std::int32_t, Tag> narrow;
    const hn::Rebind<std::int64_t, Tag> wide;
    return hn::GatherIndex(doubles, values, hn::PromoteTo(wide, hn::LoadU(narrow, indices)));
#endif
}

void smoothSlices(const SmoothingKernel::Block& block, std::size_t firstRow, const double* HWY_RESTRICT before,
                  double* HWY_RESTRICT after)
{
    constexpr std::size_t lanes = SmoothingKernel::lanes;
    const hn::CappedTag<double, lanes> doubles;
    const hn::Rebind<float, decltype(doubles)> floats;

    const std::int32_t* neighbours = block.neighbours.data();
    const float* weights = block.weights.data();
    std::size_t slice = 0;
    for (const std::size_t width : block.sliceWidths) {
        for (std::size_t lane = 0; lane < lanes; lane += hn::Lanes(doubles)) {
            const std::size_t row = slice + lane;
            const auto own = hn::LoadU(doubles, before + firstRow + row);
            auto change = block.slack.empty() ? hn::Zero(doubles) : hn::LoadU(doubles, &block.slack[row]);
            for (std::size_t at = lane; at < width * lanes; at += lanes) {
                const auto other = valuesAt(doubles, before, neighbours + at);
                const auto weight = hn::PromoteTo(doubles, hn::LoadU(floats, weights + at));
                change = hn::Add(change, hn::Mul(weight, hn::Sub(other, own)));
            }
            auto lifted = hn::Add(own, change);
            if (!block.ceilings.empty()) {
                lifted = hn::Max(lifted, hn::LoadU(doubles, &block.ceilings[row]));
            }
            hn::StoreU(hn::Min(own, lifted), doubles, after + firstRow + row);
        }
        neighbours += width * lanes;
        weights += width * lanes;
        slice += lanes;
    }
}

} // namespace leadline::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace leadline {

HWY_EXPORT(smoothSlices);

void smoothBlock(const SmoothingKernel::Block& block, std::size_t firstRow, const double* before, double* after)
{
    HWY_DYNAMIC_DISPATCH(smoothSlices)(block, firstRow, before, after);
}

} // namespace leadline
#endif
