#include "saddle/simulation/conditions.hpp"

#include "saddle/simulation/names.hpp"

namespace saddle {

Conditions conditions_of(const Setting& setting) {
  // This stops compiling if Setting gains a member, which would then need an option.
  const auto& [game, sigma, horizon, tuning, noise, engine, arithmetic] = setting;
  return {sigma, horizon, tuning, noise, engine, arithmetic};
}

bool takes_option(const Learner& learner, std::string_view name) {
  return std::ranges::count(learner.options, name, &OptionSpec::name) > 0;
}

std::string learners_that(const std::function<bool(const Learner&)>& test) {
  std::string names;
  for (const Learner& learner : learners()) {
    if (test(learner)) names += (names.empty() ? "" : ", ") + learner.name;
  }
  return names;
}

const Options<Tuning>& tuning_options() {
  static const Options<Tuning> options = [] {
    Options<Tuning> all;
    for (const Learner& learner : learners()) {
      for (const Option<Tuning>* option : learner.options) {
        if (std::ranges::count(all, option->name, &OptionSpec::name) > 0) continue;
        const auto takes_it = [&](const Learner& each) { return takes_option(each, option->name); };
        all.emplace_back(*option).help = learners_that(takes_it) + ": " + option->help;
      }
    }
    return all;
  }();
  return options;
}

const Options<Conditions>& condition_options() {
  static const Options<Conditions> options =
      Options<Conditions>{
          {number_option("sigma", "S",
                         "The size of the noise: its subgaussian constant, or for gaussian its "
                         "standard deviation"),
           &Conditions::sigma},
          {whole_option("horizon", "T", "The number of rounds, up to 1e15", max_horizon),
           &Conditions::horizon},
          {choice_option(
               "noise", noise_names,
               "The law of the noise; default gaussian. bernoulli pays 0 or 1, and signs -1 or 1"),
           &Conditions::noise},
          {choice_option(
               "engine", {"batched", "rounds"},
               "Simulate many plays of a pair by one draw of their sum (default), or one by one"),
           &Conditions::engine},
          {choice_option(
               "arithmetic", {"double", "exact"},
               "Run in floating point (default), or in rationals if the learner moves both sides"),
           &Conditions::arithmetic}} +
      options_at(&Conditions::tuning, tuning_options());
  return options;
}

}  // namespace saddle
