#include "saddle/formats/expect_test.hpp"

namespace saddle::formats {
namespace {

using namespace std::string_view_literals;

TEST(Decode, ReadsEveryLineEnding) {
  EXPECT_EQ(reading("1\r\n2\r3\n4"), "[[1],[2],[3],[4]]");
  EXPECT_THAT(reading("1\r\n2\rx"), StartsWith("line 3, column 1"));
}

TEST(Decode, ReadsEveryEncoding) {
  for (const std::string_view bytes :
       {"é,1"sv, "\xef\xbb\xbfé,1"sv, "\xe9,1"sv, "\xff\xfe\xe9\0,\0\x31\0"sv,
        "\xfe\xff\0\xe9\0,\0\x31"sv, "\xe9\0,\0\x31\0"sv, "\0\xe9\0,\0\x31"sv}) {
    EXPECT_EQ(reading(bytes), "[[1]] rows é");
  }
  EXPECT_EQ(reading("In \x80,1"), "[[1]] rows In €");
}

TEST(Decode, RefusesWhatIsNotText) {
  EXPECT_THAT(reading("PK\x03\x04"), HasSubstr(".xlsx"));
  EXPECT_EQ(reading("1,2\n3\0"sv),
            "line 2, column 2: a zero byte: this is a binary file, not text");
  EXPECT_THAT(reading("\xff\xfe\x31"), HasSubstr("broken UTF-16"));
  EXPECT_THAT(reading("\xe2\xe2\xe5\xf0\xf5,1"), HasSubstr("unknown encoding"));
}

}  // namespace
}  // namespace saddle::formats
