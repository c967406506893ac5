#include "saddle/reproductions/output/folder.hpp"

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <system_error>
#include <utility>

#include <fmt/format.h>
#include <unistd.h>

#include "saddle/numeric/error.hpp"
#include "saddle/numeric/text.hpp"

namespace saddle {
namespace {

std::atomic<int> pending_signal = 0;

// Holds back Ctrl-C and its like while a draft exists, so that none is left behind.
class Uninterrupted {
 public:
  Uninterrupted() {
    for (auto& [number, previous] : handlers_) {
      previous = std::signal(number, [](int caught) { pending_signal = caught; });
    }
  }
  Uninterrupted(const Uninterrupted&) = delete;
  Uninterrupted& operator=(const Uninterrupted&) = delete;
  ~Uninterrupted() {
    for (const auto& [number, previous] : handlers_) std::signal(number, previous);
    if (const int caught = pending_signal.exchange(0)) std::raise(caught);
  }

 private:
  std::array<std::pair<int, void (*)(int)>, 3> handlers_{
      {{SIGINT, {}}, {SIGTERM, {}}, {SIGHUP, {}}}};
};

// Returns 0, or the first error.
int write_new_file(const std::filesystem::path& path, std::string_view content) {
  std::remove(path.c_str());
  std::FILE* const file = std::fopen(path.c_str(), "wbx");
  if (file == nullptr) return errno;
  const bool written = std::fwrite(content.data(), 1, content.size(), file) == content.size() &&
                       std::fflush(file) == 0 && fsync(fileno(file)) == 0;
  const int error = written ? 0 : errno;
  return std::fclose(file) != 0 && written ? errno : error;
}

std::filesystem::path draft_in(const std::filesystem::path& folder) {
  return folder / fmt::format(".saddle-draft-{}", getpid());
}

}  // namespace

OutputFolder::OutputFolder(std::filesystem::path path) : path_(std::move(path)) {
  std::error_code error;
  std::filesystem::create_directories(path_, error);
  if (!error) {
    const Uninterrupted guard;
    error.assign(write_new_file(draft_in(path_), "?"), std::generic_category());
    std::remove(draft_in(path_).c_str());
  }
  if (error) {
    throw InputError(fmt::format("cannot write to the folder \"{}\": {}", printable(path_.string()),
                                 error.message()));
  }
}

std::filesystem::path OutputFolder::write(const std::string& name, std::string_view content) const {
  const Uninterrupted guard;
  const std::filesystem::path draft = draft_in(path_);
  std::filesystem::path target = path_ / name;
  int error = write_new_file(draft, content);
  if (error == 0 && std::rename(draft.c_str(), target.c_str()) != 0) error = errno;
  if (error == 0) return target;
  std::remove(draft.c_str());
  throw std::system_error(error, std::generic_category(),
                          "cannot write " + printable(target.string()));
}

}  // namespace saddle
