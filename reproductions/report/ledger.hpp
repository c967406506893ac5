// Every claim, with its finding: what `saddle audit` prints and the report shows.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "saddle/theory/claims/claim.hpp"

namespace saddle {

inline constexpr std::string_view audited_text =
    "Yılmaz and Dimitrakakis, \"Two-Player Zero-Sum Games with Bandit Feedback\", in the text "
    "whose abstract matches arXiv:2506.14518v4. Other versions may differ. The authors have not "
    "seen this audit.";

inline constexpr std::string_view support_caveat =
    "\"Supported\" means that no case tried went against the claim. It is not a proof.";

// Follows the verdict of a claim with a `reading`.
inline constexpr std::string_view reading_mark = "†";
inline constexpr std::string_view reading_caveat =
    "† The verdict depends on how the paper is read, and the entry says how.";

struct Term {
  std::string_view name;
  std::string_view meaning;
};

// The words of the ledger that are not the paper's.
std::vector<Term> ledger_terms();

// A theorem of theory/proofs that Coq has checked.
struct Proof {
  std::string theorem;
  std::string scope;  // how much of the claim it covers

  std::string text() const;  // both, as a line for people
};

struct Entry {
  Claim claim;
  Finding finding;

  // `400 tried, 380 decided, 2 against`
  std::string cases_text() const;
  // Its sentences: the reading, why it fails if it does, the remarks, the undecided cases.
  std::vector<std::string> notes() const;
  // reading_mark, or nothing.
  std::string_view mark() const { return claim.reading.empty() ? "" : reading_mark; }
  // Those that theory/proofs/checked.tsv lists for the claim. With any, it is machine-checked.
  std::vector<Proof> proofs() const;
};

using Ledger = std::vector<Entry>;

// Those of ledger_terms() that these entries use.
std::vector<Term> terms_used(const Ledger& ledger);

Ledger audit_all(const std::vector<Claim>& claims, Seed seed, const Progress& progress = {});

// The findings in a few sentences.
std::vector<std::string> ledger_summary(const Ledger& ledger);

std::string ledger_markdown(const Ledger& ledger);

}  // namespace saddle
