// Our own bounds, held to the same test as the paper's.
#include "saddle/theory/claims/cases.hpp"
#include "saddle/theory/claims/lists.hpp"

namespace saddle {
namespace {

Claim our_claim(const Bound& bound, const char* statement) {
  const auto test = [bound](Seed seed) {
    const auto spaces = under_every_noise({{1, 2}, {3, 1}, {2, 2}, {2, 3}, {4, 4}});
    return check_random_settings(bound, spaces, 400, seed);
  };
  return {bound.id,
          Group::ours,
          "not in the paper; proved in docs/proofs.md",
          statement,
          "Checked on random games up to 4×4 with gaps from 10⁻³σ to 10³σ, at horizons up to 10⁶, "
          "under every noise law.",
          "",
          test,
          bound};
}

}  // namespace

std::vector<Claim> our_claims() {
  return {
      our_claim(etc_repaired(),
                "The gap regret of Algorithm 1 is at most kΣΔ, plus T − Nk times each wrong row's "
                "and column's cost, weighted by a bound on the chance of choosing it."),
      our_claim(
          optimistic_bound(),
          "The gap regret of the optimistic learner is at most Σ Δ·min{T, 1 + 10σ² ln T/g²} + "
          "(N + m)·P·max Δ."),
  };
}

}  // namespace saddle
