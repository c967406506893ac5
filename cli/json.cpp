#include "saddle/cli/json.hpp"

#include <cmath>
#include <limits>

#include "saddle/numeric/parse.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/simulation/names.hpp"

namespace saddle::cli {
namespace {

std::string json_text(const Json& json, int indent) {
  return json.dump(indent, ' ', false, Json::error_handler_t::replace);
}

}  // namespace

Json enclosure_json(const Interval& enclosure) {
  return {{"lower", number_json(enclosure.lower(), Rounding::down)},
          {"upper", number_json(enclosure.upper(), Rounding::up)}};
}

Json number_json(const Rational& number, Rounding rounding) {
  const double value = to_double(number, rounding);
  const bool underflows = rounding == Rounding::nearest && number != 0 && !std::isnormal(value);
  if (underflows || std::abs(value) >= std::numeric_limits<double>::max()) {
    return rounded_text(number, 17, rounding);
  }
  // The digits that are printed for a double can lie on the wrong side of the number.
  const Rational printed = parse_number(Json(value).dump());
  constexpr double infinity = std::numeric_limits<double>::infinity();
  if (rounding == Rounding::down && printed > number) return std::nextafter(value, -infinity);
  if (rounding == Rounding::up && printed < number) return std::nextafter(value, infinity);
  return value;
}

Json pair_json(Pair pair) { return {pair.row, pair.column}; }

Json estimate_json(const Estimate& estimate) {
  return {{"mean", number_json(estimate.mean)},
          {"standard_error", number_json(estimate.standard_error)}};
}

Json payoffs_json(const Game& game) {
  return matrix_json(game.payoffs(), [](const Rational& payoff) { return payoff.str(); });
}

Json check_json(const Check& result) {
  return {{"verdict", name_of(result.verdict)},
          {"evidence", name_of(result.evidence)},
          {"runs", result.runs},
          {"bound", enclosure_json(result.bound)},
          {"regret", enclosure_json(result.regret)},
          {"sample", result.sample ? estimate_json(*result.sample) : Json()},
          {"runs_to_decide", result.runs_to_decide ? Json(*result.runs_to_decide) : Json()}};
}

Json options_json(const CheckOptions& options) {
  return {{"alpha", number_json(options.alpha)}, {"discard_fallback", options.discard_fallback}};
}

Json tuned_k_json(const Learner& learner, const Setting& setting) {
  if (!learner.traits.uses_k) return Json::object();
  return {{"k", exploration_length(setting)}, {"k_used_true_game", !setting.tuning.k}};
}

Json setting_json(const Learner& learner, const Setting& setting, Seed seed) {
  Json json{{"algorithm", learner.name},
            {"sigma", number_json(setting.sigma)},
            {"horizon", setting.horizon},
            {"noise", name_of(setting.noise)},
            {"seed", seed},
            {"engine", name_of(setting.engine)},
            {"arithmetic", name_of(setting.arithmetic)}};
  json.update(tuned_k_json(learner, setting));
  if (learner.traits.uses_completions) {
    json["sampling"] = name_of(setting.tuning.sampling);
    json["rivals"] = name_of(setting.tuning.rivals);
  }
  if (learner.traits.uses_scale) json["scale"] = number_json(setting.tuning.scale);
  return json;
}

void print_json(const Console& console, const Json& json) {
  console.out << json_text(json, 2) << '\n';
}

bool answered_in_json(const Console& console, bool is_asked_for,
                      const std::function<Json()>& make) {
  if (!is_asked_for && console.json == nullptr) return false;
  const Json json = make();
  if (console.json != nullptr) *console.json = json_text(json, -1);
  if (is_asked_for) print_json(console, json);
  return is_asked_for;
}

}  // namespace saddle::cli
