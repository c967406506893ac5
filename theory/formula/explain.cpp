#include "saddle/theory/formula/explain.hpp"

#include <algorithm>
#include <iterator>

#include "saddle/language/evaluate.hpp"

namespace saddle::formula {
namespace {

using language::Evaluator;
using language::Node;
using language::Op;
using language::Tree;

std::vector<const Node*> terms_of(const Node& node) {
  if (node.op != Op::terms) return {&node};
  std::vector<const Node*> terms;
  terms.reserve(node.operands.size());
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
  if (!node.needs.any()) return;
  if (node.operands.empty() || node.op == Op::over) {
    const auto is_same = [&](const Shown& name) { return name.text() == text_of(node); };
    if (node.text != "gap" && std::ranges::none_of(names, is_same)) names.push_back({&node});
    return;
  }
  for (const Node& operand : node.operands) add_pair_names(operand, names);
}

PairTable table_of(const Node& node, Evaluator& evaluator, const Game& game) {
  const Node& body = node.operands[0];
  std::vector<Shown> columns;
  add_pair_names(body, columns);
  const auto is_shown = [&](const Node* part) {
    return std::ranges::count(columns, part, &Shown::node) > 0;
  };
  for (const Node* term : terms_of(body)) {
    if (term != &body && !term->operands.empty() && !is_shown(term))
      columns.push_back({term, term->join == "-"});
  }
  if (!is_shown(&body) && text_of(body) != "gap") columns.push_back({&body});

  const bool has_gap = node.domain->sets.row && node.domain->sets.column;
  PairTable table{{text_of(node), evaluator.value(node)}, node.domain, {}, {}};
  if (has_gap) table.columns.emplace_back("gap");
  for (const Shown& column : columns) table.columns.push_back(column.text());
  evaluator.for_each_of(node, {}, [&](Pair pair) {
    std::vector<Interval> values;
    if (has_gap) values.emplace_back(game.gap(pair));
    for (const Shown& column : columns) values.push_back(column.value(evaluator, pair));
    table.rows.push_back({pair, std::move(values)});
  });
  return table;
}

void add_tables(const Node& node, Evaluator& evaluator, const Game& game,
                std::vector<PairTable>& tables) {
  if (!evaluator.was_needed(node)) return;
  if (node.op == Op::over && !node.needs.any()) tables.push_back(table_of(node, evaluator, game));
  for (const Node& operand : node.operands) add_tables(operand, evaluator, game, tables);
}

}  // namespace

std::vector<std::string> letters_used(const Tree& tree) {
  std::vector<std::string> letters;
  std::ranges::copy_if(tree.names, std::back_inserter(letters), [](const std::string& name) {
    return name.size() == 1 && name != "T" && name != "e";
  });
  if (tree.parameters.contains("k")) letters.insert(std::ranges::lower_bound(letters, "k"), "k");
  return letters;
}

Explanation explain(const Tree& tree, Scope scope) {
  Explanation result;
  Evaluator::run(tree, tree.result, scope, [&](Evaluator& evaluator) {
    result = {};
    for (const Node* node : terms_of(tree.result)) {
      const Shown term{node, node->join == "-"};
      result.terms.push_back({term.text(), term.value(evaluator)});
    }
    evaluator.value(tree.result);
    for (const auto& [name, node] : tree.definitions) {
      if (evaluator.was_needed(node) && !node.needs.any() && !node.is_condition) {
        result.definitions.push_back({name, evaluator.value(node)});
      }
      add_tables(node, evaluator, scope.game, result.tables);
    }
    add_tables(tree.result, evaluator, scope.game, result.tables);
  });
  return result;
}

}  // namespace saddle::formula
