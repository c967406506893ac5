#include "saddle/theory/papers/yilmaz-2025/tests.hpp"

#include <fmt/format.h>

#include "saddle/numeric/text.hpp"
#include "saddle/theory/claims/shipped.hpp"
#include "saddle/theory/search/numbers.hpp"

namespace saddle {

CodedTests theory_tests() {
  CodedTests all;
  for (const auto& list : {bound_tests, theorem_tests, definition_tests, symmetry_tests,
                           lemma_tests, probability_tests, tail_tests, etc_tests, phase_tests,
                           stale_tests, rate_tests, limit_tests, our_tests}) {
    for (CodedTest& test : list()) all.push_back(std::move(test));
  }
  return all;
}

std::string GapCase::text() const {
  return fmt::format("Δ = {}, σ = {}, T = {}", exact_text(gap), exact_text(sigma),
                     exact_text(horizon));
}

std::vector<GapCase> random_gap_cases(Seed seed) {
  Random random(derive_seed(seed, "gaps"));
  std::vector<GapCase> cases;
  while (cases.size() < 500) {
    const Rational sigma = draw_magnitude(-2, 2, random);
    cases.push_back({sigma * draw_magnitude(-3, 3, random), sigma,
                     round_up(draw_magnitude(2, 12, random)).convert_to<Count>()});
  }
  return cases;
}

std::function<Finding(Seed)> remark_on_fact(const char* change, const char* fact) {
  return [=](Seed seed) -> Finding {
    const Statement variant = typed_statement(fact, {});
    const std::vector<Game> games = games_with_one_saddle_point(seed);
    const auto holds = [&](const Game& game) {
      return check(variant, {game, 1, 1}).verdict == Verdict::holds;
    };
    return {.remarks = {fmt::format("{}, it held in {} of {} small games.", change,
                                    std::ranges::count_if(games, holds), games.size())}};
  };
}

}  // namespace saddle
