// Any text is refused with an InputError, or else prints as the same formula and has one value.
#include <cstdint>
#include <cstdlib>
#include <string>
#include <string_view>

#include "saddle/formats/read_game.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/theory/formula/evaluate.hpp"
#include "saddle/theory/formula/explain.hpp"

namespace {

using namespace saddle;

void require(bool condition) {
  if (!condition) std::abort();
}

void require_printable(const std::string& text) { require(printable(text) == text); }

void exercise(std::string_view text, const formula::Tree& tree, const formula::Context& context) {
  const std::string printed = formula::text_of(tree);
  require_printable(formula::one_line(text));
  require(formula::text_of(formula::parse(formula::one_line(text), context)) == printed);
  if (printed.size() <= formula::max_characters) {
    require(formula::text_of(formula::parse(printed, context)) == printed);
  }
  static const Setting setting{parse_game("[[0, 0.5], [-1/3, -20]]"), Rational(3) / 2, 10'000};
  try {
    for (const auto& [condition, after] : tree.assumptions) {
      for (const auto& made : formula::truth_of(tree, condition, setting).comparisons)
        require_printable(made.sides_text());
    }
    const Interval value = formula::evaluate(tree, setting);
    Interval sum;
    for (const auto& term : formula::explain(tree, setting).terms) sum += term.value;
    require(sum.lower() <= value.upper() && value.lower() <= sum.upper());
  } catch (const InputError& error) {
    require_printable(error.what());
  }
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  for (const bool is_fact : {false, true}) {
    const formula::Context context{.delta = Rational(1) / 10, .is_fact = is_fact};
    formula::Tree tree{};
    try {
      tree = formula::parse(text, context);
    } catch (const InputError& error) {
      require_printable(error.what());
      continue;
    }
    exercise(text, tree, context);
  }
  return 0;
}
