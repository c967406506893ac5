#include "saddle/solver/certificate.hpp"

#include <utility>

#include "saddle/solver/solve.hpp"

namespace saddle {
namespace {

// The opponent's actions against which the strategy earns exactly the value. Returns nothing unless
// the strategy is a probability vector that earns at least the value against every action (at most,
// if `sign` is −1). The sums are scaled by the strategy's common denominator, which avoids a costly
// gcd for each term.
template <class Payoff>
std::optional<std::vector<std::size_t>> tight_replies(const std::vector<Rational>& strategy,
                                                      const Rational& value, int sign,
                                                      std::size_t replies, const Payoff& payoff) {
  Integer common = 1;
  for (const Rational& chance : strategy) common = lcm(common, denominator(chance));
  Integer total = 0;
  std::vector<Rational> sums(replies);
  std::vector<Integer> wholes(replies);  // integer payoffs are summed apart, which is much faster
  for (std::size_t action = 0; action < strategy.size(); ++action) {
    if (strategy[action] == 0) continue;
    const Integer weight = numerator(strategy[action] * common);
    if (weight < 0) return std::nullopt;
    total += weight;
    for (std::size_t reply = 0; reply < replies; ++reply) {
      mpq_srcptr entry = payoff(action, reply).backend().data();
      if (mpz_cmp_ui(mpq_denref(entry), 1) == 0) {
        mpz_addmul(wholes[reply].backend().data(), weight.backend().data(), mpq_numref(entry));
      } else {
        sums[reply] += weight * payoff(action, reply);
      }
    }
  }
  const Rational scaled_value = value * common;
  std::vector<std::size_t> tight;
  for (std::size_t reply = 0; reply < replies; ++reply) {
    const int excess = sign * (sums[reply] + wholes[reply] - scaled_value).sign();
    if (excess < 0) return std::nullopt;
    if (excess == 0) tight.push_back(reply);
  }
  if (total != common) return std::nullopt;
  return tight;
}

}  // namespace

std::optional<Replies> best_replies(const Game& game, const Solution& solution) {
  const Matrix<Rational>& payoffs = game.payoffs();
  const auto row_first = [&](std::size_t row, std::size_t column) -> const Rational& {
    return payoffs[{row, column}];
  };
  const auto column_first = [&](std::size_t column, std::size_t row) -> const Rational& {
    return payoffs[{row, column}];
  };
  const auto& [value, p, q] = solution;
  if (p.size() != payoffs.rows() || q.size() != payoffs.columns()) return std::nullopt;
  auto columns = tight_replies(p, value, 1, payoffs.columns(), row_first);
  if (!columns) return std::nullopt;
  auto rows = tight_replies(q, value, -1, payoffs.rows(), column_first);
  if (!rows) return std::nullopt;
  return Replies{std::move(*rows), std::move(*columns)};
}

bool certifies(const Game& game, const Solution& solution) {
  return best_replies(game, solution).has_value();
}

}  // namespace saddle
