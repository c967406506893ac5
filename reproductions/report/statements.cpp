#include "saddle/reproductions/report/statements.hpp"

#include <algorithm>
#include <cctype>
#include <vector>

#include <fmt/format.h>

namespace saddle {
namespace {

// Just enough notation for five formulas. Words are parted by spaces and grouped by { }. `frac` and
// `under` come before their two parts, and `(` puts the next part in parentheses.
class MathReader {
 public:
  explicit MathReader(std::string_view text) : rest_(text) {}

  std::string row() {
    std::string html;
    while (!rest_.empty() && !rest_.starts_with('}')) html += part();
    word();
    return "<mrow>" + html + "</mrow>";
  }

 private:
  std::string_view word() {
    const std::string_view first = rest_.substr(0, rest_.find(' '));
    rest_.remove_prefix(std::min(first.size() + 1, rest_.size()));
    return first;
  }

  std::string part() {
    const std::string_view first = word();
    if (first == "{") return row();
    if (first == "(") return "<mrow><mo>(</mo>" + part() + "<mo>)</mo></mrow>";
    if (first == "frac" || first == "under") {
      const std::string left = part();
      return fmt::format("<m{0}>{1}{2}</m{0}>", first, left, part());
    }
    if (first.ends_with("²")) {
      return fmt::format("<msup><mi>{}</mi><mn>2</mn></msup>", first.substr(0, first.size() - 2));
    }
    if (first.ends_with('*')) {
      return fmt::format("<msup><mi>{}</mi><mo>∗</mo></msup>", first.substr(0, first.size() - 1));
    }
    if (first == "ln" || first == "exp" || first == "max") {
      return fmt::format(R"(<mo lspace="0.17em" rspace="0.1em">{}</mo>)", first);
    }
    if (first == "+") return R"(<mo form="infix">+</mo>)";
    if (std::string_view("−≤>∑").find(first) != std::string_view::npos) {
      return fmt::format("<mo>{}</mo>", first == ">" ? "&gt;" : first);
    }
    if (first == "<") return "<mo>&lt;</mo>";
    const bool is_number = std::isdigit(static_cast<unsigned char>(first[0])) != 0;
    return fmt::format("<m{0}>{1}</m{0}>", is_number ? 'n' : 'i', first);
  }

  std::string_view rest_;
};

// Browsers do not break a formula, so each term is its own and the line breaks between them.
std::string formula_html(const std::vector<std::string>& terms, std::string_view conditions_html) {
  std::string html = "<div class=\"formula\">";
  for (const std::string& term : terms) {
    html += fmt::format("<math displaystyle=\"true\">{}</math>", MathReader(term).row());
  }
  return fmt::format("{}</div>\n<p class=\"aside\">{}</p>\n", html, conditions_html);
}

}  // namespace

std::string statement_html(std::string_view id) {
  if (id == "thm1") {
    return formula_html(
        {"R* ≤", "k ∑ Δ*", "+ ( { T − N k } ∑ Δ* exp ( { − frac { k Δ² } { 16 σ² } }"},
        "for 1 ≤ <i>Nk</i> ≤ <i>T</i>. The sums run over all pairs.");
  }
  const bool is_uniform = id == "thm2" || id == "thm3";
  const bool is_nash = id == "thm2" || id == "thm4";
  if (!is_uniform && !is_nash && id != "thm5") return "";
  const std::string constant = is_uniform ? "256" : "512";
  const std::string logarithm = "ln frac { Δ² T } { 256 σ² }";
  const std::string large = "under ∑ { Δ > λ } ";
  const std::string small = "{ 0 < Δ ≤ λ } ";
  const std::string conditions = fmt::format(
      "for <i>N</i> ≪ <i>T</i> and λ ≥ 4σ(e/<i>T</i>)<sup>1/{}</sup>{}. The witnesses take the "
      "least λ.",
      is_uniform ? 2 : 4, is_nash ? "" : ", which we carry over from the theorem before");
  if (is_nash) {
    return formula_html(
        {"R* ≤",
         large + "Δ* ( { 1 + frac { 768 σ² } Δ² + frac { " + constant + " σ² } Δ² " + logarithm +
             " }",
         "+ under ∑ " + small + "Δ* frac { 512 σ² } λ²", "+ under max " + small + "Δ* T"},
        conditions);
  }
  const std::string first =
      large + "( { Δ + frac { 768 σ² } Δ + frac { " + constant + " σ² } Δ " + logarithm + " }";
  if (is_uniform) {
    return formula_html({"R ≤", first, "+ under ∑ " + small + "frac { 512 σ² } λ", "+ λ T"},
                        conditions);
  }
  return formula_html({"R ≤", first, "+ under ∑ " + small + "( { frac { 512 σ² } λ + λ T }"},
                      conditions);
}

}  // namespace saddle
