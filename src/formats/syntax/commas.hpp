// A comma may separate cells, mark decimals or group thousands. It is taken to separate, unless
// something in the table speaks against that.
#pragma once

#include <optional>
#include <string_view>

#include "saddle/formats/read_game.hpp"

namespace saddle::formats {

// Throws a Flaw, naming the options that settle it, if the commas may be inside numbers.
void require_separating_commas(std::string_view table, std::optional<DecimalMark> decimal);

}  // namespace saddle::formats
