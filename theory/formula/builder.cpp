#include "saddle/theory/formula/builder.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "saddle/numeric/error.hpp"
#include "saddle/numeric/parse.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/theory/formula/hints.hpp"
#include "saddle/theory/formula/names.hpp"

namespace saddle::formula {
namespace {

void require_type(const Node& node, bool condition) {
  if (node.is_condition == condition) return;
  refuse(node.place,
         fmt::format(fmt::runtime(condition ? "{} is a number, where a condition is needed"
                                            : "{} is a condition, which belongs after where or "
                                              "assume, or at the end of a --fact"),
                     quote(text_of(node))));
}

// Refuses the first name that needs a row or a column which no fold around it has set.
void require_set(const Node& node, Axes set = {}) {
  const Axes missing = node.needs.without(set);
  if (!missing.any()) return;
  for (const Node& operand : node.operands) {
    require_set(operand, node.op == Op::over ? set.with(node.domain->sets) : set);
  }
  const char* each = node.needs.row ? "row" : "column";
  const char* folds = missing.row ? " over rows or pairs" : " over columns or pairs";
  if (node.needs.row && node.needs.column) each = "pair";
  if (missing.row && missing.column) folds = "";
  refuse(node.place,
         fmt::format("{} has a value for each {}, so it cannot stand outside a sum, max or min{}",
                     node.text, each, folds));
}

}  // namespace

void refuse(Place place, std::string_view cause) { throw InputError(located(place, cause)); }

Node Builder::number(const Token& token) {
  Node node = operation(Op::number, token, {});
  try {
    node.number = parse_number(token.text);
  } catch (const InputError& error) {
    refuse(token.place, error.what());
  }
  return node;
}

Node Builder::name(const Token& token) {
  if (const Definition* const definition = find(token.text)) {
    Node node = operation(Op::definition, token, {});
    node.definition = definition - tree_.definitions.data();
    node.height = definition->value.height + 1;
    node.needs = definition->value.needs;
    node.is_condition = definition->value.is_condition;
    if (node.height > max_height) {
      refuse(token.place,
             fmt::format("the definitions go deeper than the limit of {} operations", max_height));
    }
    return node;
  }
  if (!built_in_names().contains(token.text)) refuse_name(token);
  if (token.text == "k" && !context_.has_k) {
    refuse(token.place,
           (context_.is_fact ? "a fact has no k; " : "this learner has no k; ") + letters_text());
  }
  if (token.text == "delta" && !context_.delta) {
    refuse(token.place,
           "delta is the value of --delta, which was not given; a pair's Δ is called gap");
  }
  Node node = operation(Op::name, token, {});
  node.name = &built_in_names().at(token.text);
  if (node.name->is<PairVariable>()) node.needs = std::get<PairVariable>(node.name->rule).needs;
  tree_.names.insert(token.text);
  return node;
}

Node Builder::operation(Op op, const Token& token, std::vector<Node> operands) {
  Node node{op, token.text, token.place, std::move(operands)};
  node.id = tree_.nodes++;
  node.is_condition = joins_conditions(op) || op == Op::comparison;
  for (const Node& operand : node.operands) {
    require_type(operand, op == Op::over ? &operand != node.operands.data() : joins_conditions(op));
    node.height = std::max(node.height, operand.height + 1);
    node.needs = node.needs.with(operand.needs);
  }
  return node;
}

Node Builder::call(const Token& function, std::vector<Node> arguments, const Token* over,
                   bool has_condition) {
  const Name& name = built_in_names().at(function.text);
  const Fold* const fold = std::get_if<Fold>(&name.rule);
  const std::size_t count = arguments.size() - (has_condition ? 1 : 0);
  const Op op = fold != nullptr && count == 1 ? Op::over : Op::name;
  if (count > 1 && (fold == nullptr || !fold->takes_list)) {
    refuse(function.place, fmt::format("{} takes one argument, not {}", function.text, count));
  }
  if (op != Op::over && (over != nullptr || has_condition)) {
    refuse(over != nullptr ? over->place : arguments.back().place,
           fmt::format("{} belongs in a sum, max or min of one argument",
                       over != nullptr ? "over" : "where"));
  }
  Node node = operation(op, function, std::move(arguments));
  node.name = &name;
  if (op == Op::over) {
    node.domain = std::ranges::find(domains, over == nullptr ? "" : over->text, &Domain::word);
    node.needs = node.needs.without(node.domain->sets);
  }
  return node;
}

void Builder::define(const Token& name, Node value) {
  const auto known = built_in_names().find(name.text);
  if ((known != built_in_names().end() && known->second.is_reserved) || is_keyword(name.text)) {
    refuse(name.place, name.text + " is built in, so it cannot be defined");
  }
  if (is_defined(name.text)) refuse(name.place, quote(name.text) + " is defined twice");
  tree_.definitions.push_back({name.text, std::move(value)});
}

void Builder::assume(Node condition) {
  require_type(condition, true);
  require_set(condition);
  tree_.assumptions.push_back({std::move(condition), tree_.definitions.size()});
}

Tree Builder::finish(Node result, bool has_unknown_constant) {
  if (has_unknown_constant && context_.is_fact) {
    refuse(result.place, "a fact ends in a condition, and O(…) is for a bound");
  }
  require_type(result, context_.is_fact);
  require_set(result);
  tree_.result = std::move(result);
  tree_.has_unknown_constant = has_unknown_constant;
  tree_.delta = context_.delta;
  return std::move(tree_);
}

const Definition* Builder::find(const std::string& name) const {
  const auto found = std::ranges::find(tree_.definitions, name, &Definition::name);
  return found == tree_.definitions.end() ? nullptr : &*found;
}

void Builder::refuse_name(const Token& token) const {
  std::vector<std::string> defined(tree_.definitions.size());
  std::ranges::transform(tree_.definitions, defined.begin(), &Definition::name);
  refuse(token.place,
         fmt::format("unknown name {}; {}", quote(token.text), hint_for(token.text, defined)));
}

}  // namespace saddle::formula
