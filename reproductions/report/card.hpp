#pragma once

#include <map>
#include <string>

#include "saddle/reproductions/report/ledger.hpp"

namespace saddle {

// Makes runs for the plot of a refuted bound. Empty if the claim has none.
std::string plot_html(const Finding& finding, const AuditOptions& options);
using Plots = std::map<std::string, std::string>;  // those, by the claims' ids

// A theorem's formula, its main witnesses with a plot, the proof step that fails, and the repair.
std::string card_html(const Ledger& ledger, const Entry& theorem, const Plots& plots);
// What a lesser claim shows once it is unfolded.
std::string folded_card_html(const Entry& entry, const Plots& plots);

}  // namespace saddle
