// Statements about probabilities.
#include <algorithm>

#include <fmt/format.h>

#include "saddle/game/random_game.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/simulation/names.hpp"
#include "saddle/simulation/simulator.hpp"
#include "saddle/theory/bounds/formulas.hpp"
#include "saddle/theory/claims/cases.hpp"
#include "saddle/theory/claims/lists.hpp"
#include "saddle/theory/claims/phases.hpp"
#include "saddle/theory/evidence/describe.hpp"
#include "saddle/theory/evidence/sequential.hpp"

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
        const Check result = compare_formulas([&] { return difference_tail(noise, k, excess); },
                                              [&] { return exp(Interval(-k * excess * excess)); });
        finding.add(result.verdict, result.evidence, [&] {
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
      const Quantity mistaken = chance_of([&](Count run) {
        SimulatedBandit bandit(world, k * game.size());
        bandit.restart(Random(streams, run)).explore(Matrix<Count>(shape, k));
        return Extremes(bandit.estimates()).is_saddle_point(pair);
      });
      const Check result = sample_until_decided(
          mistaken, [&] { return misidentification_bound(game.gap(pair), 1, k); },
          {.runs = 1 << 14});
      finding.add(result.verdict, result.evidence, [&] {
        return Witness{fmt::format("{} of {}, k = {}", game.pair_name(pair), inline_text(game), k)};
      });
    }
  }
  return finding;
}

bool outlives(const Trace& trace, Pair pair, int phase) {
  const std::size_t phases = std::min<std::size_t>(phase + 1, trace.phases.size());
  return std::ranges::none_of(std::span(trace.phases).first(phases),
                              [&](const PhaseRecord& record) {
                                return std::ranges::count(record.drops, pair, &Drop::pair) > 0;
                              });
}

Finding test_keep_probability(Seed seed) {
  const Setting setting = setting_of(near_tie_game, "1", "1e8");
  const Simulator simulator(ae(), setting);
  Finding finding;
  for (const Pair pair : setting.game.pairs()) {
    const auto phase = deciding_phase({setting.game.gap(pair), setting.sigma, setting.horizon});
    if (!phase) continue;
    const Rational bound = 16 / (phase->gap_guess() * phase->gap_guess() * setting.horizon);
    const Check result =
        sample_once(chance_of([&](Count run) {
                      return outlives(simulator.trace(seed, run), pair, phase->index());
                    }),
                    {.runs = 4096});
    finding.add(verdict_of(result.regret, bound), result.evidence, [&] {
      return Witness{fmt::format(
          "pair {} of {} outlives phase {} with probability in {} ({} of {} runs), against {}",
          setting.game.pair_name(pair), setting_text(setting), phase->index(),
          interval_text(result.regret, 2), rounded_text(result.sample->mean, 2), result.runs,
          rounded_text(bound, 2))};
    });
  }
  return finding;
}

}  // namespace

std::vector<Claim> tail_claims() {
  return {
      {"subgaussian", Group::steps, "Lemmas 5 and 6, Appendix A",
       "The difference of two means of k payoffs exceeds its expectation by ε with probability at "
       "most exp(−kε²/4σ²).",
       "The exact tail under each noise law, at σ = 1/2, for k up to 30 and ε up to 3σ.", "",
       test_subgaussian},
      {"misidentification", Group::steps, "Appendix B",
       "After k plays of each pair, a pair is a saddle point of the estimates with probability at "
       "most exp(−kΔ²/16σ²).",
       "A confidence interval on that probability, for each wrong pair of random games up to 3×3, "
       "under Gaussian and Rademacher noise.",
       "", test_misidentification},
      {"keep-probability", Group::steps, "Appendix C, Case 1",
       "A pair outlives its deciding phase with probability at most 16σ²/(Δ̂²T).",
       "A confidence interval on that probability, for each pair of one game.",
       "The step assumes that the rival has been played k_t times too, but a rival that was "
       "dropped keeps its early estimate. This is the fatal step of Theorems 2 to 5.",
       test_keep_probability},
  };
}

}  // namespace saddle
