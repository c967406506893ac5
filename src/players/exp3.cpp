// Exp3 and Exp3-IX, tuned for a known horizon: Theorems 11.2 and 12.1 of Lattimore and Szepesvári,
// Bandit Algorithms. They differ only in the learning rate η and the implicit exploration γ.
#include <algorithm>
#include <cmath>

#include "saddle/numeric/error.hpp"
#include "saddle/players/overflow.hpp"
#include "saddle/players/player.hpp"

namespace saddle::players {
namespace {

class ExponentialWeights : public Player {
 public:
  ExponentialWeights(const Seat& seat, double rate, double exploration)
      : unit_(std::ldexp(1, -std::ilogb(std::max(seat.highest, -seat.lowest)))),
        highest_(seat.highest * unit_),
        range_(highest_ - seat.lowest * unit_),
        rate_(rate),
        exploration_(exploration),
        losses_(seat.actions),
        weights_(seat.actions) {
    reweigh();
  }

  void choose(Choice& choice) override {
    std::ranges::transform(weights_, choice.probabilities.begin(),
                           [total = total_](double weight) { return weight / total; });
  }

  void observe(const Feedback& seen) override {
    // y/(p + γ), with y = (hi − r)/(hi − lo)
    double& loss = losses_[seen.action];
    loss += (highest_ - seen.payoff * unit_) / (range_ * (seen.probability + exploration_));
    if (!std::isfinite(loss)) throw InputError(std::string(losses_overflow));
    reweigh();
  }

 private:
  // exp(−ηL), measured from the least L so that nothing overflows.
  void reweigh() {
    const double least = std::ranges::min(losses_);
    double total = 0;
    for (std::size_t action = 0; action < losses_.size(); ++action) {
      total += weights_[action] = std::exp(-rate_ * (losses_[action] - least));
    }
    total_ = total;
  }

  double unit_;  // a power of two, which rounds nothing, and keeps hi − lo from overflowing
  double highest_;
  double range_;
  double rate_;                 // η
  double exploration_;          // γ
  std::vector<double> losses_;  // L
  std::vector<double> weights_;
  double total_ = 0;
};

// √(2 ln x/(nT))
double rate_for(const Seat& seat, std::size_t x) {
  return std::sqrt(2 * std::log(static_cast<double>(x)) /
                   (static_cast<double>(seat.actions) * static_cast<double>(seat.horizon)));
}

std::unique_ptr<Player> make_exp3(const Seat& seat) {
  return std::make_unique<ExponentialWeights>(seat, rate_for(seat, seat.actions), 0);
}

std::unique_ptr<Player> make_exp3_ix(const Seat& seat) {
  const double rate = rate_for(seat, seat.actions + 1);
  return std::make_unique<ExponentialWeights>(seat, rate, rate / 2);
}

}  // namespace

const Learner& exp3() {
  static const Learner learner = make_player({"exp3", Sight::payoff, make_exp3});
  return learner;
}

const Learner& exp3_ix() {
  static const Learner learner = make_player({"exp3-ix", Sight::payoff, make_exp3_ix});
  return learner;
}

}  // namespace saddle::players
