// The word for each choice, as it is typed and printed. The first of each list is the default.
#pragma once

#include <array>
#include <string_view>

#include "saddle/game/regret.hpp"
#include "saddle/simulation/setting.hpp"

namespace saddle {

template <class... Words>
constexpr auto word_list(Words... words) {
  return std::array{std::string_view(words)...};
}

// In the order of the enumerators.
constexpr auto names(Noise /*kind*/) {
  return word_list("gaussian", "rademacher", "bernoulli", "none");
}
constexpr auto names(Engine /*kind*/) { return word_list("batched", "rounds"); }
constexpr auto names(Arithmetic /*kind*/) { return word_list("double", "exact"); }
constexpr auto names(Sampling /*kind*/) { return word_list("cumulative", "fresh"); }
constexpr auto names(Rivals /*kind*/) { return word_list("all", "candidates"); }
constexpr auto names(Regret /*kind*/) { return word_list("nash", "gap", "absolute", "external"); }

template <class Choice>
constexpr std::string_view name_of(Choice choice) {
  return names(choice).at(static_cast<std::size_t>(choice));
}

}  // namespace saddle
