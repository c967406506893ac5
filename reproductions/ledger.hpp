// Every claim, with its finding: what `saddle audit` prints and the report shows.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "saddle/reproductions/experiments.hpp"
#include "saddle/theory/claims/claim.hpp"

namespace saddle {

inline constexpr std::string_view audited_text =
    "Yılmaz and Dimitrakakis, \"Two-Player Zero-Sum Games with Bandit Feedback\", "
    "arXiv:2506.14518, in the version with three algorithms and five theorems. Other versions may "
    "differ.";

inline constexpr std::string_view support_caveat =
    "\"Supported\" means that no case tried went against the claim. It is not a proof.";

struct Entry {
  Claim claim;
  Finding finding;

  // `400 tried, 380 decided, 2 against`
  std::string cases_text() const;
  // Its sentences: why it fails if it does, then the remarks.
  std::vector<std::string> notes() const;
};

using Ledger = std::vector<Entry>;

// In the order of their groups. The experiments must outlive the claims.
std::vector<Claim> all_claims(Experiments& experiments);

Ledger audit_all(const std::vector<Claim>& claims, Seed seed, const Progress& progress = {});

// The findings in a few sentences.
std::vector<std::string> ledger_summary(const Ledger& ledger);

std::string ledger_markdown(const Ledger& ledger);

}  // namespace saddle
