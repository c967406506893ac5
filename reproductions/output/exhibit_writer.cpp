#include "saddle/reproductions/output/exhibit_writer.hpp"

#include <fmt/format.h>

#include "saddle/reproductions/output/escape.hpp"
#include "saddle/reproductions/output/gnuplot.hpp"

namespace saddle {

std::filesystem::path ExhibitWriter::write(const std::string& name, std::string_view content) {
  return result_.files.emplace_back(folder_.write(name, content));
}

std::optional<std::string> ExhibitWriter::write_exhibit(const std::string& name,
                                                        const Exhibit& exhibit) {
  write(name + ".csv", to_csv(exhibit.data.value_or(exhibit.table)));
  std::string page = fmt::format("# {}\n\n{}\n", exhibit.title, escape_markdown(exhibit.caption));
  if (exhibit.plot) page += fmt::format("\n![{}]({}.svg)\n", exhibit.title, name);
  if (exhibit.is_for_reading) {
    write(name + ".tex", to_latex(exhibit.table));
    page += "\n" + to_markdown(exhibit.table);
  }
  write(name + ".md", page);
  if (!exhibit.plot) return std::nullopt;
  const auto script = write(name + ".gp", gnuplot_script(*exhibit.plot, name));
  std::optional<std::string> svg = draw(script, name, "svg");
  draw(script, name, "pdf");
  return svg;
}

std::optional<std::string> ExhibitWriter::draw(const std::filesystem::path& script,
                                               const std::string& name, const std::string& format) {
  std::optional<std::string> picture = run_gnuplot(script, format);
  if (picture) write(name + "." + format, *picture);
  result_.lacked_gnuplot |= !picture;
  return picture;
}

}  // namespace saddle
