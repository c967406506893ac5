// NumPy's .npy: a header that gives the type, the order and the shape, and then the raw entries.
#pragma once

#include <string>
#include <string_view>

namespace saddle::formats {

inline bool is_npy(std::string_view bytes) { return bytes.starts_with("\x93NUMPY"); }

// The matrix in brackets, with each float as its shortest decimal. Throws InputError.
std::string npy_as_text(std::string_view bytes);

}  // namespace saddle::formats
