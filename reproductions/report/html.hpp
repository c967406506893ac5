// Pieces of the report that its parts share. Text is escaped here; what is named `html` is not.
#pragma once

#include <string>
#include <string_view>

#include "saddle/reproductions/report/ledger.hpp"

namespace saddle {

// The claim's id, unless one of the page's own parts has it.
std::string anchor_of(const std::string& id);

// With k_t, -2 and 1.5e6 set as a subscript, a minus and a power of ten.
std::string prose_html(std::string_view text);
std::string paragraph_html(std::string_view text);
std::string command_html(std::string_view command);
std::string verdict_html(const Entry& entry);
// Continues a list of asides. Empty if the text is.
std::string aside_html(std::string_view text);
// Such an aside, if the claim is machine-checked.
std::string proof_html(const Entry& entry);
// The claim's statement, with its verdict and a link to its entry.
std::string citation_html(const Entry& entry);
// The method, the notes, the proofs, and each witness or closest call with its command.
std::string particulars_html(const Entry& entry);

}  // namespace saddle
