// The paper's appeal to symmetry, which is sound only if its algorithms treat both players alike.
#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "saddle/game/random_game.hpp"
#include "saddle/simulation/simulator.hpp"
#include "saddle/theory/papers/yilmaz-2025/tests.hpp"

namespace saddle {
namespace {

Pair transposed(Pair pair) { return {pair.column, pair.row}; }

Game with_players_swapped(const Game& game) {
  return Game(tabulate({game.pairs().columns, game.pairs().rows},
                       [&](Pair pair) { return -game.payoffs()[transposed(pair)]; }));
}

// Plays A, or −Aᵀ with the opposite noise. Each pair has a stream of its own, so the order in which
// a learner visits them changes no payoff.
class CoupledBandit : public Bandit {
 public:
  CoupledBandit(const Setting& setting, Seed seed, bool is_swapped)
      : Bandit(setting.game.pairs(), setting.horizon, 1),
        game_(setting.game),
        seed_(seed),
        is_swapped_(is_swapped) {}

 private:
  double draw(Pair pair, Count times) override {
    const Pair own = is_swapped_ ? transposed(pair) : pair;
    Random stream(derive_seed(derive_seed(seed_, "row", own.row), "column", own.column),
                  plays()[pair]);
    const auto count = static_cast<double>(times);
    return count * to_double(game_.payoffs()[pair]) +
           (is_swapped_ ? -1 : 1) * std::sqrt(count) * stream.normal();
  }

  const Game& game_;
  Seed seed_;
  bool is_swapped_;
};

// A pass that the horizon cuts short favours the first rows, by one play.
bool treats_players_alike(const Learner& learner, Setting setting, Seed seed) {
  const auto plays = [&](bool is_swapped) {
    CoupledBandit bandit(setting, seed, is_swapped);
    Simulator(learner, setting).policy().play(bandit);
    return bandit.plays();
  };
  const Matrix<Count> plain = plays(false);
  setting.game = with_players_swapped(setting.game);
  const Matrix<Count> swapped = plays(true);
  bool agrees = true;
  for (const Pair pair : plain.pairs())
    agrees &= std::abs(plain[pair] - swapped[transposed(pair)]) <= 1;
  return agrees;
}

Finding test_symmetry(Seed seed) {
  constexpr Count games = 100;
  const Bound first = theorem1();
  Finding finding;
  Count opposite = 0;
  Count control_fails = 0;
  for (Count index = 0; index < games; ++index) {
    Random random(derive_seed(seed, "symmetry"), index);
    const Shape shape{2 + random.index(3), 1 + random.index(4)};
    const Setting setting{random_game(shape, 1, random), 1, 10'000, {.k = 5}};
    const Seed streams = random();
    for (const Learner* learner : {&etc(), &ae(), &nue()}) {
      finding.add(treats_players_alike(*learner, setting, streams),
                  [&] { return learner->name + " on " + inline_text(setting.game); });
    }
    control_fails += treats_players_alike(optimistic(), setting, streams) ? 0 : 1;
    Setting swapped = setting;
    swapped.game = with_players_swapped(setting.game);
    const Interval sum = first.formula(setting) + first.formula(swapped);
    opposite += sum.lower() <= 0 && 0 <= sum.upper() ? 1 : 0;
  }
  finding.remarks = {
      fmt::format("The test can fail: optimistic, which lets the row player choose first, failed "
                  "it on {} of the {} games.",
                  control_fails, games),
      fmt::format("Theorem 1's bound changes sign along with the regret, as it did on {} of the "
                  "games. So it could hold on both A and −Aᵀ only with equality.",
                  opposite)};
  return finding;
}

}  // namespace

CodedTests symmetry_tests() { return {{"symmetry", test_symmetry}}; }

}  // namespace saddle
