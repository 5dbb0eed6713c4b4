#pragma once

#include <malloc.h>
#include <sys/mman.h>

#include <cstdlib>

namespace leadline {

/// For a program's main(). Each stage frees arrays as large as the next one needs; by default glibc returns
/// them to the system at once, and faulting them in again costs about a fifth of a compile.
inline void keepFreedMemory()
{
#ifdef __GLIBC__
    constexpr int bytes = 512 << 20;
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, bytes);
    // Huge pages take 512 times fewer faults. The heap keeps the advice, and only what is touched takes memory.
    constexpr std::size_t hugePage = 2 << 20;
    constexpr std::size_t advised = bytes - 8 * hugePage;
    if (void* heap = memalign(hugePage, advised)) {
        madvise(heap, advised, MADV_HUGEPAGE);
        free(heap);
    }
#endif
}

/// After work that took far more than what follows will. What one thread has freed is of no use to the others.
inline void returnFreedMemory()
{
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

} // namespace leadline
