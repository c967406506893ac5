// The findings at a glance.
#pragma once

#include <string>

#include "saddle/reproductions/output/table.hpp"
#include "saddle/reproductions/report/ledger.hpp"

namespace saddle {

// Those of the first group, which is usually the theorems.
std::vector<const Entry*> main_entries(const Ledger& ledger);

// Their names, verdicts, causes and repairs. Only a refuted one has the last two.
Table theorems_table(const Ledger& ledger);
std::string theorems_html(const Ledger& ledger);

// The counts of verdicts, in a few sentences.
std::string lead_html(const Ledger& ledger);

}  // namespace saddle
