#pragma once

#include <string>
#include <string_view>

namespace saddle {

// One of thm1 … thm5 as the paper prints it, in MathML. Empty for any other id.
std::string statement_html(std::string_view id);

}  // namespace saddle
