#include "saddle/language/builder.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "saddle/numeric/parse.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/language/hints.hpp"

namespace saddle::language {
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

void refuse(Place place, std::string_view cause) { throw TextError(place, cause); }

bool Builder::is_defined(const std::string& name) const {
  return find(name) != nullptr ||
         context_.parameters.contains(context_.vocabulary.parameter_named(name));
}

bool Builder::is_free(const std::string& name) const {
  const Name* const known = context_.vocabulary.find(name);
  return find(name) == nullptr && !ranged_.contains(context_.vocabulary.parameter_named(name)) &&
         (known == nullptr || !known->is<Variable>());
}

Node Builder::number(const Token& token) {
  Node node = operation(Op::number, token, {});
  try {
    node.number = parse_number(token.text);
  } catch (const InputError& error) {
    refuse(token.place, error.what());
  }
  return node;
}

Node Builder::name(const Token& token, bool is_called) {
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
  const Name* const known = context_.vocabulary.find(token.text);
  const bool is_variable = known != nullptr && known->is<Variable>() && !is_defined(token.text);
  Node node = operation(is_variable ? Op::name : Op::parameter, token, {});
  if (!is_variable) {
    if (!is_defined(token.text) && (!context_.is_open || is_called)) refuse_name(token);
    if (known != nullptr && known->is<Parameter>()) node.name = known;
    tree_.parameters.emplace(node.parameter(), token.place);
    return node;
  }
  node.name = known;
  node.needs = std::get<Variable>(known->rule).needs;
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
  const Name& name = *context_.vocabulary.find(function.text);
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
  require_unreserved(name, "defined");
  if (find(name.text) != nullptr ||
      ranged_.contains(context_.vocabulary.parameter_named(name.text)))
    refuse(name.place, quote(name.text) + " is defined twice");
  tree_.definitions.push_back({name.text, std::move(value)});
}

void Builder::assume(Node condition) {
  require_type(condition, true);
  require_set(condition);
  tree_.assumptions.push_back({std::move(condition), tree_.definitions.size()});
}

std::string Builder::declare(const Token& name) {
  const Name* const known = context_.vocabulary.find(name.text);
  if (known == nullptr || !known->is<Parameter>()) require_unreserved(name, "a parameter");
  if (find(name.text) != nullptr) refuse(name.place, quote(name.text) + " is defined twice");
  return *context_.parameters.insert(context_.vocabulary.parameter_named(name.text)).first;
}

void Builder::range(const Token& name, Node condition, std::size_t position, bool is_whole) {
  const std::vector<Node>& sides = condition.operands;
  const char way = sides.back().join.front();
  if (sides[1].join.front() != way || (way != '<' && way != '>'))
    refuse(sides.back().place, "a range has < and <=, or else > and >=");
  require_set(condition);
  const std::string parameter = sides[position].parameter();
  if (!ranged_.insert(parameter).second) refuse(name.place, name.text + " has two ranges");
  // To name it in its own range is not to use it.
  const Place first = tree_.parameters.at(parameter);
  if (first.line == name.place.line && first.column == name.place.column)
    tree_.parameters.erase(parameter);
  tree_.ranges.push_back({std::move(condition), position, is_whole, tree_.definitions.size()});
}

Tree Builder::finish(Node result, bool has_unknown_constant) {
  const bool is_fact = context_.ending == Context::Ending::condition;
  const bool is_of_pair = context_.ending == Context::Ending::entries;
  if (has_unknown_constant && (is_fact || is_of_pair)) {
    refuse(result.place, is_fact ? "a fact ends in a condition, and O(…) is for a bound"
                                 : "O(…) is for a bound");
  }
  require_type(result, is_fact);
  require_set(result, {is_of_pair, is_of_pair});
  tree_.result = std::move(result);
  tree_.has_unknown_constant = has_unknown_constant;
  return std::exchange(tree_, {});
}

Tree Builder::finish(Matrix<Node> entries) {
  for (const Node& entry : entries) require_type(entry, false);
  tree_.entries = std::move(entries);
  return finish(*tree_.entries.begin(), false);
}

void Builder::require_unreserved(const Token& name, const char* verb) const {
  const Name* const known = context_.vocabulary.find(name.text);
  if ((known != nullptr && known->is_reserved) || is_keyword(name.text))
    refuse(name.place, fmt::format("{} is built in, so it cannot be {}", name.text, verb));
}

const Definition* Builder::find(const std::string& name) const {
  const auto found = std::ranges::find(tree_.definitions, name, &Definition::name);
  return found == tree_.definitions.end() ? nullptr : &*found;
}

void Builder::refuse_name(const Token& token) const {
  std::vector<std::string> defined(tree_.definitions.size());
  std::ranges::transform(tree_.definitions, defined.begin(), &Definition::name);
  defined.insert(defined.end(), context_.parameters.begin(), context_.parameters.end());
  const char* const cause =
      context_.vocabulary.find(token.text) == nullptr ? "unknown name {}; {}" : "{} has no value; {}";
  refuse(token.place, fmt::format(fmt::runtime(cause), quote(token.text),
                                  hint_for(token.text, context_.vocabulary, defined)));
}

}  // namespace saddle::language
