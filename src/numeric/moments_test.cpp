#include "saddle/numeric/moments.hpp"

#include <gtest/gtest.h>

namespace saddle {
namespace {

TEST(Moments, MergedBlocksGiveTheMomentsOfTheWhole) {
  Moments all;
  Moments block;
  for (const double value : {2, 4, 4}) all.add(value);
  for (const double value : {4, 5, 5, 7, 9}) block.add(value);
  all.merge(block);
  EXPECT_EQ(all.count(), 8);
  EXPECT_DOUBLE_EQ(all.mean(), 5);
  EXPECT_DOUBLE_EQ(all.variance(), 32.0 / 7);
  EXPECT_DOUBLE_EQ(all.standard_error(), std::sqrt(4.0 / 7));
}

}  // namespace
}  // namespace saddle
