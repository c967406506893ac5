#include "saddle/theory/bounds/assumptions.hpp"

#include <algorithm>

#include <fmt/format.h>

namespace saddle {

void Assumptions::operator()(const Setting& setting) const {
  double met = 0;
  for (const auto& [condition, after] : tree->assumptions) {
    const formula::Truth truth = formula::truth_of(*tree, condition, setting);
    met += static_cast<double>(
        std::ranges::count(truth.comparisons, true, &formula::Comparison::holds));
    if (truth.holds) continue;
    const auto failed = std::find_if(truth.comparisons.rbegin(), truth.comparisons.rend(),
                                     [](const auto& each) { return !each.holds; });
    const bool has_sides = failed != truth.comparisons.rend();
    const std::string cause = fmt::format("assumes {}, but here {}", formula::text_of(condition),
                                          has_sides ? failed->sides_text() : "that is false");
    BrokenAssumption broken(id.empty() ? formula::located(condition.place, "it " + cause)
                                       : id + " " + cause);
    if (has_sides) {
      broken.left = failed->x.middle();
      broken.right = failed->y.middle();
      broken.is_equation = failed->right->join == "==";
      broken.progress = met + 1 - failed->distance();
    }
    throw BrokenAssumption(std::move(broken));
  }
}

}  // namespace saddle
