#pragma once

#include <string>
#include <vector>

namespace saddle {

// `; did you mean X?`, or nothing if no known word is near.
std::string suggestion(const std::string& word, const std::vector<std::string>& known);

}  // namespace saddle
