// What a formula depends on, followed through the parameters that it uses. Nothing is evaluated.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "saddle/language/tree.hpp"
#include "saddle/learners/learner.hpp"

namespace saddle::formula {

// Those that were given, and the defaults of the others.
Parameters values_in(const Tuning& tuning);

class Uses {
 public:
  // A parameter with no value may be among those that are `drawn`, and then depends on its limits.
  explicit Uses(Parameters values, std::vector<ParameterSpec> drawn = {})
      : values_(std::move(values)), drawn_(std::move(drawn)) {}

  // These throw TextError for a circle of definitions, or a parameter with no value.
  Uses& follow(const std::string& parameter, language::Place place = {});
  Uses& follow(const Expression& value, language::Place place = {});
  Uses& follow(const language::Tree& tree);
  // Of a family. It comes first, since it must not lead back to the payoffs.
  Uses& follow_payoffs(const language::Tree& tree);

  std::set<std::string> parameters;
  bool reads_setting = false;
  std::optional<language::Place> reads_payoffs;  // where it first does

 private:
  [[noreturn]] void refuse_missing(const std::string& parameter, language::Place place) const;

  Parameters values_;
  std::vector<ParameterSpec> drawn_;
  std::vector<std::string> path_;
};

}  // namespace saddle::formula
