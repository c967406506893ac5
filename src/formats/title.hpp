// Telling the lines of a title from the table below them.
#pragma once

#include "saddle/formats/split.hpp"

namespace saddle::formats {

// The rows from the header, or from the first payoffs, on. A line that may be a spoilt row of
// payoffs is kept, so that reading it gives an error. `rows` is not empty, nor is the result.
Rows without_title(Rows rows, Separator separator, std::optional<Labelled> labels);

}  // namespace saddle::formats
