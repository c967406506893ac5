#include "saddle/reproductions/output/figure.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "saddle/numeric/digits.hpp"

namespace saddle {
namespace {

constexpr int most_measured_digits = 12;

Rational rounded_at(const Rational& number, int place) {
  const Rational unit = power_of_ten(place);
  return unit * round_down(number / unit + Rational(1) / 2);
}

// Without an exponent, down to that place.
std::string positional_text(const Rational& number, int place) {
  const int decimals = std::max(0, -place);
  std::string digits = abs(numerator(number * power_of_ten(decimals))).str();
  if (decimals > 0) {
    digits.insert(0, std::max<std::ptrdiff_t>(0, decimals + 1 - std::ssize(digits)), '0');
    digits.insert(digits.size() - decimals, ".");
  }
  return (number < 0 ? "-" : "") + digits;
}

bool ends_at(const Rational& number, int place) {
  return denominator(number / power_of_ten(place)) == 1;
}

}  // namespace

Figure exact_figure(const Rational& number) {
  if (number == 0) return {0};
  // A decimal that ends has no more places than its denominator has bits.
  if (!ends_at(number, -static_cast<int>(msb(denominator(number))))) return {number};
  int place = last_place(number, 1);
  while (!ends_at(number, place)) --place;
  return {number, place};
}

Figure rounded_figure(const Rational& number, int digits) {
  return exact_figure(rounded_to(number, digits, Rounding::nearest));
}

Figure measured_figure(const Rational& mean, const Rational& error) {
  int place = last_place(rounded_to(error, 2, Rounding::nearest), 2);
  if (mean != 0) place = std::max(place, last_place(mean, most_measured_digits));
  return {rounded_at(mean, place), place, std::max(rounded_at(error, place), power_of_ten(place))};
}

std::string figure_text(const Figure& figure, bool is_scientific) {
  if (!ends_at(figure.value, figure.place)) return figure.value.str();
  const Rational size = std::max<Rational>(abs(figure.value), figure.error.value_or(0));
  const int exponent = is_scientific && size != 0 ? last_place(size, 1) : 0;
  const auto part = [&](const Rational& number) {
    return positional_text(number / power_of_ten(exponent), figure.place - exponent);
  };
  std::string text = part(figure.value);
  if (figure.error) text += " ± " + (*figure.error == 0 ? "0" : part(*figure.error));
  if (exponent == 0) return text;
  return fmt::format("{}e{}", figure.error ? "(" + text + ")" : text, exponent);
}

bool wants_scientific(const std::vector<Figure>& column) {
  const auto width = [&](bool is_scientific) {
    std::size_t widest = 0;
    for (const Figure& figure : column)
      widest = std::max(widest, figure_text(figure, is_scientific).size());
    return widest;
  };
  return width(false) > width(true) + 3;
}

}  // namespace saddle
