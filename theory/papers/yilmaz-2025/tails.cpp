// The tail bounds of Appendix B.
#include <fmt/format.h>

#include "saddle/game/random_game.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/simulation/names.hpp"
#include "saddle/simulation/simulator.hpp"
#include "saddle/theory/evidence/sequential.hpp"
#include "saddle/theory/papers/yilmaz-2025/tests.hpp"

namespace saddle {
namespace {

std::vector<Rational> binomial_law(Count trials, const Rational& chance) {
  std::vector<Rational> law{1};
  for (Count trial = 0; trial < trials; ++trial) {
    law.emplace_back(0);
    for (std::size_t heads = law.size() - 1; heads > 0; --heads) {
      law[heads] = law[heads] * (1 - chance) + law[heads - 1] * chance;
    }
    law[0] *= 1 - chance;
  }
  return law;
}

// At σ = 1/2, the chance that two means of k payoffs differ by `excess` more than they should.
// Rademacher noise is then a fair coin; the Bernoulli coins are biased in opposite ways.
Interval difference_tail(Noise noise, Count k, const Rational& excess) {
  if (noise == Noise::none) return excess <= 0 ? 1 : 0;
  if (noise == Noise::gaussian) return normal_cdf(-excess * sqrt(Interval(2 * k)));
  const Rational first = noise == Noise::rademacher ? Rational(1) / 2 : Rational(3) / 10;
  const Rational second = noise == Noise::rademacher ? Rational(1) / 2 : Rational(4) / 5;
  const std::vector<Rational> first_law = binomial_law(k, first);
  const std::vector<Rational> second_law = binomial_law(k, second);
  Rational tail = 0;
  for (Count a = 0; a <= k; ++a) {
    for (Count b = 0; b <= k; ++b) {
      if (a - b >= k * (first - second + excess)) tail += first_law[a] * second_law[b];
    }
  }
  return tail;
}

Finding test_subgaussian(Seed /*seed*/) {
  Finding finding;
  for (const Noise noise : {Noise::gaussian, Noise::rademacher, Noise::bernoulli, Noise::none}) {
    for (const Count k : {1, 2, 3, 5, 10, 30}) {
      for (Rational excess = 0; excess <= Rational(3) / 2; excess += Rational(1) / 10) {
        Check result = compare_formulas([&] { return difference_tail(noise, k, excess); },
                                        [&] { return exp(Interval(-k * excess * excess)); });
        result.is_vacuous = excess == 0;  // the bound is then 1
        finding.add(result, [&] {
          return Witness{
              fmt::format("{} noise, k = {}, ε = {}", name_of(noise), k, exact_text(excess))};
        });
      }
    }
  }
  return finding;
}

Finding test_misidentification(Seed seed) {
  Finding finding;
  for (Count index = 0; index < 120; ++index) {
    Random random(derive_seed(seed, "misidentification"), index);
    const Shape shape{2 + random.index(2), 1 + random.index(3)};
    const Noise noise = index % 2 == 0 ? Noise::gaussian : Noise::rademacher;
    const World<double> world{random_payoffs(shape, random), 1, noise};
    const Game game(tabulate(shape, [&](Pair pair) { return Rational(world.means[pair]); }));
    const Count k = Count{1} << random.index(6);
    for (const Pair pair : shape) {
      if (game.gap(pair) == 0) continue;
      const Seed streams = random();
      const Sampled mistaken = chance_of([&](Count run) {
        SimulatedBandit bandit(world, k * game.size());
        bandit.restart(Random(streams, run)).explore(Matrix<Count>(shape, k));
        return Extremes(bandit.estimates()).is_saddle_point(pair);
      });
      const Check result = sample_until_decided(
          mistaken, [&] { return exp(Interval(-k * game.gap(pair) * game.gap(pair) / 16)); },
          {.runs = 1 << 14});
      finding.add(result, [&] {
        return Witness{fmt::format("{} of {}, k = {}", game.pair_name(pair), inline_text(game), k)};
      });
    }
  }
  return finding;
}

}  // namespace

CodedTests tail_tests() {
  return {{"subgaussian", test_subgaussian}, {"misidentification", test_misidentification}};
}

}  // namespace saddle
