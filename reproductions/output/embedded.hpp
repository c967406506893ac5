#pragma once

#include <string_view>

namespace saddle {

// A file of this folder as it was at build time, such as "games/stale.csv".
std::string_view embedded_file(std::string_view path);

}  // namespace saddle
