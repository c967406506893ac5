#pragma once

#include <string>
#include <vector>

namespace saddle {

// The edit distance, blind to case. Two letters that changed places are one slip.
std::size_t typing_slips(const std::string& typed, const std::string& known);

// `; did you mean X?`, or nothing if no known word is near.
std::string suggestion(const std::string& word, const std::vector<std::string>& known);

}  // namespace saddle
