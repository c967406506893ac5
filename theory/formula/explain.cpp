#include "saddle/theory/formula/explain.hpp"

#include <algorithm>
#include <set>

#include "saddle/theory/formula/evaluate.hpp"

namespace saddle::formula {
namespace {

std::vector<const Node*> terms_of(const Node& node) {
  if (node.op != Op::terms) return {&node};
  std::vector<const Node*> terms;
  for (const Node& term : node.operands) terms.push_back(&term);
  return terms;
}

// A column or a term, with the sign that it has in its sum.
struct Shown {
  const Node* node;
  bool negated = false;

  std::string text() const {
    if (!negated) return text_of(*node);
    return node->op == Op::terms ? "-(" + text_of(*node) + ")" : "-" + text_of(*node);
  }
  Interval value(Evaluator& evaluator, Pair pair = {}) const {
    const Interval& x = evaluator.value(*node, pair);
    return negated ? -x : x;
  }
};

void add_pair_names(const Node& node, std::vector<Shown>& names) {
  if (!node.needs_pair) return;
  const auto is_same = [&](const Shown& name) { return name.node->text == node.text; };
  if (node.operands.empty() && node.text != "gap" && std::ranges::none_of(names, is_same)) {
    names.push_back({&node});
  }
  for (const Node& operand : node.operands) add_pair_names(operand, names);
}

PairTable table_of(const Node& node, Evaluator& evaluator, const Game& game) {
  const Node& body = node.operands[0];
  std::vector<Shown> columns;
  add_pair_names(body, columns);
  for (const Node* term : terms_of(body)) {
    if (term != &body && !term->operands.empty()) columns.push_back({term, term->join == "-"});
  }
  if (!body.operands.empty() || !body.needs_pair) columns.push_back({&body});

  PairTable table{{text_of(node), evaluator.value(node)}, {"gap"}};
  for (const Shown& column : columns) table.columns.push_back(column.text());
  for (const Pair pair : game.pairs()) {
    if (!evaluator.includes(node, pair)) continue;
    std::vector<Interval> values{game.gap(pair)};
    for (const Shown& column : columns) values.push_back(column.value(evaluator, pair));
    table.rows.push_back({pair, std::move(values)});
  }
  return table;
}

void add_tables(const Node& node, Evaluator& evaluator, const Game& game,
                std::vector<PairTable>& tables) {
  if (!evaluator.was_needed(node)) return;
  if (node.op == Op::over_pairs) tables.push_back(table_of(node, evaluator, game));
  for (const Node& operand : node.operands) add_tables(operand, evaluator, game, tables);
}

void add_letters(const Node& node, std::set<std::string>& letters) {
  if (node.op == Op::name && node.text.size() == 1 && node.text != "T" && node.text != "e")
    letters.insert(node.text);
  for (const Node& operand : node.operands) add_letters(operand, letters);
}

}  // namespace

std::vector<std::string> letters_used(const Tree& tree) {
  std::set<std::string> letters;
  for (const Definition& definition : tree.definitions) add_letters(definition.value, letters);
  add_letters(tree.result, letters);
  return {letters.begin(), letters.end()};
}

Explanation explain(const Tree& tree, const Setting& setting) {
  Explanation result;
  Evaluator::run(tree, setting, [&](Evaluator& evaluator) {
    result = {};
    for (const Node* node : terms_of(tree.result)) {
      const Shown term{node, node->join == "-"};
      result.terms.push_back({term.text(), term.value(evaluator)});
    }
    evaluator.value(tree.result);
    for (const auto& [name, node] : tree.definitions) {
      if (evaluator.was_needed(node) && !node.needs_pair && !node.is_condition) {
        result.definitions.push_back({name, evaluator.value(node)});
      }
      add_tables(node, evaluator, setting.game, result.tables);
    }
    add_tables(tree.result, evaluator, setting.game, result.tables);
  });
  return result;
}

}  // namespace saddle::formula
