#include "saddle/reproductions/output/gnuplot.hpp"

#include <stdexcept>

#include "saddle/numeric/text.hpp"
#include "saddle/reproductions/output/escape.hpp"
#include "saddle/reproductions/output/process.hpp"

namespace saddle {

std::optional<std::string> run_gnuplot(const std::filesystem::path& script,
                                       const std::string& format) {
  // -d leaves out the user's start-up file, which would change the picture.
  std::optional<std::string> picture =
      output_of({{"gnuplot", "-d", "-e", "piped=" + gnuplot_string(format), script.filename()},
                 script.parent_path()});
  if (picture && picture->empty()) {
    throw std::runtime_error("gnuplot failed on " + printable(script.string()));
  }
  return picture;
}

}  // namespace saddle
