// Prose with mathematics between dollar signs, in a subset of TeX. The mathematics is parsed and
// written afresh from our own tables, so nothing that was typed can become markup or a command.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace saddle {

struct Math {
  std::string mathml;  // without the element <math>
  std::string tex;     // without dollar signs. It has no meaning as Markdown
};

struct Passage {
  std::string_view text;          // as typed
  std::optional<Math> math = {};  // none for plain text
};

// Mathematics stands in $…$, $$…$$ or \(…\). Prices, as in "$5 and $6", stay plain text, and so
// does a whole formula that has anything outside the subset.
std::vector<Passage> passages_of(std::string_view prose);

}  // namespace saddle
