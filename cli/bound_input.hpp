// The bound that the user names.
#pragma once

#include "saddle/cli/command.hpp"
#include "saddle/theory/bounds/bound.hpp"

namespace saddle::cli {

Options bound_options();
Bound bound_from(const Arguments& arguments);
Bound bound_of_claim(const std::string& id);

}  // namespace saddle::cli
