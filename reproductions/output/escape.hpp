// Text that stays text in each language that we write.
#pragma once

#include <string>
#include <string_view>

namespace saddle {

std::string escape_html(std::string_view text);
std::string escape_markdown(std::string_view text);
// The same, but the mathematics of tex.hpp stays mathematics.
std::string prose_markdown(std::string_view text);
// Greek letters and mathematical signs become commands that pdfLaTeX knows. Any character that it
// may lack stands in \saddlechar, which to_latex defines.
std::string escape_latex(std::string_view text);
// Quoted where needed, and never taken for a formula by a spreadsheet.
std::string escape_csv(std::string_view text);
// A whole string literal, quotation marks included.
std::string gnuplot_string(std::string_view text);
std::string svg_data_url(std::string_view svg);

bool is_numeric(std::string_view cell);

}  // namespace saddle
