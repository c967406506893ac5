#include "saddle/simulation/rounding.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "saddle/learners/candidates.hpp"

namespace saddle {
namespace {

// This leaves room for a sum of 10¹⁵ payoffs.
bool is_too_large(const Rational& number) { return std::abs(to_double(number)) > 1e280; }

bool is_held_finely(const Rational& mean, const Rational& sigma, Count horizon) {
  return std::abs(to_double(mean / sigma)) * std::sqrt(static_cast<double>(horizon)) <= 0x1p40;
}

// Whether they hold every estimate to within 2⁻¹² of the least standard error, σ/√T.
bool doubles_suffice(const World<Rational>& world, Count horizon) {
  const auto [least, greatest] = std::ranges::minmax(world.means);
  const Rational largest = std::max(-least, greatest);
  return !is_too_large(world.sigma) && !is_too_large(1 / world.sigma) && !is_too_large(largest) &&
         is_held_finely(largest, world.sigma, horizon);
}

void require_doubles_to_serve(const World<Rational>& world, const Game& game, Count horizon) {
  if (is_too_large(world.sigma) || is_too_large(1 / world.sigma)) {
    throw InputError("sigma is beyond the range of double arithmetic; rescale the game");
  }
  for (const Pair pair : game.pairs()) {
    if (!is_too_large(world.means[pair])) continue;
    throw InputError(fmt::format("entry {} is too large for double arithmetic; rescale the game",
                                 game.pair_name(pair)));
  }
  // Gaussian noise hides what rounding loses, unless the entries dwarf it. Coins are whole.
  const bool is_smooth = world.noise == Noise::gaussian;
  if (detail::tails_payoff(world.noise) || (is_smooth && doubles_suffice(world, horizon))) return;

  std::vector<Pair> pairs = every_pair(game.pairs());
  std::ranges::stable_sort(pairs, {},
                           [&](Pair pair) -> const Rational& { return world.means[pair]; });
  const auto merged = std::ranges::adjacent_find(pairs, [&](Pair lesser, Pair greater) {
    const Rational& mean = world.means[lesser];
    const Rational size = abs(mean) + (world.noise == Noise::rademacher ? world.sigma : 0);
    const Rational difference = world.means[greater] - mean;
    return difference != 0 && difference * (Integer(1) << 50) < size &&
           !(is_smooth && is_held_finely(mean, world.sigma, horizon));
  });
  if (merged == pairs.end()) return;
  throw InputError(
      fmt::format("the payoffs of {} and {} differ by less than a double can show, and this "
                  "learner has no exact "
                  "arithmetic; shift the game, or make the two equal",
                  game.pair_name(merged[0]), game.pair_name(merged[1])));
}

// On a finer lattice, or with more pairs, detecting near ties costs more than rationals do.
bool has_cheap_tie_detection(const Lattice& lattice) {
  return lattice.reach < 0x1p40 && lattice.bases.size() <= 10'000;
}

}  // namespace

std::optional<RoundedWorld> rounded_world(const World<Rational>& world, const Policy& policy,
                                          const Setting& setting) {
  if (setting.arithmetic == Arithmetic::exact) return std::nullopt;
  std::optional<Lattice> lattice;
  if (setting.noise != Noise::gaussian) lattice.emplace(world);
  if (!has_exact_form(policy)) {
    require_doubles_to_serve(world, setting.game, setting.horizon);
  } else if (!doubles_suffice(world, setting.horizon) ||
             (lattice && !(policy.shortcuts.notes_margins && has_cheap_tie_detection(*lattice)))) {
    return std::nullopt;
  }
  const auto mean = [&](Pair pair) { return to_double(world.means[pair]); };
  return RoundedWorld{
      {tabulate(world.means.pairs(), mean), to_double(world.sigma), world.noise, world.coins},
      std::move(lattice)};
}

}  // namespace saddle
