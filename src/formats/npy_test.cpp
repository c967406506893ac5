#include "saddle/formats/expect_test.hpp"

namespace saddle::formats {
namespace {

using namespace std::string_view_literals;

std::string npy(std::string_view type, std::string_view shape, std::string_view data,
                std::string_view by_columns = "False") {
  const std::string header = fmt::format("{{'descr': '{}', 'fortran_order': {}, 'shape': {}, }}\n",
                                         type, by_columns, shape);
  return fmt::format("\x93NUMPY{}{}{}{}{}", "\1\0"sv, static_cast<char>(header.size()), '\0',
                     header, data);
}

TEST(Npy, ReadsEachOrderAndKindOfNumber) {
  expect_read(npy("|i1", "(2, 3)", "\1\2\3\4\5\xff"), "[[1,2,3],[4,5,-1]]");
  expect_read(npy("|u1", "(2, 3)", "\1\2\3\4\5\xff", "True"), "[[1,3,5],[2,4,255]]");
  expect_read(npy("<i2", "(1, 2)", "\1\2\xfe\xff"), "[[513,-2]]");
  expect_read(npy(">i2", "(1, 2)", "\1\2\xff\xfe"), "[[258,-2]]");
  expect_read(npy(">u8", "(1, 1)", repeated("\xff", 8)), "[[18446744073709551615]]");
  // The nearest float to 0.1, of each width, and the greatest and least positive of 16 bits.
  expect_read(npy(">f8", "(1, 1)", "\x3f\xb9\x99\x99\x99\x99\x99\x9a"), "[[0.1]]");
  expect_read(npy("<f4", "(1, 1)", "\xcd\xcc\xcc\xbd"), "[[-0.1]]");
  expect_read(npy(">f2", "(3, 1)", "\x2e\x66\x7b\xff\0\1"sv), "[[0.1],[65504],[6e-8]]");
}

TEST(Npy, RefusesWhatIsNoMatrixOfNumbers) {
  EXPECT_THAT(reading(npy("|O", "(1, 1)", "\x80\x04")), HasSubstr("pickled"));
  EXPECT_THAT(reading(npy("<c8", "(1, 1)", "12345678")), HasSubstr("neither integers nor floats"));
  EXPECT_THAT(reading(npy("|i1", "(2,)", "12")), HasSubstr("shape (2), but a game has two"));
  EXPECT_THAT(reading(npy("|i1", "(0, 2)", "")), HasSubstr("has 0 entries"));
  EXPECT_THAT(reading(npy("|i1", "(99999, 99999)", "1")), HasSubstr("has 9999800001 entries"));
  EXPECT_THAT(reading(npy(">f2", "(1, 2)", "\x2e\x66\x7e\1")), HasSubstr("number at (1, 2)"));
  const std::string whole = npy("|i1", "(1, 2)", "12");
  EXPECT_THAT(reading(whole + whole), HasSubstr("its header calls for 2"));
  for (std::size_t size = 6; size < whole.size(); ++size)
    EXPECT_THAT(reading(whole.substr(0, size)), StartsWith("this NumPy .npy file "));
}

}  // namespace
}  // namespace saddle::formats
