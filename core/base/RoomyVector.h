#pragma once

#include <vector>

namespace leadline {

/// For a large array that is copied in order to be added to. A copy has room to grow without being copied again.
template <typename Item>
class RoomyVector : public std::vector<Item> {
public:
    using std::vector<Item>::vector;

    RoomyVector(const RoomyVector& other) : std::vector<Item>()
    {
        this->reserve(other.size() + other.size() / 8);
        this->assign(other.begin(), other.end());
    }
    RoomyVector(RoomyVector&&) noexcept = default;
    RoomyVector& operator=(const RoomyVector&) = default;
    RoomyVector& operator=(RoomyVector&&) noexcept = default;
    ~RoomyVector() = default;
};

} // namespace leadline
