// Maximin-UCB (Ito, Luo, Maiti, Tsuchiya and Wu, 2026). It plays the first row whose least upper
// confidence limit U is greatest. U is hi before a pair's first play, and after n plays it is
// Â + ½(hi − lo)√((4 ln T + 2 ln(1 + n))/n).
#include <algorithm>
#include <cmath>

#include "saddle/players/player.hpp"

namespace saddle::players {
namespace {

class MaximinUcb final : public Player {
 public:
  explicit MaximinUcb(const Seat& seat)
      : half_range_(seat.highest / 2 - seat.lowest / 2),
        log_horizon_(std::log(seat.horizon)),
        plays_(Shape{seat.actions, seat.other_actions}),
        sums_(plays_.pairs()),
        upper_(plays_.pairs(), seat.highest),
        least_(seat.actions, seat.highest) {}

  void choose(Choice& choice) override {
    choice.action = std::ranges::max_element(least_) - least_.begin();
  }

  void observe(const Feedback& seen) override {
    const Pair pair{seen.action, seen.other_action.value()};
    const double plays = ++plays_[pair];
    sums_[pair] += seen.payoff;
    upper_[pair] = sums_[pair] / plays +
                   half_range_ * std::sqrt((4 * log_horizon_ + 2 * std::log(1 + plays)) / plays);
    least_[pair.row] = std::ranges::min(std::span(&upper_[{pair.row, 0}], upper_.columns()));
  }

 private:
  double half_range_;
  double log_horizon_;
  Matrix<double> plays_;
  Matrix<double> sums_;
  Matrix<double> upper_;       // U
  std::vector<double> least_;  // of each row of U
};

}  // namespace

const Learner& maximin_ucb() {
  const auto make = [](const Seat& seat) { return std::make_unique<MaximinUcb>(seat); };
  static const Learner learner =
      make_player({"maximin-ucb", Sight::other_action, make, /*gives_probabilities=*/false});
  return learner;
}

}  // namespace saddle::players
