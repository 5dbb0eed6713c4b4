#pragma once

#include "core/base/Geometry.h"

#include <bit>
#include <concepts>
#include <cstdint>
#include <string_view>

namespace leadline {

/// Stands for the inputs of a piece of work, in the order they were added. It is never stored in a file.
class Fingerprint {
public:
    template <typename... Parts>
    static Fingerprint of(const Parts&... parts)
    {
        Fingerprint print;
        (print.add(parts), ...);
        return print;
    }

    Fingerprint& add(std::integral auto value) { return mix(static_cast<std::uint64_t>(value)); }
    Fingerprint& add(double value) { return mix(std::bit_cast<std::uint64_t>(value)); }
    Fingerprint& add(Point point) { return add(point.x).add(point.y); }
    Fingerprint& add(Fingerprint other) { return mix(other.m_state); }
    Fingerprint& add(std::span<const Point> points) { return addBytes(std::as_bytes(points)); }
    Fingerprint& add(std::string_view text) { return addBytes(std::as_bytes(std::span(text))); }
    Fingerprint& add(const Polygon& polygon);
    Fingerprint& add(const Polygons& polygons);
    Fingerprint& addBytes(std::span<const std::byte> bytes);
    /// Adds a member of a set, so the order does not count.
    void include(Fingerprint member) { m_state += member.m_state; }

    std::uint64_t value() const { return m_state; }
    friend bool operator==(Fingerprint, Fingerprint) = default;

private:
    Fingerprint& mix(std::uint64_t value)
    {
        m_state = (m_state ^ value) * 0x9e3779b97f4a7c15U + 0x5851f42d4c957f2dU;
        m_state = (m_state ^ m_state >> 32U) * 0xd6e8feb86659fd93U;
        m_state ^= m_state >> 29U;
        return *this;
    }

    std::uint64_t m_state = 1;
};

class SegmentIndex;

/// Stands for all that can be known inside a box of the ground that the rings enclose.
Fingerprint fingerprintOfGround(const SegmentIndex& rings, const Box& box);

} // namespace leadline
