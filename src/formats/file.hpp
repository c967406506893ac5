#pragma once

#include <cstddef>
#include <string>

namespace saddle::formats {

// The bytes of a file, or of standard input for `-`. It stops just past the limit, because a stream
// may be endless. Throws InputError, without the path.
std::string read_file(const std::string& path, std::size_t limit);

}  // namespace saddle::formats
