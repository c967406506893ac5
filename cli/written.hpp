// What is said once files have been written.
#pragma once

#include "saddle/cli/layout.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/reproductions/output/exhibit_writer.hpp"

namespace saddle::cli {

inline void warn_without_gnuplot(const Console& console, const WrittenFiles& written) {
  if (!written.lacked_gnuplot) return;
  warn(console,
       "gnuplot is not installed (Debian: gnuplot-nox), so no SVG or PDF was drawn; the tables "
       "and the plot scripts are written");
}

inline void print_files(const Console& console, const WrittenFiles& written) {
  for (const auto& file : written.files) console.out << printable(file.string()) << '\n';
}

}  // namespace saddle::cli
