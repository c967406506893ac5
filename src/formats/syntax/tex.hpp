#pragma once

#include <string>
#include <string_view>

namespace saddle::formats {

// What a piece of LaTeX shows, as plain text: `$-\frac{1}{2}$` is `-1/2`. Fonts, rules and spacing
// are left out. Any other command stays, so that `\sqrt{2}` is never taken for 2.
std::string plain_tex(std::string_view source);

// What is inside `{…}`, or else one character.
std::string_view take_argument(std::string_view& rest);

// Skips `[…]`, if it is next.
void skip_optional_argument(std::string_view& rest);

}  // namespace saddle::formats
