#include "saddle/reproductions/output/process.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <system_error>

#include <fcntl.h>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "saddle/numeric/text.hpp"

extern char** environ;  // NOLINT(readability-redundant-declaration): only glibc declares it

namespace saddle {

std::optional<std::string> output_of(const Process& process) {
  auto [words, folder, is_quiet] = process;  // a copy: posix_spawnp wants writable words
  // Before glibc 2.29, only a shell can change the folder. The words are its arguments, not its
  // code.
  constexpr int not_found = 127;
  const char* const script = R"(command -v "$1" >/dev/null || exit 127; cd "$0" && exec "$@")";
  if (!folder.empty())
    words.insert(words.begin(), {"/bin/sh", "-c", script, std::filesystem::absolute(folder)});
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) throw std::system_error(errno, std::generic_category(), "pipe");
  for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
  std::vector<char*> arguments(words.size() + 1);
  std::ranges::transform(words, arguments.begin(), [](std::string& word) { return word.data(); });

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
  if (is_quiet) posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
  pid_t child = 0;
  const int error =
      posix_spawnp(&child, arguments[0], &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  close(ends[1]);

  std::string output;
  std::array<char, 65536> buffer{};
  ssize_t size = 0;
  while ((size = read(ends[0], buffer.data(), buffer.size())) > 0)
    output.append(buffer.data(), size);
  close(ends[0]);

  if (error == ENOENT) return std::nullopt;
  if (error != 0)
    throw std::system_error(error, std::generic_category(), "cannot start " + words[0]);
  int status = 0;
  const bool has_ended = waitpid(child, &status, 0) == child;
  if (has_ended && WIFEXITED(status) && WEXITSTATUS(status) == not_found) return std::nullopt;
  if (!has_ended || status != 0 || size < 0) {
    throw std::runtime_error(printable(fmt::format("`{}` failed", fmt::join(process.words, " "))));
  }
  return output;
}

}  // namespace saddle
