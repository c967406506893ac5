// What to say about a name that a formula does not know. A name that merely looks similar often
// means something else, so only a slip of the keys gets a suggestion, and always with its meaning.
#pragma once

#include <string>
#include <vector>

namespace saddle::formula {

// `defined` are the formula's own names.
std::string hint_for(const std::string& word, const std::vector<std::string>& defined);

// What each name of one letter means here.
std::string letters_text();

}  // namespace saddle::formula
