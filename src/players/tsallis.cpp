#include "saddle/players/tsallis.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "saddle/players/overflow.hpp"
#include "saddle/players/player.hpp"

namespace saddle {
namespace {

// It expects payoffs within ±s under every noise.
class Tsallis final : public players::Player {
 public:
  explicit Tsallis(const players::Seat& seat) : scale_(seat.scale), losses_(seat.actions) {}

  void choose(players::Choice& choice) override {
    tsallis_probabilities(losses_, ++round_, choice.probabilities);
  }

  void observe(const players::Feedback& seen) override {
    losses_[seen.action] += (1 - seen.payoff / scale_) / 2 / seen.probability;
  }

 private:
  double scale_;                // s
  std::vector<double> losses_;  // L
  Count round_ = 0;             // t
};

}  // namespace

void throw_tsallis_failure() {
  throw std::runtime_error("tsallis: " + std::string(players::losses_overflow));
}

void tsallis_probabilities(std::span<const double> losses, Count round,
                           std::span<double> probabilities) {
  const double least = std::ranges::min(losses);
  const double rate = 1 / std::sqrt(static_cast<double>(round));
  // Newton's method for y. The sum is convex and falls in y, so from 1 it never overshoots.
  double offset = 1;
  for (int step = 0; step < tsallis_max_steps; ++step) {
    double sum = 0;
    double slope = 0;
    for (std::size_t action = 0; action < losses.size(); ++action) {
      if (!std::isfinite(losses[action])) throw_tsallis_failure();
      const double root = 1 / ((losses[action] - least) * rate + offset);
      probabilities[action] = root * root;
      sum += root * root;
      slope += 2 * root * root * root;
    }
    if (std::abs(sum - 1) <= tsallis_tolerance * static_cast<double>(losses.size())) return;
    offset += (sum - 1) / slope;
  }
  throw_tsallis_failure();
}

const Learner& tsallis() {
  static const Learner learner = players::make_player<Tsallis>("tsallis");
  return learner;
}

}  // namespace saddle
