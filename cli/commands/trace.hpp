// One run, phase by phase.
#pragma once

#include "saddle/cli/json.hpp"
#include "saddle/simulation/trace.hpp"

namespace saddle::cli {

std::string trace_text(const Game& game, const Trace& trace);
Json trace_json(const Trace& trace);

}  // namespace saddle::cli
