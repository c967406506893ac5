#pragma once

#include <functional>

#include "saddle/theory/search/search.hpp"

namespace saddle {

// Simplifies a setting for as long as it stays in the space, meets the bound's assumptions and
// satisfies `fails`: fewer rows and columns, σ = 1, a smaller horizon and k, shorter entries.
Setting shrink(const Bound& bound, const SearchSpace& space, Setting setting,
               const std::function<bool(const Setting&)>& fails);

}  // namespace saddle
