// The functions that give each action a value from the values of them all, in O(n log n). They take
// at least one value, and throw Fault.
#pragma once

#include <vector>

#include "saddle/language/arithmetic.hpp"

namespace saddle::language {

std::vector<Interval> first_greatest(const std::vector<Interval>& values, const Meter& meter);
std::vector<Interval> first_least(const std::vector<Interval>& values, const Meter& meter);
std::vector<Interval> ranks(const std::vector<Interval>& values, const Meter& meter);
std::vector<Interval> softmax(const std::vector<Interval>& values, const Meter& meter);
std::vector<Interval> projection(const std::vector<Interval>& values, const Meter& meter);

}  // namespace saddle::language
