// A setting without its game, and the options that give one.
#pragma once

#include "saddle/learners/built_in.hpp"
#include "saddle/simulation/setting.hpp"

namespace saddle {

// σ and the horizon may be left open, for a search to draw or a table to vary.
struct Conditions {
  std::optional<Rational> sigma = {};
  std::optional<Count> horizon = {};
  Tuning tuning = {};
  Noise noise = Noise::gaussian;
  Engine engine = Engine::batched;
  Arithmetic arithmetic = Arithmetic::floating;

  Setting on(Game game) const {
    return {std::move(game), sigma.value(), horizon.value(), tuning, noise, engine, arithmetic};
  }
};

Conditions conditions_of(const Setting& setting);

// Those of the built-in learners, each once.
const Options<Tuning>& tuning_options();
// With those, and for every other member.
const Options<Conditions>& condition_options();

bool takes_option(const Learner& learner, std::string_view name);
// `ae, nue`: the built-in learners of which this is true.
std::string learners_that(const std::function<bool(const Learner&)>& test);

}  // namespace saddle
