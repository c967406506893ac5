// The word for each choice, as it is typed and printed.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "saddle/game/regret_table.hpp"
#include "saddle/simulation/setting.hpp"

namespace saddle {

template <class... Words>
constexpr auto word_list(Words... words) {
  return std::array{std::string_view(words)...};
}

// In the order of the enumerators.
inline const std::vector<std::string> noise_names{"gaussian", "rademacher", "bernoulli", "none",
                                                  "signs"};

inline std::string_view name_of(Noise noise) {
  return noise_names.at(static_cast<std::size_t>(noise));
}
inline std::string_view name_of(Regret regret) { return definition_of(regret).name; }

}  // namespace saddle
