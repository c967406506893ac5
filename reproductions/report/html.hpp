// Pieces of the report that its parts share. Text is escaped here; what is named `html` is not.
#pragma once

#include <string>
#include <string_view>

#include "saddle/reproductions/report/ledger.hpp"

namespace saddle {

// Null if the ledger has no such claim.
const Entry* find_entry(const Ledger& ledger, std::string_view id);
// `Theorem 3`
std::string theorem_name(const Entry& entry);
// Empty unless the computed verdict is `refuted`.
Diagnosis diagnosis_of(const Entry& entry);

// With k_t, -2 and 1.5e6 set as a subscript, a minus and a power of ten.
std::string prose_html(std::string_view text);
std::string paragraph_html(std::string_view text);
std::string command_html(std::string_view command);
std::string verdict_html(const Entry& entry);
// Ends a list of asides; empty unless the claim is machine-checked.
std::string_view proof_mark(const Entry& entry);
// The claim's statement, with its verdict and a link to its entry.
std::string citation_html(const Entry& entry);
// The method, the notes, the proofs, and each witness with its evidence and command.
std::string particulars_html(const Entry& entry);

}  // namespace saddle
