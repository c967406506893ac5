// Lemmas 1 to 3, in exact arithmetic.
#include <algorithm>

#include <fmt/format.h>

#include "saddle/numeric/text.hpp"
#include "saddle/theory/papers/yilmaz-2025/tests.hpp"
#include "saddle/theory/search/draw.hpp"

namespace saddle {
namespace {

auto on_positive_numbers(bool (*holds)(const Rational&, const Rational&)) {
  return [holds](Seed seed) {
    Random random(derive_seed(seed, "squares"));
    Finding finding;
    while (finding.cases.total() < 2000) {
      const Rational a = draw_magnitude(-6, 6, random);
      const Rational b = finding.cases.total() % 10 == 0 ? a : draw_magnitude(-6, 6, random);
      finding.add(holds(a, b),
                  [&] { return fmt::format("a = {}, b = {}", exact_text(a), exact_text(b)); });
    }
    return finding;
  };
}

}  // namespace

CodedTests lemma_tests() {
  return {{"with-magnitudes",
           remark_on_fact("With |Δ*| for Δ*", "max(abs(nash_gap) - gap over pairs) <= 0")},
          {"lemma2", on_positive_numbers([](const Rational& a, const Rational& b) {
             return std::max(a * a, b * b) >= (a * a + b * b) / 2;
           })},
          {"lemma3", on_positive_numbers([](const Rational& a, const Rational& b) {
             return a * a + b * b >= (a + b) * (a + b) / 2;
           })}};
}

}  // namespace saddle
