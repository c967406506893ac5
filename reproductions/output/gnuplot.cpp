#include "saddle/reproductions/output/gnuplot.hpp"

#include <array>
#include <cerrno>
#include <system_error>

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "saddle/numeric/text.hpp"
#include "saddle/reproductions/output/escape.hpp"

namespace saddle {

std::optional<std::string> run_gnuplot(const std::filesystem::path& script,
                                       const std::string& format) {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0)
    throw std::system_error(errno, std::generic_category(), "pipe");
  // -d leaves out the user's start-up file, which would change the picture.
  std::array<std::string, 5> words{"gnuplot", "-d", "-e", "piped=" + gnuplot_string(format),
                                   script.filename()};
  std::array<char*, words.size() + 1> arguments{};
  for (std::size_t index = 0; index < words.size(); ++index) arguments[index] = words[index].data();

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
  posix_spawn_file_actions_addchdir_np(&actions, script.parent_path().c_str());
  pid_t child = 0;
  const int error = posix_spawnp(&child, "gnuplot", &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  close(ends[1]);

  std::string picture;
  std::array<char, 65536> buffer{};
  ssize_t size = 0;
  while ((size = read(ends[0], buffer.data(), buffer.size())) > 0)
    picture.append(buffer.data(), size);
  close(ends[0]);

  if (error == ENOENT) return std::nullopt;
  if (error != 0) throw std::system_error(error, std::generic_category(), "cannot start gnuplot");
  int status = 0;
  if (waitpid(child, &status, 0) != child || status != 0 || size < 0 || picture.empty()) {
    throw std::runtime_error("gnuplot failed on " + printable(script.string()));
  }
  return picture;
}

}  // namespace saddle
