// Writes what the C++ learners play, or what the C++ bounds come to, as statements for Coq to check
// against its own definitions: `saddle_cases plays` or `saddle_cases values`.
#include <array>
#include <cstdio>
#include <exception>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "saddle/learners/schedule.hpp"
#include "saddle/theory/bounds/bound.hpp"

namespace saddle {
namespace {

// From no phase at all to five, and on both sides of the thresholds e and 16e.
constexpr std::array<Count, 10> horizons{1, 2, 3, 11, 43, 44, 100, 200, 400, 1000};

using Cycles = Matrix<std::vector<int>>;

// Each pair repeats its cycle of payoffs.
class CyclingBandit : public ExactBandit {
 public:
  CyclingBandit(const Cycles& cycles, Count horizon, const Rational& sigma, Observer observer)
      : ExactBandit(cycles.pairs(), horizon, sigma, std::move(observer)), cycles_(cycles) {}

 private:
  Rational draw(Pair pair, Count times) override {
    const std::vector<int>& cycle = cycles_[pair];
    Count sum = 0;
    for (Count play = 0; play < times; ++play) sum += cycle[(plays()[pair] + play) % cycle.size()];
    return sum;
  }

  const Cycles& cycles_;
};

// Few different payoffs, and sometimes no noise, so that estimates often tie. Many of the games
// have no saddle point, or several.
Cycles draw_cycles(Shape shape, Random& random) {
  const std::size_t entries = 2 + random.index(5);
  const std::size_t noises = 1 + random.index(4);
  return tabulate(shape, [&](Pair) {
    const std::size_t entry = random.index(entries);
    std::vector<int> cycle(noises == 1 ? 1 : 5 + random.index(7));
    for (int& payoff : cycle) payoff = static_cast<int>(entry + random.index(noises)) - 3;
    return cycle;
  });
}

// The row-major position of the pair played in each round.
std::vector<std::size_t> history_of(const Policy& policy, const Cycles& cycles, Count horizon,
                                    const Rational& sigma) {
  std::vector<std::size_t> history;
  Matrix<Count> before(cycles.pairs());
  const auto note = [&](const Matrix<Count>& plays) {
    for (const Pair pair : plays.pairs()) {
      if (plays[pair] != before[pair]) history.push_back(pair.row * plays.columns() + pair.column);
    }
    before = plays;
  };
  CyclingBandit bandit(cycles, horizon, sigma, {.period = 1, .on_period = note});
  policy.play_exactly(bandit);
  return history;
}

std::string coq_list(const auto& items) { return fmt::format("[{}]", fmt::join(items, "; ")); }

std::string coq_number(const Rational& number) {
  return fmt::format("({} # {})%Q", numerator(number).str(), denominator(number).str());
}

std::string twelve_places(const Interval& number) {
  return coq_number(Rational(round_down(number.middle() * power_of_ten(12))) / power_of_ten(12));
}

// Both files start with these, in units of σ.
void write_tunings() {
  for (const Count horizon : horizons) {
    std::vector<std::string> widths;
    for (Count plays = 1; plays <= horizon; plays += (plays + 3) / 4) {
      const Interval width = sqrt(2 * ln(Interval(horizon)) / plays);
      widths.push_back(fmt::format("({}, {})", plays, twelve_places(width)));
    }
    std::vector<std::string> phases;
    for (const Phase& phase : ae_schedule(horizon)) {
      phases.push_back(fmt::format("({}, {})", phase.plays(), twelve_places(phase.tolerance())));
    }
    fmt::print("Definition widths_{} : list (nat * Q) := {}.\n", horizon, coq_list(widths));
    fmt::print("Definition schedule_{} : list (nat * Q) := {}.\n", horizon, coq_list(phases));
  }
}

void write_run(const Learner& learner, int index) {
  Random random(derive_seed(default_seed, learner.name, index));
  const Shape shape{1 + random.index(4), 1 + random.index(4)};
  const Count horizon = horizons[index % horizons.size()];
  const Rational sigma = Rational(1 << random.index(5)) / 4;
  const Count k = 1 + static_cast<Count>(random.index(6));
  const Cycles cycles = draw_cycles(shape, random);

  std::string name = learner.name;
  std::string tuning = fmt::to_string(k);
  if (name == "optimistic") {
    tuning = fmt::format("(widths_for {} widths_{})", coq_number(sigma), horizon);
  } else if (name == "ae-repaired") {
    name = "ae_repaired";
    tuning = fmt::format("(schedule_for {} schedule_{})", coq_number(sigma), horizon);
  }
  std::vector<std::string> payoffs;
  for (const auto& cycle : cycles) payoffs.push_back(coq_list(cycle));
  const Policy policy = learner.prepare({shape, horizon, {.k = k}});
  fmt::print("Example {0}_{1} : same_plays {3} ({0} {2} {3} {4} (cycles {3} {5}%Z) {6}) {7}.\n",
             name, index, shape.rows, shape.columns, horizon, coq_list(payoffs), tuning,
             coq_list(history_of(policy, cycles, horizon, sigma)));
  fmt::print("Proof. compare_plays. Qed.\n");
}

void write_plays() {
  fmt::print("From Saddle Require Import Plays.\nOpen Scope nat_scope.\n");
  write_tunings();
  for (int index = 0; index < 200; ++index) {
    write_run(etc(), index);
    write_run(optimistic(), index);
  }
  // Few runs end with a close choice among several candidates.
  for (int index = 0; index < 800; ++index) write_run(ae_repaired(), index);
}

std::vector<Setting> bound_settings() {
  const auto setting = [](const Matrix<int>& tenths, const Rational& sigma, Count horizon,
                          Count k) {
    const Game game(tabulate(tenths.pairs(), [&](Pair at) { return Rational(tenths[at]) / 10; }));
    return Setting{game, sigma, horizon, {.k = k}};
  };
  return {
      setting({{0, 5}, {-5, -2}}, 1, 1000, 50),                 // a resolution equal to Δ̂₃
      setting({{0, 1}, {-1, -100}}, Rational(1) / 2, 1000, 7),  // some pairs never resolved
      setting({{0, 0}, {-10, 10}}, 1, 400, 20),                 // a tie in the saddle point's row
      setting({{30, -5, -10}, {20, 10, 0}}, Rational(1) / 4, 200, 1),
      setting({{-30}, {5}, {2}}, Rational(1) / 10, 100, 3),
      setting({{0}, {10}}, 2, 2, 1),  // no phase
  };
}

void write_values() {
  fmt::print("From Saddle Require Import Values.\nOpen Scope nat_scope.\n");
  write_tunings();
  for (const Count horizon : horizons) {
    fmt::print("Lemma widths_{0}_ok : widths_are {0} widths_{0}.\n", horizon);
    fmt::print("Proof. compare_widths. Qed.\n");
    fmt::print("Lemma schedule_{0}_ok : schedule_is {0} schedule_{0}.\n", horizon);
    fmt::print("Proof. compare_schedule. Qed.\n");
  }
  int index = 0;
  for (const Setting& setting : bound_settings()) {
    const Game& game = setting.game;
    std::vector<std::string> entries;
    for (const Rational& entry : game.payoffs()) entries.push_back(coq_number(entry));
    const std::string arguments =
        fmt::format("{0} {1} {2} (game {1} {3}) ({4}, {5}) (Q2R {6})", game.pairs().rows,
                    game.pairs().columns, setting.horizon, coq_list(entries),
                    game.safest_pair().row, game.safest_pair().column, coq_number(setting.sigma));
    const auto write = [&](const Bound& bound, std::string_view name, const std::string& k) {
      require_assumptions(bound, setting);
      fmt::print("Example {0}_{1} : near ({0} {2} {3}) {4} 1e-7.\n", name, index, arguments, k,
                 twelve_places(bound.formula(setting)));
      fmt::print("Proof. compare_bound schedule_{}_ok. Qed.\n", setting.horizon);
    };
    const std::string k = fmt::to_string(exploration_length(setting));
    write(theorem1(), "theorem1_bound", k);
    write(etc_repaired(), "etc_bound", k);
    write(optimistic_bound(), "optimistic_bound", "");
    write(ae_repaired_bound(), "ae_bound", "");
    ++index;
  }
}

}  // namespace
}  // namespace saddle

int main(int count, char** arguments) try {
  const std::string_view part = count == 2 ? arguments[1] : "";
  if (part != "plays" && part != "values") {
    fmt::print(stderr, "usage: saddle_cases plays|values\n");
    return 2;
  }
  part == "plays" ? saddle::write_plays() : saddle::write_values();
} catch (const std::exception& error) {
  std::fprintf(stderr, "saddle_cases: %s\n", error.what());
  return 1;
}
