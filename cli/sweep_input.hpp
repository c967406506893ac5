// The sweep that the user asks for.
#pragma once

#include "saddle/cli/command.hpp"
#include "saddle/reproductions/sweep.hpp"

namespace saddle::cli {

Options sweep_options();
Sweep sweep_from(const Arguments& arguments, const Console& console);

}  // namespace saddle::cli
