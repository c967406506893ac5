#include "saddle/reproductions/output/figure.hpp"

#include <gmock/gmock.h>

#include "saddle/numeric/parse.hpp"

namespace saddle {
namespace {

TEST(Figures, AMeanIsRoundedToItsError) {
  for (const auto& [mean, error, plain, scientific] : std::vector<std::array<const char*, 4>>{
           {"28914.3", "123.4", "28910 ± 120", "(2.891 ± 0.012)e4"},
           {"677", "1.3", "677.0 ± 1.3", "(6.770 ± 0.013)e2"},
           {"304.04", "0.3", "304.04 ± 0.30", "(3.0404 ± 0.0030)e2"},
           {"-1.66", "1.1", "-1.7 ± 1.1", "-1.7 ± 1.1"},
           {"9.996", "0.0996", "10.00 ± 0.10", "(1.000 ± 0.010)e1"},
           {"-0.2", "340", "0 ± 340", "(0.0 ± 3.4)e2"},
           {"0.00123456", "0.000021", "0.001235 ± 0.000021", "(1.235 ± 0.021)e-3"},
           {"1", "1e-30", "1.00000000000 ± 0.00000000001", "1.00000000000 ± 0.00000000001"}}) {
    const Figure figure = measured_figure(parse_number(mean), parse_number(error));
    EXPECT_EQ(figure_text(figure, false), plain);
    EXPECT_EQ(figure_text(figure, true), scientific);
  }
}

TEST(Figures, AnExactNumberKeepsEveryDigit) {
  for (const char* text : {"0", "1/3", "-0.0625", "123456789012345", "1200"})
    EXPECT_EQ(figure_text(exact_figure(parse_number(text)), false), text);
  EXPECT_EQ(figure_text(exact_figure(1200), true), "1.2e3");
}

}  // namespace
}  // namespace saddle
