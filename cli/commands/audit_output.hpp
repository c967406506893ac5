// A ledger, as JSON and for a terminal.
#pragma once

#include "saddle/cli/json.hpp"
#include "saddle/reproductions/report/ledger.hpp"

namespace saddle::cli {

enum class Detail {
  usual,     // each claim's findings; but a long paper is summed up on one screen
  findings,  // each claim's findings, after an overview and the terms
  all,       // and its method, and every witness
};

Json ledger_json(const Ledger& ledger, Seed seed);
std::string ledger_text(const Console& console, const Ledger& ledger, Detail detail);

}  // namespace saddle::cli
