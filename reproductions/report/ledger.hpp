// A paper's claims, each with its finding: what `saddle audit` prints and the report shows.
#pragma once

#include <exception>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "saddle/reproductions/output/table.hpp"
#include "saddle/theory/claims/audit.hpp"

namespace saddle {

// What "supported" means, and does not.
std::string support_caveat();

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
  // The file's `set` on one line, without the values that a case adds. It may be empty.
  std::string set_text() const;
  // Its sentences: why it fails or is inconclusive, the reading, the remarks, the undecided cases.
  std::vector<std::string> notes() const;
  // Empty unless the computed verdict is `refuted`.
  Diagnosis diagnosis() const;
};

std::string proof_text(const Proof& proof);
// `Here eta is 0.0117.`, for the parameters that its description gives as formulas. It may be
// empty.
std::string computed_text(const Witness& witness);
// Its description, and then that.
std::string witness_text(const Witness& witness);

// A claim whose audit ended in an error.
struct Failure {
  std::string id;
  std::string cause;
};

struct Ledger {
  Paper paper;
  std::vector<Entry> entries;
  std::vector<Failure> failures = {};
  std::exception_ptr first_error = {};  // a failure's, or else what stopped the audit

  bool is_partial() const { return entries.size() < paper.claims.size(); }
  // The ids of the claims that have neither an entry nor a failure.
  std::vector<std::string> not_reached() const;
  // That it is partial, and what it lacks. Empty if it is whole.
  std::string partial_text() const;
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

// It goes on after a claim that fails, and returns what it has if it is interrupted; the caller
// reports that, and rethrows `first_error`. `on_step` sees the ledger before each claim, and at the
// end.
Ledger audit_all(const Paper& paper, const CodedTests& tests, const AuditOptions& options,
                 const std::function<void(Ledger&)>& on_step = {});

std::string ledger_markdown(const Ledger& ledger);
// A row for each claim: its verdict, evidence and cases. A claim goes by its id, or by its place in
// the paper.
enum class Naming { by_id, by_place };
Table verdicts_table(const Ledger& ledger, Naming naming);

}  // namespace saddle
