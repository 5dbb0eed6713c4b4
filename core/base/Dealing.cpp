#include "core/base/Dealing.h"

namespace leadline {

void faultIn(void* memory, std::size_t bytes)
{
    constexpr std::size_t page = 4096;
    constexpr std::size_t hugePage = 2 << 20;
    if (bytes > hugePage) {
        forEachIndex(
            bytes / page, [&](std::size_t i) { static_cast<volatile char*>(memory)[i * page] = 0; }, hugePage / page);
    }
}

} // namespace leadline
