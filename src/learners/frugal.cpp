// A learner that prices its evidence: it rules out each wrong row and column by its cheapest pair,
// as the lower bound c* does. It is a heuristic with tuned constants, and has no proof. The steps
// are numbered as in docs/algorithms.md.
#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <vector>

#include "saddle/game/extremes.hpp"
#include "saddle/learners/built_in.hpp"
#include "saddle/numeric/interrupt.hpp"

namespace saddle {
namespace {

// It sees the estimates in units of σ, from any origin.
class FrugalRule {
 public:
  explicit FrugalRule(Shape shape)
      : means(shape), plays(shape), lines_(shape.rows + shape.columns), extremes_(shape) {
    for (const Pair pair : shape) {
      lines_[pair.row].pairs.push_back(pair);
      lines_[shape.rows + pair.column].pairs.push_back(pair);
      lines_[shape.rows + pair.column].sign = -1;
    }
  }

  // Step 1. The last leader's doubt cuts short the work on most other pairs.
  Pair find_leader() {
    double least = doubt(leader_, std::numeric_limits<double>::infinity());
    for (const Pair last = leader_; const Pair pair : means.pairs()) {
      if (pair == last) continue;
      const double own = doubt(pair, least);
      if (own < least || (own == least && pair < leader_)) leader_ = pair, least = own;
    }
    return leader_;
  }

  // Steps 3 to 5.
  Pair choose() {
    const double enough = std::log(plays[leader_]);
    const Line* weakest = nullptr;
    double least = enough;
    std::array<bool, 2> is_in_doubt{};  // the leader's row, and its column
    for (const Line& line : lines_) {
      if (&line == &row_of(leader_) || &line == &column_of(leader_)) continue;
      double evidence = 0;
      double total = 0;
      for (const Pair pair : line.pairs) {
        evidence = std::max(evidence, plays[pair] * positive_square(lead(line, pair)) / 2);
        total += plays[pair];
      }
      if (evidence >= enough) continue;
      is_in_doubt[line.sign > 0 ? 0 : 1] = true;
      const double index = std::max(evidence, std::log(total));
      if (index < least) weakest = &line, least = index;
    }
    if (!is_in_doubt[0] && !is_in_doubt[1]) return leader_;
    extremes_.measure(means, means.pairs());
    return weakest != nullptr ? cheapest_evidence(*weakest) : challenger(is_in_doubt);
  }

  Matrix<double> means;  // Â
  Matrix<double> plays;  // n

 private:
  struct Line {
    std::vector<Pair> pairs;
    double sign = 1;  // −1 for a column
  };

  static double positive_square(double x) { return x > 0 ? x * x : 0; }
  const Line& row_of(Pair pair) const { return lines_[pair.row]; }
  const Line& column_of(Pair pair) const { return lines_[means.rows() + pair.column]; }
  // Step 2: d and c.
  double lead(const Line& line, Pair pair) const {
    return line.sign * (means[leader_] - means[pair]);
  }
  double cost(Pair pair) const { return extremes_.gap(pair) + 1 / std::sqrt(plays[pair]); }

  // It may stop once it is past the limit.
  double doubt(Pair pair, double limit) const {
    double most = 0;
    for (const Line* line : {&row_of(pair), &column_of(pair)}) {
      for (const Pair other : line->pairs) {
        const double excess = line->sign * (means[pair] - means[other]);
        if (excess <= 0) continue;
        most = std::max(most, excess * excess / (2 / plays[pair] + 2 / plays[other]));
        if (most > limit) return most;
      }
    }
    return most;
  }

  // Step 4.
  Pair cheapest_evidence(const Line& line) const {
    double spent = 0;  // C
    for (const Pair pair : line.pairs) spent += cost(pair) * plays[pair];
    Pair best;
    double most = -std::numeric_limits<double>::infinity();
    for (const Pair pair : line.pairs) {
      const double own = cost(pair) * plays[pair];
      const double width = std::sqrt((4 * std::log(spent / own) + 1) / plays[pair]);
      const double promise = (lead(line, pair) + width) / std::sqrt(cost(pair));
      if (promise > most) best = pair, most = promise;
    }
    return best;
  }

  // Step 5.
  Pair challenger(std::array<bool, 2> is_in_doubt) const {
    Pair best = leader_;
    double most = 8;
    for (const Line* line : {&row_of(leader_), &column_of(leader_)}) {
      if (!is_in_doubt[line->sign > 0 ? 0 : 1]) continue;
      for (const Pair pair : line->pairs) {
        const double ratio = plays[leader_] / plays[pair];
        const double width = std::sqrt((2 * std::max(std::log(ratio), 0.0) + 1) / plays[pair]);
        const double worth = ratio * (lead(*line, pair) + width) / cost(pair);
        if (pair != leader_ && worth > most) best = pair, most = worth;
      }
    }
    return best;
  }

  std::vector<Line> lines_;  // the rows, and then the columns
  Extremes<double> extremes_;
  Pair leader_;
};

template <class Number>
Outcome play_frugally(BasicBandit<Number>& bandit) {
  // Discrete noise makes ties at every turn, so its runs are always made again in rationals.
  bandit.note_margin(0);
  const Shape shape = bandit.pairs();
  bandit.explore(Matrix<Count>(shape, 1));
  FrugalRule rule(shape);
  // Estimates are measured from a leader's, so that doubles hold finely those that matter.
  Pair centre;
  Number origin = bandit.estimates()[centre];
  const auto show = [&](Pair pair) {
    const auto distance = static_cast<double>((bandit.estimates()[pair] - origin) / bandit.sigma());
    rule.means[pair] = std::clamp(distance, -1e100, 1e100);
    rule.plays[pair] = static_cast<double>(bandit.plays()[pair]);
  };
  for (const Pair pair : shape) show(pair);
  while (bandit.rounds_left() > 0) {
    if (const Pair leader = rule.find_leader(); leader != centre) {
      centre = leader;
      origin = bandit.estimates()[centre];
      for (const Pair pair : shape) show(pair);
    }
    stop_if_interrupted();
    const Pair pair = rule.choose();
    bandit.play(pair, (bandit.plays()[pair] + 7) / 8);  // step 6
    show(pair);
  }
  return {bandit.most_played()};
}

Policy prepare_frugal(const Task& /*task*/) {
  return in_both_arithmetics([](auto& bandit) { return play_frugally(bandit); }, 1);
}

}  // namespace

const Learner& frugal() {
  static const Learner learner{"frugal",
                               prepare_frugal,
                               {.is_scale_free = true,
                                .is_deterministic = true,
                                .plays_in_batches = true,
                                .relative_cost = 6}};
  return learner;
}

}  // namespace saddle
