#include "saddle/formats/payoffs.hpp"

#include <fmt/format.h>

#include "saddle/formats/flaw.hpp"
#include "saddle/numeric/parse.hpp"

namespace saddle::formats {

Rational number_at(std::string_view at, std::string_view text) {
  try {
    return parse_number(text);
  } catch (const InputError& error) {
    throw Flaw(at, error.what());
  }
}

Payoffs::Payoffs(Shape shape) {
  require_valid(shape);
  matrix_ = Matrix<Rational>(shape);
}

void Payoffs::set(Pair pair, Rational payoff, std::string_view at) {
  const auto& value = payoff.backend().data();
  bytes_ += (mpz_size(mpq_numref(value)) + mpz_size(mpq_denref(value))) * sizeof(mp_limb_t);
  // A game also keeps a copy of one payoff for each row and each column.
  const std::size_t copies = bytes_ / std::min(matrix_.rows(), matrix_.columns());
  if (bytes_ + copies > max_payoff_bytes) {
    throw Flaw(at, fmt::format("the exact payoffs need more than the limit of {} MB of memory",
                               max_payoff_bytes >> 20));
  }
  matrix_[pair] = std::move(payoff);
}

}  // namespace saddle::formats
