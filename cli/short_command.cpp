#include "saddle/cli/short_command.hpp"

#include <boost/algorithm/string/replace.hpp>
#include <fmt/format.h>

#include "saddle/numeric/random.hpp"
#include "saddle/options/option.hpp"
#include "saddle/reproductions/output/folder.hpp"
#include "saddle/theory/evidence/describe.hpp"

namespace saddle::cli {

std::string short_command(std::string command, const Game& game,
                          const std::filesystem::path& folder) {
  const std::string entries = inline_text(game);
  if (brief_text(game) == entries || command.find(entries) == std::string::npos) return command;
  try {
    const std::filesystem::path file =
        OutputFolder(folder).write(fmt::format("witness-{:016x}.txt", derive_seed(0, entries)),
                                   boost::replace_all_copy(entries, "],", "],\n ") + "\n");
    // With ./ before it, a path cannot be taken for an option or a matrix.
    const std::string path = file.is_absolute() || folder == "." ? file : "." / file;
    boost::replace_first(command, "'" + entries + "'", shell_word(path));
    return command;
  } catch (const std::exception&) {
    return command;
  }
}

}  // namespace saddle::cli
