// Random settings designed to break bounds. Games with normal entries have all their gaps near σ,
// and so miss most faults. These games have ties, equal gaps, and gaps of several scales.
#pragma once

#include "saddle/theory/search/numbers.hpp"
#include "saddle/theory/search/region.hpp"

namespace saddle {

// A setting of the region that meets the bound's assumptions. Throws InputError if it finds none.
// `trials` is raised by the number of settings that it looked at. It gives up after so many
// entries, so that a refusal takes about a second for a large game too.
Setting draw_setting(const Region& region, Random& random, Count& trials,
                     Count most_entries = 400'000);
Setting draw_setting(const Statement& statement, const SearchSpace& space, Random& random);

}  // namespace saddle
