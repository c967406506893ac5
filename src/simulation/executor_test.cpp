#include "saddle/simulation/executor.hpp"

#include <atomic>

#include <gtest/gtest.h>

#include "saddle/numeric/interrupt.hpp"
#include "saddle/simulation/simulate.hpp"

namespace saddle {
namespace {

Setting remote_setting() { return {Game({{0, Rational(1) / 3}, {-1, -2}}), 2, 500}; }

// Makes the runs seven at a time, which is no learner's block size.
struct Sevens : Executor {
  explicit Sevens(const Learner& given) : learner(given) {}

  void submit(Job next) override {
    job = std::move(next);
    ++jobs;
  }
  Records receive() override {
    Job part = job;
    job.first = part.last = std::min(job.first + 7, job.last);
    return records_of(learner, part);
  }

  const Learner& learner;
  Job job = {};
  int jobs = 0;
};

TEST(Executor, ChangesNoDigitOfAResult) {
  Setting setting = remote_setting();
  setting.tuning = {9, Sampling::fresh, Rivals::candidates, Rational(5) / 2};
  setting.noise = Noise::rademacher;
  for (const Learner& learner : learners()) {
    const Summary here = simulate(learner, setting, {100, 5});
    Sevens sevens(learner);
    const Summary there = simulate(learner, setting, {100, 5, {}, &sevens});
    EXPECT_EQ(sevens.jobs, 1) << learner.name;
    EXPECT_EQ(there.plays, here.plays) << learner.name;
    EXPECT_EQ(there.gap.standard_error, here.gap.standard_error) << learner.name;
    EXPECT_EQ(there.fallback_runs, here.fallback_runs) << learner.name;
  }
}

TEST(Executor, AnIncompleteBlockIsAnError) {
  struct : Executor {
    void submit(Job /*job*/) override {}
    Records receive() override { return {500, 0, 0}; }
  } broken;
  EXPECT_THROW(simulate(ae(), remote_setting(), {.executor = &broken}), std::runtime_error);
}

TEST(Interrupt, StopsOneEndlessRunAndEndlessRuns) {
  std::atomic<int> asked = 0;
  const StopRequest interrupt{[&] { return ++asked > 20; }};
  const InterruptScope scope(&interrupt);
  Setting setting = remote_setting();
  EXPECT_THROW(simulate(ae(), setting, {max_runs}), Interrupted);
  setting.horizon = max_horizon;
  for (const Learner& learner : {tsallis(), ucb()}) {
    asked = 0;
    EXPECT_THROW(simulate(learner, setting, {64}), Interrupted);
  }
}

}  // namespace
}  // namespace saddle
