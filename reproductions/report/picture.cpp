#include "saddle/reproductions/report/picture.hpp"

#include <fmt/format.h>

#include "saddle/reproductions/output/escape.hpp"
#include "saddle/reproductions/output/folder.hpp"
#include "saddle/reproductions/output/gnuplot.hpp"
#include "saddle/reproductions/output/scratch.hpp"
#include "saddle/reproductions/report/html.hpp"

namespace saddle {
namespace {

// Nothing without gnuplot. A narrow one is for a phone.
std::optional<std::string> svg_url(const Exhibit& exhibit, bool is_narrow) {
  Plot plot = *exhibit.plot;
  plot.is_narrow = is_narrow;
  const Scratch scratch;
  const OutputFolder folder(scratch.path());
  folder.write("plot.csv", to_csv(exhibit.data.value_or(exhibit.table)));
  const auto svg = run_gnuplot(folder.write("plot.gp", gnuplot_script(plot, "plot")), "svg");
  return svg ? std::optional(svg_data_url(*svg)) : std::nullopt;
}

std::string image_html(const Exhibit& exhibit) {
  const std::optional<std::string> url = svg_url(exhibit, false);
  if (!url) return paragraph_html(missing_plot);
  std::string image =
      fmt::format("<img alt=\"{}\" src=\"{}\">\n", escape_html(exhibit.title), *url);
  if (exhibit.plot->is_compact) return image;
  const bool is_wide = exhibit.plot->charts.size() > 1;
  return fmt::format(
      "<picture{}><source media=\"screen and (max-width: {}rem)\" srcset=\"{}\">\n{}</picture>\n",
      is_wide ? " class=\"wide\"" : "", is_wide ? 48 : 36, svg_url(exhibit, true).value_or(*url),
      image);
}

}  // namespace

std::string picture_html(const Exhibit& exhibit) {
  return fmt::format("{}<figcaption>{}</figcaption>", exhibit.plot ? image_html(exhibit) : "",
                     prose_html(exhibit.caption));
}

}  // namespace saddle
