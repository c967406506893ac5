#include "saddle/reproductions/output/signs.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace saddle {
namespace {

using Signs = std::map<std::string, Sign, std::less<>>;

// Each word of a list is a character and then its TeX, which the LaTeX kernel must know unless
// latex.cpp provides it. A character alone is its own TeX, and a command alone shows its name. Of
// several words for one character, the first is written.
void add_signs(Signs& signs, Sign::Kind kind, std::string_view list) {
  while (!list.empty()) {
    const std::string_view word = list.substr(0, list.find(' '));
    list.remove_prefix(std::min(word.size() + 1, list.size()));
    const bool is_named = word.starts_with('\\');
    const std::string_view character = is_named ? word.substr(1) : first_character(word);
    std::string typed(is_named ? word : word.substr(character.size()));
    if (typed.empty()) typed = character;
    const Sign sign{character, typed + (typed.starts_with('\\') ? " " : ""), kind};
    signs.emplace(typed, signs.emplace(is_named ? word : character, sign).first->second);
  }
}

Signs all_signs() {
  using enum Sign::Kind;
  Signs signs;
  add_signs(signs, letter,
            R"(α\alpha β\beta γ\gamma δ\delta ϵ\epsilon ε\varepsilon ζ\zeta η\eta θ\theta )"
            R"(ϑ\vartheta ι\iota κ\kappa ϰ\kappa λ\lambda μ\mu µ\mu ν\nu ξ\xi οo π\pi ϖ\varpi )"
            R"(ρ\rho ϱ\varrho σ\sigma ς\varsigma τ\tau υ\upsilon ϕ\phi φ\varphi χ\chi ψ\psi )"
            R"(ω\omega ℓ\ell ı\imath ȷ\jmath)");
  add_signs(signs, upright,
            R"(Γ\Gamma Δ\Delta ∆\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi )"
            R"(Ω\Omega Α\mathrm{A} Β\mathrm{B} Ε\mathrm{E} Ζ\mathrm{Z} Η\mathrm{H} Ι\mathrm{I} )"
            R"(Κ\mathrm{K} Μ\mathrm{M} Ν\mathrm{N} Ο\mathrm{O} Ρ\mathrm{P} Τ\mathrm{T} )"
            R"(Χ\mathrm{X} ℝ\mathbb{R} ℕ\mathbb{N} ℤ\mathbb{Z} ℚ\mathbb{Q} ℂ\mathbb{C} )"
            R"(ℙ\mathbb{P} 𝔼\mathbb{E} 𝟙\mathbf{1} 𝒪\mathcal{O} 𝒜\mathcal{A} 𝒩\mathcal{N} )"
            R"(∞\infty ∂\partial ∇\nabla ∅\emptyset ∀\forall ∃\exists ¬\neg ⊤\top ⊥\bot √\surd )"
            R"(′\prime …\ldots …\dots ⋯\cdots |\vert |\lvert |\rvert ‖\Vert ‖\| ‖\lVert ‖\rVert )"
            R"(%\% / . ! ?)");
  add_signs(signs, infix,
            R"(+ −- = < > , ; : ±\pm ∓\mp ×\times ÷\div ·\cdot ⋅\cdot ∗\ast ∗* ⋆\star ∘\circ )"
            R"(†\dagger ∧\wedge ∧\land ∨\vee ∨\lor ∩\cap ∪\cup ∖\setminus ⊕\oplus ⊗\otimes )"
            R"(≤\leq ≤\le ⩽\leq ≥\geq ≥\ge ⩾\geq ≠\neq ≠\ne ≪\ll ≫\gg ≲\lesssim ≳\gtrsim )"
            R"(≈\approx ∼\sim ≃\simeq ≅\cong ≍\asymp ≡\equiv ∝\propto ≺\prec ≻\succ ⪯\preceq )"
            R"(⪰\succeq ∈\in ∉\notin ∋\ni ⊂\subset ⊆\subseteq ⊃\supset ⊇\supseteq ∣\mid →\to )"
            R"(→\rightarrow ←\leftarrow ←\gets ↔\leftrightarrow ↦\mapsto ↑\uparrow ↓\downarrow )"
            R"(⇒\Rightarrow ⇒\implies ⇐\Leftarrow ⇔\Leftrightarrow ⇔\iff ≔:=)");
  add_signs(signs, bracket,
            R"(( ) [\lbrack ]\rbrack {\lbrace {\{ }\rbrace }\} ⌈\lceil ⌉\rceil ⌊\lfloor ⌋\rfloor )"
            R"(⟨\langle ⟩\rangle)");
  add_signs(signs, large, R"(∑\sum ∏\prod ∫\int ⋃\bigcup ⋂\bigcap)");
  add_signs(signs, function,
            R"(\ln \log \lg \exp \min \max \arg \sup \inf \lim \liminf \limsup \Pr \det \dim \sin )"
            R"(\cos \tan \tanh)");
  add_signs(signs, accent,
            "\u0302\\hat \u0302\\widehat \u0303\\tilde \u0303\\widetilde \u0304\\bar \u0307\\dot "
            "\u0308\\ddot \u030c\\check \u0301\\acute \u0300\\grave \u0306\\breve \u20d7\\vec");
  return signs;
}

// `pairs` alternates between a form and its ordinary character.
std::optional<std::string_view> ordinary_form(std::string_view pairs, std::string_view character) {
  if (character.size() < 2 || (character[0] & 0xc0) != 0xc0) return std::nullopt;
  const std::size_t at = pairs.find(character);
  if (at == std::string_view::npos || first_character(pairs.substr(at)) != character)
    return std::nullopt;
  return pairs.substr(at + character.size(), 1);
}

}  // namespace

const Sign* sign_for(std::string_view character_or_command) {
  static const Signs signs = all_signs();
  const auto found = signs.find(character_or_command);
  return found == signs.end() ? nullptr : &found->second;
}

std::optional<std::string_view> raised_form_of(std::string_view character) {
  return ordinary_form("⁰0¹1²2³3⁴4⁵5⁶6⁷7⁸8⁹9⁺+⁻-⁼=⁽(⁾)ᵃaᵇbᶜcᵈdⁱiʲjᵏkˡlᵐmⁿnᵖpˢsᵗtˣxᴷKᴺNᵀT",
                       character);
}

std::optional<std::string_view> lowered_form_of(std::string_view character) {
  return ordinary_form("₀0₁1₂2₃3₄4₅5₆6₇7₈8₉9₊+₋-₌=₍(₎)ₐaₑeᵢiⱼjₖkₗlₘmₙnₚpᵣrₛsₜtₓx", character);
}

std::string_view first_character(std::string_view text) {
  std::size_t end = text.empty() ? 0 : 1;
  while (end < text.size() && (text[end] & 0xc0) == 0x80) ++end;
  return text.substr(0, end);
}

}  // namespace saddle
