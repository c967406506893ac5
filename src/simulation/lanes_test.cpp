#include "saddle/simulation/lanes.hpp"

#include <cmath>
#include <numbers>

#include <gtest/gtest.h>
#include <hwy/targets.h>

#include "saddle/learners/learner.hpp"

namespace saddle {
namespace {

// Draws as the lanes do, but with the standard library's logarithm, sine and cosine.
class BoxMullerBandit final : public Bandit {
 public:
  BoxMullerBandit(const Lane& lane, Count horizon)
      : Bandit(lane.world->means.pairs(), horizon, lane.world->sigma), world_(*lane.world) {
    forget(lane.random);
  }

 private:
  double draw(Pair pair, Count times) override {
    if (world_.noise != Noise::gaussian) return world_.draw(pair, times, random());
    if ((horizon() - rounds_left()) % 2 == 1) return world_.means[pair] + sigma() * spare_;
    const double radius = std::sqrt(-2 * std::log(1 - random().uniform()));
    const double angle = 2 * std::numbers::pi * (random().uniform() - 0.5);
    spare_ = radius * std::sin(angle);
    return world_.means[pair] + sigma() * radius * std::cos(angle);
  }

  const World<double>& world_;
  double spare_ = 0;
};

World<double> uniform_world(Shape shape, Noise noise) {
  Random random(7);
  const Matrix<double> means = tabulate(shape, [&](Pair) { return random.uniform(); });
  const auto coin = [&](Pair pair) {
    const double heads = noise == Noise::signs ? (1 + means[pair]) / 2 : means[pair];
    return Coin{heads, 1 - heads};
  };
  return {means, 0.75, noise, tabulate(shape, coin)};
}

std::vector<Lane> played(const World<double>& world, double scale, Count first, Count last,
                         Count horizon) {
  std::vector<Lane> lanes;
  for (Count run = first; run < last; ++run) lanes.push_back({&world, scale, Random(3, run)});
  play_tsallis_lanes(lanes, horizon);
  return lanes;
}

void on_every_instruction_set(const std::function<void()>& test) {
  for (std::int64_t left = hwy::SupportedTargets() & HWY_TARGETS; left != 0; left &= left - 1) {
    SCOPED_TRACE(hwy::TargetName(left & -left));
    hwy::SetSupportedTargetsForTest(left & -left);
    test();
  }
  hwy::SetSupportedTargetsForTest(0);
}

// While two runs pick alike, importance weights magnify a rounding difference about e^√t-fold. So
// play for play holds over a short horizon; over a long one, the two agree in distribution.
void expect_reference_plays(const World<double>& world, double scale) {
  constexpr Count horizon = 100;
  std::vector<Matrix<Count>> expected;
  for (Count run = 0; run < 11; ++run) {
    BoxMullerBandit bandit({&world, scale, Random(3, run)}, horizon);
    tsallis().prepare({bandit.pairs(), horizon, {.scale = Rational(scale)}}).play(bandit);
    expected.push_back(bandit.plays());
  }
  on_every_instruction_set([&] {
    const std::vector<Lane> lanes = played(world, scale, 0, 11, horizon);
    for (std::size_t run = 0; run < lanes.size(); ++run) EXPECT_EQ(lanes[run].plays, expected[run]);
  });
}

TEST(Lanes, MatchTheScalarLearnerPlayForPlay) {
  for (const Shape shape : {Shape{2, 2}, Shape{1, 3}, Shape{5, 2}, Shape{10, 10}}) {
    for (const Noise noise :
         {Noise::gaussian, Noise::rademacher, Noise::bernoulli, Noise::none, Noise::signs}) {
      expect_reference_plays(uniform_world(shape, noise), 1);
    }
  }
}

TEST(Lanes, MatchItWithHugeLossesAndManyActions) {
  expect_reference_plays(uniform_world({2, 4}, Noise::gaussian), 1e-9);
  expect_reference_plays(uniform_world({300, 1}, Noise::gaussian), 2);
}

TEST(Lanes, ARunDependsOnNeitherItsLaneNorTheProcessor) {
  const World<double> world = uniform_world({2, 3}, Noise::gaussian);
  const Matrix<Count> alone = played(world, 1, 21, 22, 10'000)[0].plays;
  on_every_instruction_set([&] { EXPECT_EQ(played(world, 1, 0, 32, 10'000)[21].plays, alone); });
}

TEST(Lanes, TheLanesThatPadAVectorCannotSpoilALongRun) {
  for (const Shape shape : {Shape{2, 2}, Shape{3, 3}, Shape{10, 10}}) {
    const World<double> world = uniform_world(shape, Noise::gaussian);
    EXPECT_EQ(played(world, 1, 0, 1, 30'000)[0].plays, played(world, 1, 0, 8, 30'000)[0].plays);
  }
}

TEST(Lanes, OverflowIsAnError) {
  for (const Shape shape : {Shape{2, 2}, Shape{3, 3}}) {
    const World<double> world = uniform_world(shape, Noise::gaussian);
    on_every_instruction_set(
        [&] { EXPECT_THROW(played(world, 1e-308, 0, 3, 100), std::runtime_error); });
  }
}

}  // namespace
}  // namespace saddle
