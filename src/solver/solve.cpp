#include "saddle/solver/solve.hpp"

#include <algorithm>
#include <numeric>
#include <optional>
#include <stdexcept>
#include <string>

#include <fmt/format.h>

#include "saddle/numeric/interrupt.hpp"
#include "saddle/solver/glpk.hpp"
#include "saddle/solver/linear_system.hpp"
#include "saddle/solver/pivoting.hpp"

namespace saddle {
namespace {

constexpr std::string_view solving_exactly = "solving for their probabilities exactly";

// The basic solution of this basis, or nothing if it is not optimal. A + shift must be positive.
std::optional<Solution> certified(const Game& game, const Rational& shift, const Basis& basis) {
  if (basis.rows.empty() || basis.rows.size() != basis.columns.size()) return std::nullopt;
  const Shape square{basis.rows.size(), basis.rows.size()};
  const auto entry = [&](std::size_t row, std::size_t column) {
    return game.payoffs()[{basis.rows[row], basis.columns[column]}] + shift;
  };
  const auto y =
      solve_for_ones(tabulate(square, [&](Pair at) { return entry(at.row, at.column); }));
  const auto x =
      solve_for_ones(tabulate(square, [&](Pair at) { return entry(at.column, at.row); }));
  if (!x || !y) return std::nullopt;
  const Rational total = std::accumulate(y->begin(), y->end(), Rational(0));
  if (total == 0) return std::nullopt;

  Solution solution{1 / total - shift, std::vector<Rational>(game.pairs().rows),
                    std::vector<Rational>(game.pairs().columns)};
  for (std::size_t index = 0; index < square.rows; ++index) {
    solution.row_strategy[basis.rows[index]] = (*x)[index] / total;
    solution.column_strategy[basis.columns[index]] = (*y)[index] / total;
  }
  if (!certifies(game, solution)) return std::nullopt;
  return solution;
}

// The payoffs are mapped into [0, 1] before they are rounded, so that no magnitude overflows.
Basis proposed_basis(const Game& game, const Rational& least) {
  const Rational spread = *std::ranges::max_element(game.payoffs()) - least;
  const auto scaled = [&](Pair pair) { return to_double((game.payoffs()[pair] - least) / spread); };
  return propose(tabulate(game.pairs(), scaled)).basis;
}

// The entries of an exact tableau are minors, with up to min(m, l) times as many bits as a payoff.
// When that is many, rounded pivoting at a doubling precision usually finds the basis much sooner.
std::optional<Solution> by_pivoting(const Game& game, const Rational& shift, Basis basis,
                                    const SolveProgress& progress) {
  const Matrix<Rational> positive =
      tabulate(game.pairs(), [&](Pair pair) { return game.payoffs()[pair] + shift; });
  std::size_t longest = 0;
  for (const Rational& entry : positive)
    longest = std::max<std::size_t>(longest, msb(numerator(entry)));
  const std::size_t exact_bits = longest * std::min(positive.rows(), positive.columns());
  const auto attempt = [&](std::optional<std::size_t> bits) {
    const std::string manner = bits ? fmt::format("in {} bits", *bits) : "exactly";
    std::size_t pivots = 0;
    basis = pivot_to_optimum(positive, basis, bits,
                             [&] { progress(fmt::format("pivot {}, {}", ++pivots, manner)); });
    progress(solving_exactly);
    return certified(game, shift, basis);
  };
  for (std::size_t bits = longest + 128; 2 * bits < exact_bits; bits *= 2) {
    if (auto solution = attempt(bits)) return solution;
  }
  return attempt(std::nullopt);
}

}  // namespace

Solution solve_with_progress(const Game& game, const SolveProgress& progress) {
  if (!progress) return solve(game);
  const Rational least = *std::ranges::min_element(game.payoffs());
  const Rational shift = 1 - least;
  const Pair safest = game.safest_pair();
  progress("finding which actions are played");
  const Basis basis =
      game.gap(safest) == 0 ? Basis{{safest.row}, {safest.column}} : proposed_basis(game, least);
  progress(solving_exactly);
  std::optional<Solution> solution = certified(game, shift, basis);
  if (!solution) solution = by_pivoting(game, shift, basis, progress);
  if (!solution) throw std::logic_error("the solver's answer failed its certificate");
  return std::move(*solution);
}

Solution solve(const Game& game) {
  return solve_with_progress(game, [](std::string_view /*stage*/) { stop_if_interrupted(); });
}

}  // namespace saddle
