// Which bound was used and how its value came about, for people and as JSON.
#pragma once

#include <string>

#include "saddle/cli/json.hpp"
#include "saddle/theory/formula/explain.hpp"

namespace saddle::cli {

// The members that say which bound a result is about.
Json bound_json(const Statement& statement, const Tuning& tuning);

// The parameters that were given or are the learner's, with any remark on them. The learner's line
// has k.
std::string parameters_text(const Statement& statement, const Setting& setting);

// The value and meaning of each letter in a typed bound that books use for other things.
std::string letters_text(const Statement& statement, const Setting& setting);

std::string explanation_text(const formula::Explanation& explanation, const Game& game);
Json explanation_json(const formula::Explanation& explanation);

// A formula as it was written, each line indented.
std::string formula_text(const std::string& text);

// The comparisons that decide a fact in this setting, a line each.
std::string fact_text(const Statement& fact, const Setting& setting);

}  // namespace saddle::cli
