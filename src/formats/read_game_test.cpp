#include <filesystem>
#include <fstream>

#include "saddle/formats/expect_test.hpp"

namespace saddle::formats {
namespace {

std::string failure_of(const std::string& source) {
  try {
    return inline_text(read_game(source));
  } catch (const InputError& error) {
    return error.what();
  }
}

TEST(ReadGame, TakesAMatrixOrAPath) {
  EXPECT_EQ(inline_text(read_game("[[1, 2]]")), "[[1,2]]");
  const std::string path = testing::TempDir() + "saddle read_game test.csv";
  std::ofstream(path) << "1,2\n3,4\n";
  EXPECT_EQ(inline_text(read_game(path)), "[[1,2],[3,4]]");
  std::ofstream(path) << "1,2\n3,x\n";
  EXPECT_EQ(failure_of(path), path + ": line 2, column 2: \"x\" is not a number");
  std::filesystem::remove(path);
}

TEST(ReadGame, SaysWhyAFileCannotBeRead) {
  EXPECT_EQ(failure_of("no\nfile"), "no\\x0afile: cannot be read: No such file or directory");
  EXPECT_EQ(failure_of("."), ".: cannot be read: Is a directory");
  EXPECT_EQ(failure_of("/dev/zero"), "/dev/zero: the input is larger than the limit of 64 MB");
}

TEST(ReadGame, RefusesEmptyInput) {
  for (const char* text : {"", " \n\n", "# nothing\n", ",,\n,,\n"}) {
    EXPECT_THAT(reading(text), StartsWith("there are no payoffs")) << text;
  }
}

TEST(ReadGame, RefusesOptionsThatDoNotApply) {
  EXPECT_EQ(reading("[1]", {.separator = Separator::tab}),
            "--separator applies to tables, but this is a matrix in brackets");
  EXPECT_EQ(reading("{}", {.decimal = DecimalMark::point}),
            "--decimal applies to tables, but this is JSON");
  EXPECT_EQ(reading("NFG 1 R", {.labels = Labelled::none}),
            "--labels applies to tables, but this is a Gambit file");
}

TEST(ReadGame, LooksInsideACodeFence) {
  EXPECT_EQ(reading("```csv\n1,2\n```\n"), "[[1,2]]");
  EXPECT_THAT(reading("```\n1,x\n```"), StartsWith("line 2, column 2"));
}

TEST(ReadGame, RefusesXmlByName) {
  EXPECT_THAT(reading("<game>\n1 2\n3 4\n</game>"), HasSubstr("XML"));
}

TEST(ReadGame, AWarningNamesTheFile) {
  const std::string path = testing::TempDir() + "saddle warning test.csv";
  std::ofstream(path) << "2,2\n5,0\n1,8\n";
  EXPECT_THAT(read_game_with_warnings(path).warnings,
              testing::ElementsAre(StartsWith(path + ": line 1, column 1: ")));
  std::filesystem::remove(path);
}

}  // namespace
}  // namespace saddle::formats
