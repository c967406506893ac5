// UCB for matrix games (O'Donoghue, Lattimore and Osband, 2021). It plays an optimal mixed strategy
// of the optimistic game Â + σ√(2 ln(2T²N)/max{1, plays}).
#include <algorithm>
#include <cmath>

#include "saddle/players/player.hpp"
#include "saddle/solver/repeated.hpp"

namespace saddle::players {
namespace {

class MatrixUcb final : public Player {
 public:
  explicit MatrixUcb(const Seat& seat)
      : plays_(Shape{seat.actions, seat.other_actions}),
        sums_(plays_.pairs()),
        width_(seat.sigma * std::sqrt(2 * std::log(2 * std::pow(seat.horizon, 2) *
                                                   static_cast<double>(plays_.size())))),
        // Â starts at 0. For coins seen from the columns, as −r, that is the 0 of 1 − r.
        upper_(plays_.pairs(), std::min(0.0, seat.lowest + seat.highest) + width_),
        solver_(plays_.pairs()) {}

  void choose(Choice& choice) override { solver_.solve(upper_, choice.probabilities); }

  void observe(const Feedback& seen) override {
    const Pair pair{seen.action, seen.other_action.value()};
    const double plays = ++plays_[pair];
    sums_[pair] += seen.payoff;
    upper_[pair] = sums_[pair] / plays + width_ / std::sqrt(plays);
  }

 private:
  Matrix<double> plays_;
  Matrix<double> sums_;
  double width_;  // at one play
  Matrix<double> upper_;
  RepeatedSolver solver_;
};

}  // namespace

const Learner& matrix_ucb() {
  static const Learner learner = make_player<MatrixUcb>("matrix-ucb", Sight::other_action);
  return learner;
}

}  // namespace saddle::players
