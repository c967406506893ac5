#include "saddle/formats/expect_test.hpp"

namespace saddle::formats {
namespace {

TEST(Diagonal, MustBeGivenIfBlank) {
  for (const char* text :
       {",A,B,C\nA,,6,1\nB,4,,7\nC,9,3,", "vs\tA\tB\tC\nA\t—\t6\t1\nB\t4\t—\t7\nC\t9\t3\t—",
        "A B C\nA 6 1\nB 4 7\nC 9 3", "   A  B  C\nA     6  1\nB  4     7\nC  9  3",
        "||A|B|C|\n|-|-|-|-|\n|A||6|1|\n|B|4|x|7|\n|C|9|3||"}) {
    EXPECT_THAT(reading(text), HasSubstr("--diagonal X")) << text;
    expect_read(text, "[[5,6,1],[4,5,7],[9,3,5]] rows A|B|C columns A|B|C", {.diagonal = 5});
  }
  expect_read("   6  1\n4     7\n9  3", "[[0,6,1],[4,0,7],[9,3,0]]", {.diagonal = 0});
}

TEST(Diagonal, FillsNothingElse) {
  EXPECT_THAT(reading("-,-\n1,-", {.diagonal = 0}), StartsWith("line 1, column 2"));
  EXPECT_THAT(reading("-,1", {.diagonal = 0}), HasSubstr("needs a square"));
  EXPECT_THAT(warnings("5,0\n1,8", {.diagonal = 0}), HasSubstr("changes nothing"));
  EXPECT_THAT(reading("vs,A,B,\nA,,6,\nB,0,4,,1"), StartsWith("line 3"));
}

}  // namespace
}  // namespace saddle::formats
