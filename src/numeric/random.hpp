// Random streams. The generator is xoshiro256++ (Blackman and Vigna), seeded through SplitMix64.
// Neither Boost 1.74 nor the standard library has a generator that is cheap enough to reseed for
// each run of 200 ns, or that can be vectorised across SIMD lanes.
#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace saddle {

using Seed = std::uint64_t;
inline constexpr Seed default_seed = 1;

// A seed for one named purpose, unrelated to the seeds of other purposes.
Seed derive_seed(Seed seed, std::string_view purpose, std::uint64_t index = 0);

// A uniform random bit generator: stream number `stream` of a seed.
class Random {
 public:
  using result_type = std::uint64_t;

  explicit Random(Seed seed = default_seed, std::uint64_t stream = 0);

  static constexpr result_type min() { return 0; }
  static constexpr result_type max() { return ~result_type{0}; }

  result_type operator()() {
    auto& [a, b, c, d] = state_;
    const result_type result = std::rotl(a + d, 23) + a;
    const result_type shifted = b << 17;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = std::rotl(d, 45);
    return result;
  }

  // On [0, 1), in steps of 2⁻⁵².
  double uniform() { return static_cast<double>((*this)() >> 12) * 0x1p-52; }
  double normal();
  // Throws std::domain_error unless 0 ≤ trials < 2⁵³ and 0 ≤ chance ≤ 1.
  std::int64_t binomial(std::int64_t trials, double chance);
  // Uniform on 0 … size − 1.
  std::size_t index(std::size_t size);

  const std::array<result_type, 4>& state() const { return state_; }

 private:
  std::array<result_type, 4> state_{};
};

}  // namespace saddle
