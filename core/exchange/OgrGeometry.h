#pragma once

// Kept for programs that include it by this name.
#include "core/io/OgrGeometry.h"
