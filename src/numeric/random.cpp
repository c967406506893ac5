#include "saddle/numeric/random.hpp"

#include <boost/random/normal_distribution.hpp>
#include <boost/random/uniform_int_distribution.hpp>

namespace saddle {
namespace {

constexpr std::uint64_t golden_step = 0x9e3779b97f4a7c15;

// SplitMix64's output function: a bijection in which every input bit affects every output bit.
std::uint64_t mix(std::uint64_t bits) {
  bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
  bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
  return bits ^ (bits >> 31);
}

std::uint64_t combine(std::uint64_t key, std::uint64_t part) {
  return mix(mix(key + golden_step) + part);
}

}  // namespace

Seed derive_seed(Seed seed, std::string_view purpose, std::uint64_t index) {
  for (const char letter : purpose) seed = combine(seed, static_cast<unsigned char>(letter));
  return combine(seed, index);
}

Random::Random(Seed seed, std::uint64_t stream) {
  std::uint64_t counter = combine(seed, stream);
  for (result_type& word : state_) word = mix(counter += golden_step);
}

// Boost's distributions, because those of the standard library differ between its vendors.
double Random::normal() { return boost::random::normal_distribution<>()(*this); }

std::size_t Random::index(std::size_t size) {
  return boost::random::uniform_int_distribution<std::size_t>(0, size - 1)(*this);
}

}  // namespace saddle
