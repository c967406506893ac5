#include "saddle/simulation/oracle.hpp"

#include <cmath>

#include <fmt/format.h>

#include "saddle/players/opponents.hpp"
#include "saddle/simulation/simulator.hpp"

namespace saddle {
namespace {

class OracleBandit final : public Bandit {
 public:
  OracleBandit(const Oracle& oracle, const Task& task, double sigma, Seed seed)
      : Bandit(task.shape, task.horizon, sigma), oracle_(oracle) {
    forget(Random(seed));
  }

 private:
  double draw(Pair pair, Count times) override {
    double sum = 0;
    for (Count round = 0; round < times; ++round) {
      sum += oracle_(pair.row, pair.column);
      if (!std::isfinite(sum)) {
        throw InputError(fmt::format("the payoff function gave {} at row {}, column {}", sum,
                                     pair.row, pair.column));
      }
    }
    return sum;
  }

  void record_passes(const Matrix<Count>& wanted) override { record_passes_in_order(wanted); }

  const Oracle& oracle_;
};

}  // namespace

Learned learn(const Learner& learner, const Oracle& oracle, const Task& task, double sigma,
              Seed seed) {
  if (!std::isfinite(sigma)) throw InputError("sigma must be finite");
  require_valid(task.shape);
  require_valid(Rational(sigma), task.horizon, task.tuning);
  if (task.tuning.opponent) players::require_one_sided(learner);
  OracleBandit bandit(oracle, task, sigma, seed);
  const Outcome outcome = play_to_end(learner.prepare(task).play, bandit);
  return {outcome.settled, bandit.plays(), bandit.estimates()};
}

}  // namespace saddle
