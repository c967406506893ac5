#include "saddle/theory/formula/uses.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "saddle/compatibility/k.hpp"
#include "saddle/language/hints.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/theory/formula/names.hpp"

namespace saddle::formula {
namespace {

constexpr std::size_t max_path = 100;

[[noreturn]] void refuse_at(language::Place place, const std::string& cause) {
  if (place.source.empty()) throw InputError(cause);
  throw language::TextError(place, cause);
}

}  // namespace

Parameters values_in(const Tuning& tuning) {
  Parameters values = parameters_in(tuning);
  values.insert(tuning.defaults.begin(), tuning.defaults.end());
  return values;
}

Uses& Uses::follow(const std::string& parameter, language::Place place) {
  if (const auto start = std::ranges::find(path_, parameter); start != path_.end()) {
    refuse_at(place, fmt::format("the definitions go in a circle: {} needs {}",
                                 fmt::join(start, path_.end(), " needs "), parameter));
  }
  if (path_.size() == max_path)
    refuse_at(place, fmt::format("the parameters go deeper than the limit of {}", max_path));
  if (!parameters.insert(parameter).second) return *this;
  path_.push_back(parameter);
  if (values_.contains(parameter)) {
    follow(values_.at(parameter), place);
  } else {
    const auto spec = std::ranges::find(drawn_, parameter, &ParameterSpec::name);
    if (spec == drawn_.end()) refuse_missing(parameter, place);
    for (const auto& limit : {spec->lower, spec->upper}) {
      if (limit) follow(limit->value, place);
    }
  }
  path_.pop_back();
  return *this;
}

// A C++ function may read anything.
Uses& Uses::follow(const Expression& value, language::Place place) {
  if (value.tree() != nullptr) return follow(*value.tree());
  if (value.number()) return *this;
  reads_setting = true;
  reads_payoffs = reads_payoffs.value_or(place);
  return *this;
}

Uses& Uses::follow(const language::Tree& tree) {
  const auto visit = [&](const language::Node& node) {
    const auto* const variable =
        node.name == nullptr ? nullptr : std::get_if<language::Variable>(&node.name->rule);
    if (variable != nullptr &&
        (values_.contains(node.text) ||
         std::ranges::count(drawn_, node.text, &ParameterSpec::name) > 0) &&
        node.place.source != "formula") {
      refuse_at(node.place, node.text + " is built in, and also a parameter; rename the parameter");
    }
    reads_setting |= node.domain != nullptr || node.needs.any() ||
                     (variable != nullptr && !language::common_names().contains(node.text));
    if (node.domain == language::domains.data() || (variable != nullptr && variable->is_hidden))
      reads_payoffs = reads_payoffs.value_or(node.place);
  };
  for_each_node(tree, tree.result, visit);
  for (const language::Node& entry : tree.entries) for_each_node(tree, entry, visit);
  for (const auto& [parameter, place] : tree.parameters) follow(parameter, place);
  return *this;
}

Uses& Uses::follow_payoffs(const language::Tree& tree) {
  if (!follow(tree).reads_payoffs) return *this;
  refuse_at(*reads_payoffs,
            "the definitions go in a circle: the payoffs need this, and it needs the payoffs");
}

void Uses::refuse_missing(const std::string& parameter, language::Place place) const {
  std::vector<std::string> known;
  for (const auto& value : values_) known.push_back(value.first);
  for (const ParameterSpec& spec : drawn_) known.push_back(spec.name);
  refuse_at(place, fmt::format("{} has no value; {}", quote(parameter),
                               language::hint_for(parameter, vocabulary(), known)));
}

}  // namespace saddle::formula
