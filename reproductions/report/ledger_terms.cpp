#include <fmt/format.h>

#include "saddle/reproductions/report/ledger.hpp"

namespace saddle {

std::vector<Term> ledger_terms() {
  return {
      {"gap regret",
       "Σ Δ·E[plays], over all pairs: the sum in the paper's Definition 3, which calls it external "
       "regret. We keep that name for the regret against the best fixed actions, which can be "
       "less."},
      {"stale estimate",
       "The estimate of a pair that Algorithm 2 has dropped. It is no longer refreshed, but the "
       "elimination test still compares the other pairs with it."},
      {"fallback",
       "What Algorithms 2 and 3 play if they end with no pair left, or several. The paper does not "
       "say; we take the least estimated gap."},
      {"exact", "Evidence from rational or interval arithmetic, with no sampling error."},
      {"statistical", "Evidence from sampling. Each case is wrong with probability at most 10⁻⁶."},
      {"experiment", "Evidence from a normal approximation, for the paper's experiments only."},
      {"undecided",
       "A case whose enclosure still overlaps the bound when its runs are used up. It counts "
       "neither for nor against."},
  };
}

std::vector<Term> terms_used(const Ledger& ledger) {
  std::string text;
  for (const Entry& entry : ledger) {
    text += fmt::format("{} {} {} {} ", entry.claim.statement, entry.claim.method,
                        entry.finding.evidence_text(), fmt::join(entry.notes(), " "));
    for (const Witness& witness : entry.finding.witnesses) text += witness.description;
  }
  std::vector<Term> terms = ledger_terms();
  std::erase_if(terms, [&](const Term& term) { return text.find(term.name) == std::string::npos; });
  return terms;
}

}  // namespace saddle
