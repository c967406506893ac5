#include <cmath>

#include <gtest/gtest.h>

#include "saddle/theory/bounds/bound.hpp"
#include "saddle/theory/bounds/examples.hpp"

namespace saddle {
namespace {

Setting with_coins(std::string_view game) {
  Setting setting = setting_of(game, "0.5", "1e4");
  setting.noise = Noise::bernoulli;
  return setting;
}

TEST(Controls, HaveTheValuesOfTheirSources) {
  const auto value = [](const Bound& bound, std::string_view game) {
    require_assumptions(bound, with_coins(game));
    return to_double(bound.formula(with_coins(game)).middle());
  };
  const double log = std::log(1e4);
  EXPECT_NEAR(value(ucb_textbook(), "[[1], [1], [0.5], [0.75]]"), 2.25 + 24 * log, 1e-9);
  EXPECT_NEAR(value(tsallis_worst_case(), "[[1, 0, 1, 0], [0, 1, 0, 1]]"),
              800 * std::sqrt(2) + 1604, 1e-9);
  EXPECT_NEAR(value(tsallis_gaps(), "[[1], [0.5], [0.75]]"),
              104 * log + 288 + 16 + 3 * std::sqrt(3) + 16, 1e-9);
}

TEST(Controls, RefuseSettingsOutsideTheirTheorems) {
  Setting rescaled = with_coins("[[1], [0]]");
  rescaled.tuning.scale = 2;
  EXPECT_THROW(require_assumptions(tsallis_worst_case(), rescaled), InputError);
  EXPECT_THROW(require_assumptions(tsallis_worst_case(), setting_of("[[1], [0]]", "1", "9")),
               InputError);
  EXPECT_THROW(require_assumptions(ucb_textbook(), setting_of("[[1], [0]]", "1", "1")), InputError);
  EXPECT_THROW(require_assumptions(ucb_textbook(), with_coins("[[0, 1]]")), InputError);
  for (const char* game : {"[[0, 1]]", "[[1]]", "[[1], [1], [0]]"}) {
    EXPECT_THROW(require_assumptions(tsallis_gaps(), with_coins(game)), InputError) << game;
  }
}

}  // namespace
}  // namespace saddle
