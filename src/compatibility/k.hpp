// k is a parameter like any other, but released programs declare it by Traits::uses_k, and set and
// read it as Tuning::k. All else goes through these three.
#pragma once

#include "saddle/simulation/setting.hpp"

namespace saddle {

// The values that were given.
inline Parameters parameters_in(const Tuning& tuning) {
  Parameters given = tuning.parameters;
  if (tuning.k) given.insert_or_assign("k", *tuning.k);
  return given;
}

inline void set_parameter(Tuning& tuning, const std::string& name, const Expression& value) {
  tuning.parameters.insert_or_assign(name, value);
  if (name != "k") return;
  tuning.k.reset();
  const std::optional<Rational>& k = value.number();
  if (!k || denominator(*k) != 1 || *k < 1 || *k > max_horizon) return;
  tuning.k = numerator(*k).convert_to<Count>();
  tuning.parameters.erase(name);
}

inline std::vector<ParameterSpec> parameters_of(const Learner& learner) {
  static const ParameterSpec k{
      .name = "k",
      .default_value = Expression([](const Setting& at) { return exploration_length(at); }),
      .lower = {{1}},
      .is_whole = true};
  std::vector<ParameterSpec> declared = learner.parameters;
  if (learner.traits.uses_k) declared.push_back(k);
  return declared;
}

}  // namespace saddle
