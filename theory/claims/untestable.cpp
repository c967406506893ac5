// What the paper says that no computation could settle, so that nothing is passed over in silence.
#include "saddle/theory/claims/claim.hpp"

namespace saddle {

std::vector<Untestable> untestable_statements() {
  return {
      {"tighter-than-ito", "Section 5, after Theorem 3",
       "The bound of Theorem 3 is tighter than that of Ito et al.",
       "Their bound is quoted without its constant, and is about other gaps and about players who "
       "learn apart. The paper itself says that the two are not directly comparable. beats-tsallis "
       "compares the algorithms."},
      {"comparable-bounds", "Abstract",
       "The regret bounds are comparable to those of existing methods.",
       "No measure of likeness is given. The rates that it rests on are tested by etc-rate, "
       "log-rate and rate-attainable."},
      {"effective", "Abstract and Section 1", "The three algorithms perform effectively.",
       "No standard is given. The comparisons that it rests on are tested by the claims about the "
       "experiments."},
      {"novelty", "Abstract and Section 1",
       "Instance-dependent bounds for zero-sum games have had little attention, and "
       "explore-then-commit has not been analysed in them before.",
       "It is a statement about the literature."},
  };
}

}  // namespace saddle
