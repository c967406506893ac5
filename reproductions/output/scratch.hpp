// A temporary folder, which is removed with all that is in it.
#pragma once

#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <map>
#include <sstream>
#include <string>
#include <system_error>

namespace saddle {

class Scratch {
 public:
  Scratch() {
    // The name would trip up anything that took a path for a shell word.
    std::string pattern = std::filesystem::temp_directory_path() / "saddle '$(test)\" XXXXXX";
    if (mkdtemp(pattern.data()) == nullptr) {
      throw std::system_error(errno, std::generic_category(), "cannot make a temporary folder");
    }
    path_ = pattern;
  }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch() { std::filesystem::remove_all(path_); }

  const std::filesystem::path& path() const { return path_; }

  // The content of each, by name.
  std::map<std::string, std::string> files() const {
    std::map<std::string, std::string> found;
    for (const auto& entry : std::filesystem::directory_iterator(path_)) {
      std::ostringstream content;
      content << std::ifstream(entry.path()).rdbuf();
      found[entry.path().filename()] = content.str();
    }
    return found;
  }

 private:
  std::filesystem::path path_;
};

}  // namespace saddle
