// A paper's claims, each with its finding: what `saddle audit` prints and the report shows.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "saddle/reproductions/output/table.hpp"
#include "saddle/theory/claims/audit.hpp"

namespace saddle {

inline constexpr std::string_view support_caveat =
    "\"Supported\" means that no case tried went against the claim. It is not a proof.";

// Follows the verdict of a claim with a `reading`.
inline constexpr std::string_view reading_mark = "†";
inline constexpr std::string_view reading_caveat =
    "† The verdict depends on how the paper is read, and the entry says how.";

struct Entry {
  Claim claim;
  Finding finding;

  bool is(Standing standing) const { return finding.standing() == standing; }
  // `Theorem 3`: its place up to the first comma, or else its id.
  std::string name() const;
  // reading_mark, or nothing.
  std::string_view mark() const { return claim.reading.empty() ? "" : reading_mark; }
  // With the mark.
  std::string verdict_text() const;
  // The claim's own, or else what was done.
  std::string method() const;
  // `400 tried, 380 decided, 2 against`
  std::string cases_text() const;
  // Its sentences: the reading, why it fails if it does, the remarks, the undecided cases.
  std::vector<std::string> notes() const;
  // Empty unless the computed verdict is `refuted`.
  Diagnosis diagnosis() const;
};

std::string proof_text(const Proof& proof);

struct Ledger {
  Paper paper;
  std::vector<Entry> entries;

  // Its authors, title and source.
  std::string audited() const;
  // `theorems` first, and the others as they first appear. The first gets the most room.
  std::vector<std::string> groups() const;
  std::vector<const Entry*> entries_of(const std::string& group) const;
  // `Theorems: 1 refuted, 2 supported.`, for each group.
  std::vector<std::string> summary() const;
  bool has_readings() const;
  // The paper's, and then those of every ledger.
  std::vector<Term> terms() const;
  std::vector<Term> terms_used() const;
};

// The heading of a group.
std::string group_title(const std::string& group);

Ledger audit_all(const Paper& paper, const CodedTests& tests, const AuditOptions& options);

std::string ledger_markdown(const Ledger& ledger);
// A row for each claim: its verdict, evidence and cases.
Table verdicts_table(const Ledger& ledger);

}  // namespace saddle
