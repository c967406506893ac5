#include "saddle/simulation/delegate.hpp"

#include <atomic>

#include <gtest/gtest.h>

#include "saddle/numeric/interrupt.hpp"
#include "saddle/simulation/simulate.hpp"

namespace saddle {
namespace {

Setting delegated_setting() { return {Game({{0, Rational(1) / 3}, {-1, -2}}), 2, 500}; }

// Makes the runs seven at a time, which is no learner's block size.
struct Sevens {
  const Learner& learner;
  Order order = {};
  int orders = 0;
  Delegate delegate{[this](Order next) {
                      order = std::move(next);
                      ++orders;
                    },
                    [this] {
                      const Count first = std::exchange(order.first, order.first + 7);
                      return fulfil(learner, order.setting, order.seed, first,
                                    std::min(order.first, order.last), order.is_rehearsal);
                    }};
};

TEST(Delegate, ChangesNoDigitOfAResult) {
  Setting setting = delegated_setting();
  setting.tuning = {9, Sampling::fresh, Rivals::candidates, Rational(5) / 2};
  setting.noise = Noise::rademacher;
  for (const Learner& learner : learners()) {
    const Summary here = simulate(learner, setting, {100, 5});
    Sevens sevens{learner};
    const Ambient<const Delegate> scope(&sevens.delegate);
    const Summary there = simulate(learner, setting, {100, 5});
    EXPECT_EQ(sevens.orders, 1) << learner.name;
    EXPECT_EQ(there.plays, here.plays) << learner.name;
    EXPECT_EQ(there.gap.standard_error, here.gap.standard_error) << learner.name;
    EXPECT_EQ(there.fallback_runs, here.fallback_runs) << learner.name;
  }
}

TEST(Delegate, AnIncompleteBlockIsAnError) {
  const Delegate delegate{[](const Order&) {}, [] { return Records{500, 0, 0}; }};
  const Ambient<const Delegate> scope(&delegate);
  EXPECT_THROW(simulate(ae(), delegated_setting()), std::runtime_error);
}

TEST(Interrupt, StopsOneEndlessRunAndEndlessRuns) {
  std::atomic<int> asked = 0;
  const Interrupt interrupt{[&] { return ++asked > 20; }};
  const Ambient<const Interrupt> scope(&interrupt);
  Setting setting = delegated_setting();
  EXPECT_THROW(simulate(ae(), setting, {max_runs}), Interrupted);
  setting.horizon = max_horizon;
  for (const Learner& learner : {tsallis(), ucb()}) {
    asked = 0;
    EXPECT_THROW(simulate(learner, setting, {64}), Interrupted);
  }
}

}  // namespace
}  // namespace saddle
