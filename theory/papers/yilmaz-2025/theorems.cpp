// Remarks on the five theorems: where they hold, and what would not mend them.
#include <fmt/format.h>

#include "saddle/theory/evidence/describe.hpp"
#include "saddle/theory/papers/yilmaz-2025/tests.hpp"
#include "saddle/theory/search/draw.hpp"

namespace saddle {
namespace {

// Up to 16σ, the first phase of an elimination costs no more than the bounds allow.
Finding remark_on_single_columns(const Claim& claim, Seed seed) {
  std::optional<Rational> max_gap;
  if (claim.bound->left.learner.traits.has_phases) max_gap = 16;
  std::vector<Region> regions;
  for (const std::size_t rows : {2, 3, 5}) {
    regions.emplace_back(
        *claim.bound,
        SearchSpace{.shape = Shape{rows, 1}, .longest_horizon = 1'000'000, .max_gap = max_gap});
  }
  const std::vector<Trial> trials = draw_trials(claim, 120, seed, [&](Count index, Random& random) {
    Count looked_at = 0;
    return draw_setting(regions[index % regions.size()], random, looked_at);
  });
  const CaseCounts cases = check_trials(claim, trials).cases;
  return {.remarks = {fmt::format("On random single-column games{}, {} went against the bound: {}.",
                                  max_gap ? " with every Δ ≤ 16σ" : "",
                                  cases.failed.empty() ? "none" : "some", cases.text())}};
}

// Puts abs( ) around each nash_gap.
void drop_signs(language::Node& node, language::Tree& tree) {
  for (language::Node& operand : node.operands) drop_signs(operand, tree);
  if (node.text != "nash_gap" || !node.operands.empty()) return;
  language::Node inner = node;
  inner.id = tree.nodes++;
  node.text = "abs";
  node.name = &language::common_names().at("abs");
  node.operands.push_back(std::move(inner));
}

// The paper does not claim this bound. It shows that mending the sign would not be enough.
Finding remark_without_signs(const Claim& claim, Seed seed) {
  if (!claim.bound->written) return {};
  const auto tree = std::make_shared<language::Tree>(*claim.bound->tree);
  for (language::Definition& definition : tree->definitions) drop_signs(definition.value, *tree);
  drop_signs(tree->result, *tree);
  Statement mended = *claim.bound;
  mended.tree = tree;
  const Check result = check(mended, setting_of("[[0, 0.05], [-0.1, 10]]", "1", "1e8"),
                             {.seed = seed, .min_runs = witness_runs});
  return {.remarks = {
              fmt::format("With |Δ*| in place of Δ*, the verdict on the stale estimate is {}: {}.",
                          name_of(result.verdict), comparison_text(result))}};
}

}  // namespace

CodedTests theorem_tests() {
  return {{"single-columns", remark_on_single_columns}, {"without-signs", remark_without_signs}};
}

}  // namespace saddle
