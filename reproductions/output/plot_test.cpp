#include "saddle/reproductions/output/plot.hpp"

#include <gmock/gmock.h>

#include "saddle/reproductions/output/folder.hpp"
#include "saddle/reproductions/output/gnuplot.hpp"
#include "saddle/reproductions/output/scratch.hpp"

namespace saddle {
namespace {

TEST(Plot, TextStaysText) {
  const Scratch scratch;
  const OutputFolder folder(scratch.path());
  folder.write("line.csv", "x,y\n1,1\n2,3\n");
  for (const std::string title :
       {"it's `touch planted` @x_1^2", "'a", "a''b", "a'", "'''", R"(a\)", "'`touch planted`'#;"}) {
    const Plot plot{"x", "across", "up", {{title, {{title, 0, "y", {}, Line::bound}}}}};
    const auto svg = run_gnuplot(folder.write("line.gp", gnuplot_script(plot, "line")), "svg");
    EXPECT_THAT(svg, testing::Optional(testing::HasSubstr(title)));
  }
  EXPECT_EQ(scratch.files().size(), 2);
}

}  // namespace
}  // namespace saddle
