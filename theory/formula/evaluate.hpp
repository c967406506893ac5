// The value of a formula in a setting: exact where it is rational, and otherwise enclosed.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "saddle/numeric/interval.hpp"
#include "saddle/simulation/setting.hpp"
#include "saddle/theory/formula/error.hpp"
#include "saddle/theory/formula/names.hpp"
#include "saddle/theory/formula/tree.hpp"

namespace saddle::formula {

// At the working precision, or higher if a condition, a ceiling, a domain or the first 17 digits
// need it. Throws EvaluationError, naming the function, the pair and the game; or InputError, if it
// takes too much work.
Interval evaluate(const Tree& tree, const Setting& setting);

// Computes a node only when it is needed, and once: for each pair, if it depends on the pair.
class Evaluator {
 public:
  // Calls `use`, and again with a more precise evaluator for as long as it needs one.
  static void run(const Tree& tree, const Setting& setting,
                  const std::function<void(Evaluator&)>& use);

  // A condition is 1 or 0.
  const Interval& value(const Node& node, Pair pair = {});
  bool was_needed(const Node& node) const { return slots_[node.id].value.has_value(); }
  // Whether a sum, max or min is over this pair.
  bool includes(const Node& over_pairs, Pair pair);

 private:
  struct Slot {
    std::optional<Interval> value;
    Pair pair;
  };

  Evaluator(const Tree& tree, const Setting& setting)
      : tree_(tree), scope_(setting), slots_(tree.nodes) {}

  Interval compute(const Node& node, Pair pair);
  Interval named(const Node& node, Pair pair);
  Interval fold(const Node& node, Pair pair);
  Interval over_pairs(const Node& node);
  bool holds(const Node& condition, Pair pair);
  void count_work(const Interval& result, const Node& node);

  const Tree& tree_;
  Scope scope_;
  std::vector<Slot> slots_;
  Count steps_ = 0;
};

}  // namespace saddle::formula
