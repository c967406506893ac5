// The findings at a glance.
#pragma once

#include <string>

#include "saddle/reproductions/output/table.hpp"
#include "saddle/reproductions/report/ledger.hpp"

namespace saddle {

// Theorem, verdict, cause and repair. Only a refuted theorem has the last two.
Table theorems_table(const Ledger& ledger);
std::string theorems_html(const Ledger& ledger);

// The counts of verdicts, in two sentences.
std::string lead_html(const Ledger& ledger);

}  // namespace saddle
