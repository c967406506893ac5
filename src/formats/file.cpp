#include "saddle/formats/file.hpp"

#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

#include "saddle/numeric/error.hpp"

namespace saddle::formats {

std::string read_file(const std::string& path, std::size_t limit) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(
      path == "-" ? nullptr : std::fopen(path.c_str(), "rb"), &std::fclose);
  std::FILE* const stream = path == "-" ? stdin : file.get();
  std::string bytes;
  std::array<char, 1 << 16> block{};
  bytes.reserve(limit + block.size());  // pages that stay unused cost nothing
  while (stream != nullptr && std::ferror(stream) == 0) {
    if (bytes.size() > limit || std::feof(stream) != 0) return bytes;
    bytes.append(block.data(), std::fread(block.data(), 1, block.size(), stream));
  }
  throw InputError("cannot be read: " + std::generic_category().message(errno));
}

}  // namespace saddle::formats
