#include "saddle/theory/formula/evaluate.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "saddle/numeric/digits.hpp"
#include "saddle/numeric/interrupt.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/theory/formula/arithmetic.hpp"

namespace saddle::formula {
namespace {

// A step is an operation on 128 bits, and takes about a microsecond. The bounds of the paper take
// up to 150 steps for each pair.
constexpr Count steps_for_any_game = 3'000'000;
constexpr Count steps_for_each_pair = 300;

struct TooMuchWork : InputError {
  using InputError::InputError;
};

struct Failure {
  Fault fault;
  const Node* node;
  Pair pair;
};

std::string failure_text(const Failure& failure, const Setting& setting) {
  const auto& [fault, node, pair] = failure;
  const Game& game = setting.game;
  std::string name = game.size() <= 100 ? inline_text(game) : "";
  if (name.empty() || name.size() > 300) {
    name = fmt::format("the {}×{} game", game.pairs().rows, game.pairs().columns);
  }
  return located(
      node->place,
      fmt::format("{} meets {}{}, {} {} with σ = {}, T = {}", quote(text_of(*node)), fault.what(),
                  fault.is_certain ? "" : ", or comes too near for 4096 bits to tell",
                  node->needs_pair ? "at pair " + game.pair_name(pair) + " of" : "on", name,
                  rounded_text(setting.sigma), exact_text(setting.horizon)));
}

}  // namespace

Interval evaluate(const Tree& tree, const Setting& setting) {
  std::optional<Interval> result;
  try {
    Evaluator::run(tree, setting,
                   [&](Evaluator& evaluator) { result = evaluator.value(tree.result); });
  } catch (const TooMuchWork&) {
    if (!result) throw;  // or else only further digits were out of reach
  }
  return *result;
}

void Evaluator::run(const Tree& tree, const Setting& setting,
                    const std::function<void(Evaluator&)>& use) {
  Evaluator evaluator(tree, setting);
  std::optional<Failure> failure;
  bool is_first = true;
  const auto attempt = [&] {
    try {
      if (!std::exchange(is_first, false)) evaluator.slots_.assign(tree.nodes, {});
      use(evaluator);
      failure.reset();
      return point_value(evaluator.value(tree.result), 17).has_value();
    } catch (const Failure& caught) {
      failure = caught;
      return caught.fault.is_certain;
    }
  };
  if (!attempt()) refine(attempt);
  if (failure) throw EvaluationError(failure_text(*failure, setting));
}

// Counted, not timed, so that a formula is refused on every machine or on none.
void Evaluator::count_work(const Interval& result, const Node& node) {
  stop_if_interrupted();
  const Count limit = steps_for_any_game + steps_for_each_pair * scope_.game.size();
  steps_ += 1 + length_in_bits(result) / 128;
  if (steps_ <= limit) return;
  throw TooMuchWork(
      located(node.place, fmt::format("the formula passes its limit of {} steps of work on this "
                                      "game; use fewer terms or shorter numbers",
                                      limit)));
}

const Interval& Evaluator::value(const Node& node, Pair pair) {
  Slot& slot = slots_[node.id];
  if (slot.value && (!node.needs_pair || slot.pair == pair)) return *slot.value;
  try {
    slot.value = compute(node, pair);
  } catch (const Fault& fault) {
    throw Failure{fault, &node, pair};
  }
  slot.pair = pair;
  count_work(*slot.value, node);
  return *slot.value;
}

bool Evaluator::includes(const Node& over_pairs, Pair pair) {
  const Game& game = scope_.game;
  return game.column_maximum(pair.column) > game.row_minimum(pair.row) &&
         (over_pairs.operands.size() == 1 || value(over_pairs.operands[1], pair).lower() != 0);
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
    case Op::name:
      return named(node, pair);
    case Op::over_pairs:
      break;
  }
  return over_pairs(node);
}

Interval Evaluator::named(const Node& node, Pair pair) {
  const auto& rule = node.name->rule;
  if (const auto* const variable = std::get_if<Variable>(&rule)) return (*variable)(scope_);
  if (const auto* const variable = std::get_if<PairVariable>(&rule))
    return (*variable)(scope_, pair);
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

Interval Evaluator::over_pairs(const Node& node) {
  std::optional<Interval> result;
  for (const Pair pair : scope_.game.pairs()) {
    if (!includes(node, pair)) continue;
    const Interval& x = value(node.operands[0], pair);
    result = result ? std::get<Fold>(node.name->rule).combine(*result, x) : x;
    count_work(*result, node);
  }
  if (!result && !std::get<Fold>(node.name->rule).is_zero_if_empty)
    throw Fault("no pair, and an empty " + node.text + " has no value");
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
           return !compare(x, right.join, value(right, pair));
         }) == operands.end();
}

}  // namespace saddle::formula
