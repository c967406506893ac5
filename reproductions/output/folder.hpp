// A folder in which files appear whole or not at all.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace saddle {

class OutputFolder {
 public:
  // Creates it if need be. Throws InputError if a file cannot be written there.
  explicit OutputFolder(std::filesystem::path path);

  // Returns the file's path. On failure throws std::system_error, and an older file stays as it
  // was.
  std::filesystem::path write(const std::string& name, std::string_view content) const;

 private:
  std::filesystem::path path_;
};

}  // namespace saddle
