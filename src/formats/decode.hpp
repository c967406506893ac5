// From a file's bytes to the text that every reader expects.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace saddle::formats {

// Valid UTF-8 without a byte-order mark, with every line ending as `\n`. Reads UTF-8, UTF-16 and
// Windows-1252; writes out a NumPy array; throws InputError for other binary files and for text
// that is evidently none of these. Gives nothing for plain ASCII that needs no change, to spare a
// copy.
std::optional<std::string> decode(std::string_view bytes);

}  // namespace saddle::formats
