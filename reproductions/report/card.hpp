#pragma once

#include <string>

#include "saddle/reproductions/report/ledger.hpp"

namespace saddle {

// A theorem's statement, its main witnesses, the proof step that fails, and the repair.
std::string card_html(const Ledger& ledger, const Entry& theorem);

}  // namespace saddle
