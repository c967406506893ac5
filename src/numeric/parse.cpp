#include "saddle/numeric/parse.hpp"

#include <algorithm>
#include <string>

#include <fmt/format.h>

#include "saddle/numeric/error.hpp"
#include "saddle/numeric/text.hpp"

namespace saddle {
namespace {

// The parts of a decimal number, still as text.
struct Decimal {
  bool negative = false;
  std::string_view whole;
  std::string_view fraction;
  bool negative_exponent = false;
  std::string_view exponent;
};

bool take(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

bool take_sign(std::string_view& text) {
  return !take(text, "+") && (take(text, "-") || take(text, "−") || take(text, "–"));
}

std::string_view take_digits(std::string_view& text) {
  std::size_t length = 0;
  while (length < text.size() && text[length] >= '0' && text[length] <= '9') ++length;
  const std::string_view digits = text.substr(0, length);
  text.remove_prefix(length);
  return digits;
}

std::optional<Decimal> take_decimal(std::string_view& text) {
  Decimal decimal;
  decimal.negative = take_sign(text);
  decimal.whole = take_digits(text);
  if (take(text, ".")) decimal.fraction = take_digits(text);
  if (decimal.whole.empty() && decimal.fraction.empty()) return std::nullopt;
  if (take(text, "e") || take(text, "E")) {
    decimal.negative_exponent = take_sign(text);
    decimal.exponent = take_digits(text);
    if (decimal.exponent.empty()) return std::nullopt;
  }
  return decimal;
}

Rational value_of(const Decimal& decimal, std::string_view text) {
  if (decimal.whole.size() + decimal.fraction.size() > max_digits) {
    throw InputError(fmt::format("{} has more than {} digits", quote(text), max_digits));
  }
  int exponent = 0;
  for (const char digit : decimal.exponent) {
    exponent = std::min(10 * exponent + (digit - '0'), max_exponent + 1);
  }
  if (exponent > max_exponent) {
    throw InputError(fmt::format("{} has an exponent beyond ±{}", quote(text), max_exponent));
  }
  if (decimal.negative_exponent) exponent = -exponent;
  exponent -= static_cast<int>(decimal.fraction.size());

  // Boost's own reader takes a leading zero to mean octal.
  Rational value;
  const std::string digits = std::string(decimal.whole).append(decimal.fraction);
  mpz_set_str(mpq_numref(value.backend().data()), digits.c_str(), 10);
  if (exponent != 0) value *= power_of_ten(exponent);
  if (decimal.negative) value.backend().negate();
  return value;
}

}  // namespace

std::optional<Rational> try_parse_number(std::string_view text) {
  std::string_view rest = text;
  const std::optional<Decimal> top = take_decimal(rest);
  if (!top) return std::nullopt;
  if (rest.empty()) return value_of(*top, text);
  if (rest == "%") return value_of(*top, text) / 100;
  if (!take(rest, "/")) return std::nullopt;
  const std::optional<Decimal> bottom = take_decimal(rest);
  if (!bottom || !rest.empty()) return std::nullopt;
  const Rational divisor = value_of(*bottom, text);
  if (divisor == 0) throw InputError(quote(text) + " divides by zero");
  return value_of(*top, text) / divisor;
}

Rational parse_number(std::string_view text) {
  std::optional<Rational> number = try_parse_number(text);
  if (!number) throw InputError(quote(text) + " is not a number");
  return std::move(*number);
}

}  // namespace saddle
