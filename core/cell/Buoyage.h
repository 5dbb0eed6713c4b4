#pragma once

#include <array>
#include <cstdint>

namespace leadline {

/// The system that buoys and beacons follow. A survey does not tell it.
enum class Buoyage : std::uint8_t { Unknown, IalaA, IalaB, NoSystem };

/// In profiles and on the command line, in the order of the values.
inline constexpr std::array buoyageKeys{"unknown", "iala-a", "iala-b", "none"};

} // namespace leadline
