// Lemmas 4 to 6, on laws whose probabilities are known exactly.
#include <array>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "saddle/numeric/text.hpp"
#include "saddle/theory/evidence/compare.hpp"
#include "saddle/theory/papers/yilmaz-2025/tests.hpp"

namespace saddle {
namespace {

// An event is a set of eight outcomes, one for each bit.
Finding test_lemma4(Seed seed) {
  Random random(derive_seed(seed, "events"));
  Finding finding;
  while (finding.cases.total() < 1000) {
    std::array<std::size_t, 8> weights{};
    for (std::size_t& weight : weights) weight = random.index(10);
    const auto weight_of = [&](std::size_t event) {
      std::size_t sum = 0;
      for (std::size_t bit = 0; bit < weights.size(); ++bit)
        sum += (event >> bit & 1) * weights[bit];
      return sum;
    };
    std::vector<std::size_t> events(1 + random.index(4));
    std::size_t common = 255;
    for (std::size_t& event : events) common &= event = random.index(256);
    finding.add(weight_of(common) <= weight_of(events[random.index(events.size())]), [&] {
      return fmt::format("weights {}, events {:08b}", fmt::join(weights, " "),
                         fmt::join(events, " "));
    });
  }
  return finding;
}

// A toss of 0 or 1, less its mean. It is ½-subgaussian, by Hoeffding's lemma.
struct Toss {
  Rational chance;

  std::array<std::pair<Rational, Rational>, 2> outcomes() const {  // value, probability
    return {{{1 - chance, chance}, {-chance, 1 - chance}}};
  }
};

std::vector<Toss> some_tosses() {
  return {{Rational(1) / 2}, {Rational(1) / 10}, {Rational(4) / 5}};
}

Finding test_lemma5(Seed /*seed*/) {
  Finding finding;
  for (Rational excess = 0; excess <= 2; excess += Rational(1) / 10) {
    const auto add = [&](const Formula& tail, const std::string& law) {
      Check result = compare_formulas(tail, [&] { return exp(Interval(-2 * excess * excess)); });
      result.is_vacuous = excess == 0;  // the bound is then 1
      finding.add(result, [&] { return Witness{law + ", ε = " + exact_text(excess)}; });
    };
    add([&] { return normal_cdf(-2 * excess); }, "the normal law");
    for (const Toss& toss : some_tosses()) {
      Rational tail = 0;
      for (const auto& [value, chance] : toss.outcomes()) tail += value >= excess ? chance : 0;
      add([&] { return Interval(tail); }, "a coin of chance " + exact_text(toss.chance));
    }
  }
  return finding;
}

// E exp(aX₁ + bX₂), over the four outcomes.
Interval joint_moment(const Toss& first, const Rational& a, const Toss& second, const Rational& b) {
  Interval sum;
  for (const auto& [x, x_chance] : first.outcomes()) {
    for (const auto& [y, y_chance] : second.outcomes()) {
      sum += x_chance * y_chance * exp(Interval(a * x + b * y));
    }
  }
  return sum;
}

Finding test_lemma6(Seed seed) {
  Random random(derive_seed(seed, "tosses"));
  const std::vector<Toss> tosses = some_tosses();
  Finding finding;
  while (finding.cases.total() < 200) {
    const Toss& first = tosses[random.index(tosses.size())];
    const Toss& second = tosses[random.index(tosses.size())];
    const Rational a = (Rational(2 * random.index(40)) - 39) / 10;
    const Rational b = (Rational(random.index(9)) - 4) / 2;
    const Check result = compare_formulas([&] { return joint_moment(first, a, second, b); },
                                          [&] { return exp(Interval((a * a + b * b) / 8)); });
    finding.add(result.verdict, result.evidence, [&] {
      return Witness{fmt::format("coins of chance {} and {}, times {} and {}",
                                 exact_text(first.chance), exact_text(second.chance), exact_text(a),
                                 exact_text(b))};
    });
  }
  return finding;
}

}  // namespace

CodedTests probability_tests() {
  return {{"lemma4", test_lemma4}, {"lemma5", test_lemma5}, {"lemma6", test_lemma6}};
}

}  // namespace saddle
