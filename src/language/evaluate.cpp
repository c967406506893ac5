#include "saddle/language/evaluate.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "saddle/numeric/digits.hpp"
#include "saddle/numeric/interrupt.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/language/arithmetic.hpp"

namespace saddle::language {
namespace {

// A step is an operation on 128 bits, and takes about a microsecond. The bounds of the paper take
// up to 150 steps for each pair.
constexpr Count steps_for_any_shape = 3'000'000;
constexpr Count steps_for_each_pair = 300;

struct TooMuchWork : TextError {
  using TextError::TextError;
};

struct Failure {
  Fault fault;
  const Node* node;
  Pair pair;
};

}  // namespace

Interval evaluate(const Tree& tree, Scope& scope) {
  std::optional<Interval> result;
  try {
    Evaluator::run(tree, tree.result, scope,
                   [&](Evaluator& evaluator) { result = evaluator.value(tree.result); });
  } catch (const TooMuchWork&) {
    if (!result) throw;  // or else only further digits were out of reach
  }
  return *result;
}

Matrix<Interval> evaluate_entries(const Tree& tree, Scope& scope) {
  Matrix<Interval> result;
  Evaluator::run(tree, tree.result, scope, [&](Evaluator& evaluator) {
    result = tabulate(scope.shape(), [&](Pair pair) {
      return evaluator.value(tree.entries.size() == 0 ? tree.result : tree.entries[pair], pair);
    });
  });
  return result;
}

double Comparison::distance() const {
  const Rational size = abs(x.middle()) + abs(y.middle());
  return size == 0 ? 0 : to_double(abs(x.middle() - y.middle()) / size);
}

std::string Comparison::sides_text() const {
  const int digits = 6 + digits_to_add(x, 6, y, 6).value_or(0);
  std::vector<std::string> sides;
  for (const auto& [node, value] : {std::pair(left, x), std::pair(right, y)}) {
    if (node->op == Op::number && (node == left || !sides.empty())) continue;
    sides.push_back(fmt::format("{} is {}", text_of(*node), interval_text(value, digits)));
  }
  return fmt::to_string(fmt::join(sides, " and "));
}

Truth truth_of(const Tree& tree, const Node& condition, Scope& scope) {
  Truth truth;
  Evaluator::run(tree, condition, scope, [&](Evaluator& evaluator) {
    truth.holds = evaluator.value(condition).lower() != 0;
    truth.comparisons = evaluator.comparisons();
  });
  return truth;
}

void Evaluator::run(const Tree& tree, const Node& goal, Scope& scope,
                    const std::function<void(Evaluator&)>& use) {
  Evaluator evaluator(tree, scope);
  std::optional<Failure> failure;
  bool is_first = true;
  const auto attempt = [&] {
    try {
      if (!std::exchange(is_first, false)) evaluator.slots_.assign(tree.nodes, {});
      evaluator.comparisons_.clear();
      evaluator.open_folds_ = 0;
      use(evaluator);
      failure.reset();
      return point_value(evaluator.value(goal), 17).has_value();
    } catch (const Failure& caught) {
      failure = caught;
      return caught.fault.is_certain;
    }
  };
  if (!attempt()) refine(attempt);
  if (!failure) return;
  const auto& [fault, node, pair] = *failure;
  throw EvaluationError(
      node->place, fmt::format("{} meets {}{}, {}", quote(text_of(*node)), fault.what(),
                               fault.is_certain ? "" : ", or comes too near for 4096 bits to tell",
                               scope.place_text(node->needs, pair)));
}

// Counted, not timed, so that a formula is refused on every machine or on none.
void Evaluator::count_work(const Interval& result, const Node& node) {
  stop_if_interrupted();
  const Count limit = steps_for_any_shape + steps_for_each_pair * static_cast<Count>(scope_.shape().size());
  steps_ += 1 + length_in_bits(result) / 128;
  if (steps_ <= limit) return;
  throw TooMuchWork(
      node.place, fmt::format("the formula passes its limit of {} steps of work on this "
                                      "game; use fewer terms or shorter numbers",
                                      limit));
}

const Interval& Evaluator::value(const Node& node, Pair pair) {
  Slot& slot = slots_[node.id];
  pair = {node.needs.row ? pair.row : 0, node.needs.column ? pair.column : 0};
  if (slot.value && slot.pair == pair) return *slot.value;
  try {
    slot.value = compute(node, pair);
  } catch (const Fault& fault) {
    throw Failure{fault, &node, pair};
  }
  slot.pair = pair;
  count_work(*slot.value, node);
  return *slot.value;
}

void Evaluator::for_each_of(const Node& over, Pair outer, const std::function<void(Pair)>& visit) {
  const auto [rows, columns] = scope_.shape();
  const Axes sets = over.domain->sets;
  const bool is_usual = over.domain->word.empty();
  ++open_folds_;
  for (const Pair step :
       Shape{sets.row ? rows : 1, sets.column ? columns : 1}) {
    const Pair pair{sets.row ? step.row : outer.row, sets.column ? step.column : outer.column};
    if (is_usual && !scope_.is_usual(pair)) continue;
    if (over.operands.size() == 1 || value(over.operands[1], pair).lower() != 0) visit(pair);
  }
  --open_folds_;
}

Interval Evaluator::compute(const Node& node, Pair pair) {
  switch (node.op) {
    case Op::any:
    case Op::all:
    case Op::comparison:
      return holds(node, pair) ? 1 : 0;
    case Op::terms:
    case Op::factors:
      return fold(node, pair);
    case Op::negation:
      return -value(node.operands[0], pair);
    case Op::power: {
      const Interval& base = value(node.operands[0], pair);
      return power(base, value(node.operands[1], pair));
    }
    case Op::number:
      return node.number;
    case Op::definition:
      return value(tree_.definitions[node.definition].value, pair);
    case Op::parameter:
      return scope_.parameter(node.parameter());
    case Op::name:
      return named(node, pair);
    case Op::over:
      break;
  }
  std::map<Pair, Interval>& folded = slots_[node.id].folded;
  if (!folded.contains(pair)) folded[pair] = fold_over(node, pair);
  return folded[pair];
}

Interval Evaluator::named(const Node& node, Pair pair) {
  const auto& rule = node.name->rule;
  if (const auto* const variable = std::get_if<Variable>(&rule))
    return variable->read(scope_, pair);
  if (const auto* const function = std::get_if<Function>(&rule))
    return (*function)(value(node.operands[0], pair));
  return fold(node, pair);
}

// Terms, factors, or the arguments of min or max.
Interval Evaluator::fold(const Node& node, Pair pair) {
  Interval result = value(node.operands[0], pair);
  for (std::size_t index = 1; index < node.operands.size(); ++index) {
    const Node& operand = node.operands[index];
    const Interval& x = value(operand, pair);
    if (node.op == Op::terms) {
      result = limited(operand.join == "+" ? std::move(result) + x : result - x);
    } else if (node.op == Op::factors) {
      result = operand.join == "*" ? limited(result * x) : quotient(result, x);
    } else {
      result = std::get<Fold>(node.name->rule).combine(result, x);
    }
    if (index + 1 < node.operands.size()) count_work(result, operand);
  }
  return result;
}

Interval Evaluator::fold_over(const Node& node, Pair outer) {
  const Fold& rule = std::get<Fold>(node.name->rule);
  std::optional<Interval> result;
  for_each_of(node, outer, [&](Pair pair) {
    const Interval& x = value(node.operands[0], pair);
    result = result ? rule.combine(*result, x) : x;
    count_work(*result, node);
  });
  if (!result && !rule.is_zero_if_empty) {
    throw Fault(
        fmt::format("no {}, and an empty {} has no value", node.domain->element, node.text));
  }
  return std::move(result).value_or(0);
}

// From the left, and no further than it must, so that one condition can guard the next.
bool Evaluator::holds(const Node& condition, Pair pair) {
  const std::vector<Node>& operands = condition.operands;
  const auto is_true = [&](const Node& operand) { return value(operand, pair).lower() != 0; };
  if (condition.op == Op::any) return std::ranges::any_of(operands, is_true);
  if (condition.op == Op::all) return std::ranges::all_of(operands, is_true);
  return std::ranges::adjacent_find(operands, [&](const Node& left, const Node& right) {
           const Interval& x = value(left, pair);
           const Interval& y = value(right, pair);
           const bool is_met = compare(x, right.join, y);
           if (open_folds_ == 0) comparisons_.push_back({&left, &right, x, y, is_met});
           return !is_met;
         }) == operands.end();
}

}  // namespace saddle::language
