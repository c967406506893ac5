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
                                            : "{} is a condition, which belongs after where"),
                     quote(text_of(node))));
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
    node.definition = definition - definitions_.data();
    node.height = definition->value.height + 1;
    node.needs_pair = definition->value.needs_pair;
    node.is_condition = definition->value.is_condition;
    if (node.height > max_height) {
      refuse(token.place,
             fmt::format("the definitions go deeper than the limit of {} operations", max_height));
    }
    return node;
  }
  if (!built_in_names().contains(token.text)) refuse_name(token);
  if (token.text == "k" && !has_k_) refuse(token.place, "this learner has no k; " + letters_text());
  Node node = operation(Op::name, token, {});
  node.name = &built_in_names().at(token.text);
  node.needs_pair = node.name->is<PairVariable>();
  return node;
}

Node Builder::operation(Op op, const Token& token, std::vector<Node> operands) {
  Node node{op, token.text, token.place, std::move(operands)};
  node.id = nodes_++;
  node.is_condition = joins_conditions(op) || op == Op::comparison;
  for (const Node& operand : node.operands) {
    require_type(operand,
                 op == Op::over_pairs ? &operand != node.operands.data() : joins_conditions(op));
    node.height = std::max(node.height, operand.height + 1);
    node.needs_pair |= operand.needs_pair && op != Op::over_pairs;
  }
  return node;
}

Node Builder::call(const Token& function, std::vector<Node> arguments, bool has_condition) {
  const Name& name = built_in_names().at(function.text);
  const Fold* const fold = std::get_if<Fold>(&name.rule);
  const std::size_t count = arguments.size() - (has_condition ? 1 : 0);
  const Op op = fold != nullptr && count == 1 ? Op::over_pairs : Op::name;
  if (count > 1 && (fold == nullptr || !fold->takes_list)) {
    refuse(function.place, fmt::format("{} takes one argument, not {}", function.text, count));
  }
  if (has_condition && op != Op::over_pairs) {
    refuse(arguments.back().place, "where belongs in a sum, max or min of one argument");
  }
  Node node = operation(op, function, std::move(arguments));
  node.name = &name;
  return node;
}

void Builder::define(const Token& name, Node value) {
  if (built_in_names().contains(name.text) || is_keyword(name.text)) {
    refuse(name.place, name.text + " is built in, so it cannot be defined");
  }
  if (find(name.text) != nullptr) refuse(name.place, quote(name.text) + " is defined twice");
  definitions_.push_back({name.text, std::move(value)});
}

Tree Builder::finish(Node result) {
  require_type(result, false);
  if (!result.needs_pair) return {std::move(definitions_), std::move(result), nodes_};
  const Node* stray = &result;
  while (!stray->operands.empty()) {
    stray = &*std::ranges::find_if(stray->operands, &Node::needs_pair);
  }
  refuse(stray->place,
         stray->text + " has a value for each pair, so it cannot stand outside a sum, max or min");
}

const Definition* Builder::find(const std::string& name) const {
  const auto found = std::ranges::find(definitions_, name, &Definition::name);
  return found == definitions_.end() ? nullptr : &*found;
}

void Builder::refuse_name(const Token& token) const {
  std::vector<std::string> defined(definitions_.size());
  std::ranges::transform(definitions_, defined.begin(), &Definition::name);
  refuse(token.place,
         fmt::format("unknown name {}; {}", quote(token.text), hint_for(token.text, defined)));
}

}  // namespace saddle::formula
