// For the tests beside it: a scope over a plain matrix.
#pragma once

#include <string>
#include <utility>

#include <fmt/format.h>

#include "saddle/language/evaluate.hpp"

namespace saddle::language {

// Its entries are `A`, the usual pairs are those that are not 0, and each parameter is 1/4.
class TestScope : public Scope {
 public:
  TestScope(Matrix<Rational> entries = {{3, 0, 1}, {-2, 3, 5}}) : entries_(std::move(entries)) {}

  Shape shape() const override { return entries_.pairs(); }
  bool is_usual(Pair pair) const override { return entries_[pair] != 0; }
  Interval parameter(const std::string& /*name*/) override { return Rational(1) / 4; }
  std::string place_text(Axes needs, Pair pair) const override {
    return fmt::format("at ({}, {})", needs.row ? pair.row + 1 : 0,
                       needs.column ? pair.column + 1 : 0);
  }

  static Context context(Context::Ending ending = Context::Ending::number, bool is_open = false) {
    static const Vocabulary vocabulary = [] {
      const auto entry = [](Scope& in, Pair at) -> Interval {
        return dynamic_cast<TestScope&>(in).entries_[at];
      };
      Names names = common_names();
      names.insert({"A", {"an entry", Variable{entry, {true, true}}, true}});
      names.insert({"lam", {"a threshold", Parameter{"lambda"}}});
      return Vocabulary{names, {}};
    }();
    return {.vocabulary = vocabulary, .ending = ending, .is_open = is_open};
  }

  Interval value(const std::string& text) { return evaluate(parse(text, context()), *this); }
  // Exactly, or else `enclosed`.
  std::string exact(const std::string& text) { return text_for(value(text)); }
  // Likewise for each pair, as `1 2; 3 4`.
  std::string table(const std::string& text) {
    const auto values = evaluate_entries(parse(text, context(Context::Ending::entries)), *this);
    std::string all;
    for (const Pair pair : values.pairs())
      all += (pair == Pair{} ? "" : pair.column == 0 ? "; " : " ") + text_for(values[pair]);
    return all;
  }
  std::string error(const std::string& text) {
    return error_in([&] { table(text); });
  }

  static std::string error_in(const auto& action) {
    try {
      action();
    } catch (const TextError& error) {
      return error.what();
    }
    return "no error";
  }

 private:
  static std::string text_for(const Interval& x) {
    return x.is_exact() ? x.lower().str() : "enclosed";
  }

  Matrix<Rational> entries_;
};

}  // namespace saddle::language
