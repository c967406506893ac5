#include "saddle/formats/expect_test.hpp"

namespace saddle::formats {
namespace {

using testing::AllOf;
using testing::EndsWith;
using testing::Not;

TEST(Foreign, IsRefusedByNameWithAWayOut) {
  for (const auto& [text, name] :
       {std::pair("PK\x03\x04...", ".xlsx"),
        {"MATLAB 5.0 MAT-file, Platform: GLNXA64", ".mat"},
        {"⎡5  0⎤\n⎢    ⎥\n⎣1  8⎦", "SymPy"},
        {"[5  0]\n[    ]\n[1  8]", "SymPy"},
        {"shape: (1, 1)\n┌─────┐\n│ a   │\n│ --- │\n│ i64 │\n╞═════╡\n│ 5   │\n└─────┘", "Polars"},
        {"m <- matrix(c(5, 1, 0, 8), 2)", "R's code"},
        {"Columns 1 through 2\n\n 1 0\n 0 1\n\nColumns 3 through 4\n\n 0 1\n 1 0", "MATLAB"},
        {"A =\n\n   1.0e+03 *\n\n   5.0   0.1\n   1.0   8.0", "common factor"},
        {"('a', 'b', 5)\n('b', 'a', 8)", "tuples"},
        {"2\n2 2\n\n5 1 0 8 -5 -1 0 -8", "GameTracer"},
        {"A = reshape(1:6, 2, 3)", "code"},
        {"np.array([[5, 0], [1, 8]]).T", "code"},
        {"go left  5  0\nwait  1  8", "in quotes"}}) {
    EXPECT_THAT(reading(text),
                AllOf(HasSubstr(name), HasSubstr(" as CSV"), Not(HasSubstr("--labels"))));
  }
}

TEST(Foreign, TextAboveBracketsIsNamedAsTheCause) {
  EXPECT_THAT(reading("My game\n[[5, 0],\n [1, 8]]"), HasSubstr("must end in a colon"));
}

TEST(Foreign, LabelsAreOfferedOnlyIfTheyWouldHelp) {
  EXPECT_THAT(reading("1st,5,0\n2nd,1,8"), EndsWith("use --labels rows|both"));
  EXPECT_THAT(reading("1st,5,0\n2nd,1,8y"), EndsWith("\"1st\" is not a number"));
  EXPECT_THAT(reading("0,1,2\n5,0,3\n1,8,2"), HasSubstr("--labels columns"));
  EXPECT_EQ(reading("0,1,2\n5,0,3\n1,8,y"), "line 3, column 3: \"y\" is not a number");
}

}  // namespace
}  // namespace saddle::formats
