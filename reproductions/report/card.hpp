#pragma once

#include <string>

#include "saddle/reproductions/report/ledger.hpp"

namespace saddle {

// A theorem's formula, its main witnesses with a plot, the proof step that fails, and the repair.
std::string card_html(const Ledger& ledger, const Entry& theorem, const AuditOptions& options);
// What a lesser claim shows once it is unfolded.
std::string folded_card_html(const Entry& entry, const AuditOptions& options);

}  // namespace saddle
