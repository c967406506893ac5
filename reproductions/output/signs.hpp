// The Greek letters and mathematical signs that we typeset, as Unicode and as TeX.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace saddle {

struct Sign {
  enum class Kind {
    letter,    // italic
    upright,   // ∞, Δ, |
    infix,     // also punctuation
    bracket,   //
    large,     // ∑
    function,  // ln
    accent,    // its character is the combining one
  };

  std::string_view character;
  std::string tex;  // it ends in a space if it ends in a command's name
  Kind kind;
};

// Null if there is none. Both take what is typed whole, as in "σ" and "\sigma".
const Sign* sign_for(std::string_view character_or_command);

// The ordinary character that this one is a raised or a lowered form of, as 2 is of ² and ₂.
std::optional<std::string_view> raised_form_of(std::string_view character);
std::optional<std::string_view> lowered_form_of(std::string_view character);

// Of UTF-8. Empty if the text is.
std::string_view first_character(std::string_view text);

}  // namespace saddle
