// Encloses a point at which a function changes sign.
#pragma once

#include <functional>

#include "saddle/language/arithmetic.hpp"

namespace saddle::language {

// Encloses the function's values on x. `is_end` says that the search cannot go on without them.
using Probe = std::function<Interval(const Interval& x, bool is_end)>;

// As closely as the working precision allows, or exactly if it finds an exact zero. The ends may
// come in either order. Throws Fault unless the function is 0 at one, or has opposite signs at
// them.
Interval sign_change(const Interval& from, const Interval& to, const Probe& function);

}  // namespace saddle::language
