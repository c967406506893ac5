// The matrix of midpoints proposes the supports. If the strategies that equalise the payoffs on
// them are positive, and every other action is strictly worse, they are the only equilibrium.
#include "saddle/language/optimal.hpp"

#include <algorithm>
#include <utility>

#include "saddle/solver/solve.hpp"

namespace saddle::language {
namespace {

using Support = std::vector<std::size_t>;

void require_clear(bool is_proved) {
  if (!is_proved) throw Fault("an enclosed matrix with several optimal strategies", false);
}

Support support_of(const std::vector<Rational>& strategy) {
  Support support;
  for (std::size_t action = 0; action < strategy.size(); ++action) {
    if (strategy[action] != 0) support.push_back(action);
  }
  return support;
}

// By Gauss–Jordan elimination. Each equation ends in its right-hand side.
std::vector<Interval> solution_of(std::vector<std::vector<Interval>> system, const Meter& meter) {
  const std::size_t size = system.size();
  for (std::size_t step = 0; step < size; ++step) {
    const auto least_size = [&](const auto& equation) { return magnitude(equation[step]).lower(); };
    const auto rest = system.begin() + static_cast<std::ptrdiff_t>(step);
    std::iter_swap(rest, std::ranges::max_element(rest, system.end(), {}, least_size));
    require_clear(least_size(system[step]) > 0);
    for (std::size_t row = 0; row < size; ++row) {
      if (row == step) continue;
      const Interval factor = -quotient(system[row][step], system[step][step]);
      for (std::size_t column = step + 1; column <= size; ++column) {
        Interval& entry = system[row][column];
        meter(steps_for(entry = plus(entry, times(factor, system[step][column]))));
      }
    }
  }
  std::vector<Interval> solution(size);
  for (std::size_t row = 0; row < size; ++row)
    solution[row] = quotient(system[row][size], system[row][row]);
  return solution;
}

// The maximiser's strategy on `own` that earns the same against each of `other`, and more
// elsewhere.
std::vector<Interval> equaliser(const Matrix<Interval>& payoffs, const Support& own,
                                const Support& other, const Meter& meter) {
  // The unknowns are the probabilities and then the value.
  std::vector system(1, std::vector<Interval>(own.size() + 2, 1));
  system[0][own.size()] = 0;
  for (const std::size_t column : other) {
    std::vector<Interval>& equation = system.emplace_back();
    for (const std::size_t row : own) equation.push_back(payoffs[{row, column}]);
    equation.insert(equation.end(), {-1, 0});
  }
  const std::vector<Interval> solution = solution_of(std::move(system), meter);
  std::vector<Interval> strategy(payoffs.rows());
  for (std::size_t index = 0; index < own.size(); ++index) {
    require_clear(solution[index].lower() > 0);
    strategy[own[index]] = own.size() == 1 ? 1 : solution[index];
  }
  for (std::size_t column = 0; column < payoffs.columns(); ++column) {
    if (std::ranges::binary_search(other, column)) continue;
    Interval earned;
    for (const std::size_t row : own)
      meter(steps_for(earned = plus(earned, times(strategy[row], payoffs[{row, column}]))));
    require_clear(earned.lower() > solution.back().upper());
  }
  return strategy;
}

}  // namespace

Strategies optimal_strategies(const Matrix<Interval>& payoffs, const Meter& meter) {
  if (std::ranges::any_of(payoffs, is_infinite)) throw Fault("an infinite entry");
  // A stage or a pivot handles each entry, in numbers that grow with the support.
  Count stage = 0;
  for (const Interval& entry : payoffs) stage += steps_for(entry);
  stage *= 1 + static_cast<Count>(std::min(payoffs.rows(), payoffs.columns()) / 16);
  const Game middle(tabulate(payoffs.pairs(), [&](Pair pair) { return payoffs[pair].middle(); }));
  const auto [value, p, q] = solve_with_progress(middle, [&](std::string_view) { meter(stage); });
  if (std::ranges::all_of(payoffs, &Interval::is_exact)) {
    Strategies exact;
    for (const Rational& share : p) exact.rows.push_back(limited(share));
    for (const Rational& share : q) exact.columns.push_back(limited(share));
    return exact;
  }
  const Support rows = support_of(p);
  const Support columns = support_of(q);
  require_clear(rows.size() == columns.size());
  const Matrix<Interval> losses = tabulate({payoffs.columns(), payoffs.rows()}, [&](Pair pair) {
    return -payoffs[{pair.column, pair.row}];
  });
  return {equaliser(payoffs, rows, columns, meter), equaliser(losses, columns, rows, meter)};
}

}  // namespace saddle::language
