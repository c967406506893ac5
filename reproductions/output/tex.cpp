#include "saddle/reproductions/output/tex.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <utility>

#include <boost/algorithm/string/trim.hpp>
#include <boost/locale/encoding_utf.hpp>
#include <fmt/format.h>

#include "saddle/reproductions/output/escape.hpp"
#include "saddle/reproductions/output/signs.hpp"

namespace saddle {
namespace {

constexpr int max_tex_depth = 12;
constexpr std::size_t max_tex_bytes = 1000;
constexpr std::string_view tex_blanks = " \t\r\n";

struct OutsideSubset {};

bool is_latin(char byte) { return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z'; }
bool is_decimal(char byte) { return byte >= '0' && byte <= '9'; }

void append(Math& whole, const Math& part) {
  whole.mathml += part.mathml;
  whole.tex += part.tex;
}

std::string sign_mathml(const Sign& sign, bool is_prefix) {
  using enum Sign::Kind;
  static const std::map<Sign::Kind, const char*> forms{
      {letter, "<mi>{}</mi>"}, {upright, R"(<mi mathvariant="normal">{}</mi>)"},
      {infix, "<mo>{}</mo>"},  {bracket, R"(<mo stretchy="false">{}</mo>)"},
      {large, "<mo>{}</mo>"},  {function, R"(<mo lspace="0.17em" rspace="0.17em">{}</mo>)"}};
  if (sign.kind == accent) throw OutsideSubset();
  const char* const form = is_prefix && sign.kind == infix ? R"(<mo lspace="0" rspace="0">{}</mo>)"
                                                           : forms.at(sign.kind);
  return fmt::format(fmt::runtime(form), escape_html(sign.character));
}

// TeX would move the scripts of a lone accent out of its group, and then find two of a kind.
std::string tex_group(const std::string& tex) {
  return "{" + tex + (tex.find_first_of("^_") == std::string::npos ? "}" : "{}}");
}

Math accented(const Math& base, const Sign& accent) {
  // A combining character is drawn off centre, so the usual accents have one that stands alone.
  static const std::map<std::string, std::string_view> alone{
      {"\\hat ", "ˆ"}, {"\\tilde ", "˜"}, {"\\bar ", "¯"}, {"\\dot ", "˙"}};
  return {fmt::format(R"(<mover accent="true"><mrow>{}</mrow><mo stretchy="false">{}</mo></mover>)",
                      base.mathml,
                      alone.contains(accent.tex) ? alone.at(accent.tex) : accent.character),
          accent.tex + tex_group(base.tex)};
}

// Browsers take a letter's style only from its code point. Unicode had some of these letters before
// it had the whole alphabets, and left gaps for them.
std::string styled_letter(std::string_view command, char letter) {
  const bool is_capital = letter >= 'A' && letter <= 'Z';
  const auto capital = [&](char32_t first, std::string_view early, std::u32string_view codes) {
    if (!is_capital) throw OutsideSubset();  // TeX's fonts have no others
    const std::size_t at = early.find(letter);
    return at == std::string_view::npos ? first + (letter - 'A') : codes[at];
  };
  char32_t code = 0;
  if (command == "\\mathcal") {
    code = capital(U'𝒜', "BEFHILMR", U"ℬℰℱℋℐℒℳℛ");
  } else if (command == "\\mathbb") {
    code = capital(U'𝔸', "CHNPQRZ", U"ℂℍℕℙℚℝℤ");
  } else if (is_latin(letter)) {
    code = is_capital ? U'𝐀' + (letter - 'A') : U'𝐚' + (letter - 'a');
  } else if (is_decimal(letter)) {
    code = U'𝟎' + (letter - '0');
  } else {
    throw OutsideSubset();
  }
  return boost::locale::conv::utf_to_utf<char>(std::u32string(1, code));
}

class TexParser {
 public:
  explicit TexParser(std::string_view text) : rest_(text) {}

  // Up to that token, which it takes. The empty one is the end of the text.
  Math row(std::string_view end) {
    Math math;
    is_prefix_ = true;
    while (!take(end)) append(math, scripted());
    is_prefix_ = false;
    return math;
  }

 private:
  // A command or a character.
  std::string_view peek() {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(tex_blanks), rest_.size()));
    if (!rest_.starts_with('\\')) return first_character(rest_);
    const auto* const end = std::find_if_not(rest_.begin() + 1, rest_.end(), is_latin);
    return rest_.substr(0, std::max<std::size_t>(end - rest_.begin(), 2));
  }

  bool take(std::string_view token) {
    if (peek() != token) return false;
    rest_.remove_prefix(token.size());
    return true;
  }

  std::string_view next() {
    const std::string_view token = peek();
    if (token.empty()) throw OutsideSubset();
    rest_.remove_prefix(token.size());
    return token;
  }

  Math scripted() {
    Math base = atom();
    if (const Sign* const accent = sign_for(peek());
        accent != nullptr && accent->kind == Sign::Kind::accent && take(accent->character)) {
      base = accented(base, *accent);
    }
    const bool was_prefix = is_prefix_;
    const auto [below, above] = scripts();
    is_prefix_ = was_prefix;
    if (below.tex.empty() && above.tex.empty()) return base;
    if (base.tex.empty()) base.tex = "{}";
    if (base.tex.ends_with(' ')) base.tex.pop_back();
    std::string tag = "m";
    std::string parts = "<mrow>" + base.mathml + "</mrow>";
    if (!below.tex.empty()) {
      tag += "sub";
      parts += "<mrow>" + below.mathml + "</mrow>";
      // Markdown starts no emphasis at an underscore that follows a letter, or precedes a space.
      base.tex += (is_latin(base.tex.back()) ? "_{" : "_ {") + below.tex + "}";
    }
    if (!above.tex.empty()) {
      tag += "sup";
      parts += "<mrow>" + above.mathml + "</mrow>";
      base.tex += "^{" + above.tex + "}";
    }
    return {fmt::format("<{0}>{1}</{0}>", tag, parts), base.tex};
  }

  // What is below, and what is above.
  std::pair<Math, Math> scripts() {
    Math below;
    Math above;
    for (std::set<std::string_view> seen;;) {
      const std::string_view token = peek();
      const std::optional<std::string_view> raised =
          token == "'" || token == "′" ? "\\prime" : raised_form_of(token);
      const std::optional<std::string_view> lowered = lowered_form_of(token);
      if (token == "_" || token == "^") {
        if (!seen.insert(next()).second) throw OutsideSubset();
        append(token == "_" ? below : above, argument());
      } else if (raised || lowered) {
        next();
        append(raised ? above : below, TexParser(raised ? *raised : *lowered).row(""));
      } else if (!take("\\limits") && !take("\\nolimits")) {
        return {below, above};
      }
    }
  }

  // A group, or one token.
  Math argument() {
    if (depth_++ == max_tex_depth) throw OutsideSubset();
    is_prefix_ = true;
    Math math = take("{") ? row("}") : token_math(next());
    --depth_;
    return math;
  }

  Math atom() {
    const std::string_view token = peek();
    if (token == "{") {
      const Math group = argument();
      return {"<mrow>" + group.mathml + "</mrow>", tex_group(group.tex)};
    }
    if (token.empty() || !is_decimal(token[0])) return token_math(next());
    const std::string number(rest_.substr(0, rest_.find_first_not_of("0123456789.")));
    rest_.remove_prefix(number.size());
    is_prefix_ = false;
    return {"<mn>" + number + "</mn>", number};
  }

  Math token_math(std::string_view token) {
    static const std::set<std::string_view> ignored{
        "\\!",     "\\displaystyle", "\\textstyle", "\\big",   "\\Big",
        "\\bigg",  "\\Bigg",         "\\bigl",      "\\Bigl",  "\\biggl",
        "\\Biggl", "\\bigr",         "\\Bigr",      "\\biggr", "\\Biggr"};
    static const std::set<std::string_view> spaces{"\\,", "\\:", "\\;", "\\ ", "~"};
    if (ignored.contains(token)) return {};
    if (spaces.contains(token)) return {R"(<mspace width="0.2em"></mspace>)", "{\\thinspace}"};
    if (token == "\\quad" || token == "\\qquad")
      return {R"(<mspace width="1em"></mspace>)", "{\\quad}"};
    const bool is_prefix = std::exchange(is_prefix_, false);
    if (token.size() == 1 && (is_latin(token[0]) || is_decimal(token[0]))) {
      return {fmt::format("<{0}>{1}</{0}>", is_latin(token[0]) ? "mi" : "mn", token),
              std::string(token)};
    }
    const Sign* const sign =
        token == "{" || token == "}" || token == "%" ? nullptr : sign_for(token);
    if (sign == nullptr) return command(token);
    if (sign->kind == Sign::Kind::accent && token.starts_with('\\'))
      return accented(argument(), *sign);
    is_prefix_ = sign->kind == Sign::Kind::infix || token == "(" || token == "[";
    // Before a space, < starts no tag in Markdown.
    return {sign_mathml(*sign, is_prefix), sign->tex + (token == "<" ? " " : "")};
  }

  Math command(std::string_view name) {
    if (name == "\\left") return delimited();
    if (name == "\\frac" || name == "\\tfrac" || name == "\\dfrac") {
      const Math above = argument();
      const Math below = argument();
      return {
          fmt::format("<mfrac><mrow>{}</mrow><mrow>{}</mrow></mfrac>", above.mathml, below.mathml),
          fmt::format("\\frac{{{}}}{{{}}}", above.tex, below.tex)};
    }
    static const std::map<std::string_view, const char*> wrappers{
        {"\\sqrt", "<msqrt>{}</msqrt>"},
        {"\\overline", R"(<mrow class="overline">{}</mrow>)"},
        {"\\boldsymbol", R"(<mrow class="bold">{}</mrow>)"}};
    if (!wrappers.contains(name)) return styled(name);
    if (peek() == "[") throw OutsideSubset();  // TeX sets nested roots in exponential time
    const Math inner = argument();
    return {fmt::format(fmt::runtime(wrappers.at(name)), inner.mathml),
            std::string(name) + tex_group(inner.tex)};
  }

  Math delimited() {
    const auto delimiter = [&](const std::string& side) -> Math {
      const std::string_view token = next();
      if (token == ".") return {"", side + "."};
      const Sign* const sign = token == "{" || token == "}" ? nullptr : sign_for(token);
      if (sign == nullptr ||
          (sign->kind != Sign::Kind::bracket && sign->character != "|" && sign->character != "‖"))
        throw OutsideSubset();
      return {fmt::format(R"(<mo stretchy="true">{}</mo>)", sign->character), side + sign->tex};
    };
    if (depth_++ == max_tex_depth) throw OutsideSubset();
    Math math = delimiter("\\left");
    append(math, row("\\right"));
    append(math, delimiter("\\right"));
    --depth_;
    return {"<mrow>" + math.mathml + "</mrow>", math.tex};
  }

  // The argument of a command that takes plain words.
  std::string words() {
    const bool is_group = take("{");
    const std::size_t end = is_group ? rest_.find('}') : peek().size();
    std::string text(rest_.substr(0, end));
    const auto is_plain = [](char byte) {
      return is_latin(byte) || is_decimal(byte) ||
             std::string_view(" .,-'()").find(byte) != std::string_view::npos;
    };
    if (end == std::string_view::npos || text.empty() || !std::ranges::all_of(text, is_plain))
      throw OutsideSubset();
    rest_.remove_prefix(end + (is_group ? 1 : 0));
    return text;
  }

  Math styled(std::string_view name) {
    std::string text = words();
    if (name == "\\text" || name == "\\textrm" || name == "\\mbox") {
      std::string shown;
      for (const char letter : text) shown += letter == ' ' ? "&#160;" : std::string(1, letter);
      return {"<mtext>" + shown + "</mtext>", "\\textrm{" + text + "}"};
    }
    std::erase(text, ' ');
    if (text.find('\'') != std::string::npos) throw OutsideSubset();
    if (name == "\\operatorname") {
      return {sign_mathml({text, "", Sign::Kind::function}, false),
              "\\mathop{\\mathrm{" + text + "}}\\nolimits "};
    }
    if (name == "\\mathbb" && text == "1") name = "\\mathbf";
    const std::string tex = fmt::format("{}{{{}}}", name, text);
    if (name == "\\mathrm" || name == "\\mathsf")
      return {sign_mathml({text, "", Sign::Kind::upright}, false), tex};
    if (name != "\\mathcal" && name != "\\mathbb" && name != "\\mathbf") throw OutsideSubset();
    std::string letters;
    for (const char letter : text) letters += styled_letter(name, letter);
    return {"<mi>" + letters + "</mi>", tex};
  }

  std::string_view rest_;
  int depth_ = 0;
  bool is_prefix_ = true;  // whether a sign here would have nothing on its left
};

std::optional<Math> parse_tex(std::string_view text) {
  try {
    Math math = TexParser(text).row("");
    boost::trim_right_if(math.tex, [](char byte) { return byte == ' '; });
    return math.tex.empty() ? std::nullopt : std::optional(math);
  } catch (const OutsideSubset&) {
    return std::nullopt;
  }
}

// The formula that starts the text, with its delimiters, or an empty passage.
Passage formula_at(std::string_view text) {
  using Delimiters = std::pair<std::string_view, std::string_view>;
  for (const auto& [open, close] :
       std::array{Delimiters{"$$", "$$"}, Delimiters{"$", "$"}, Delimiters{"\\(", "\\)"}}) {
    if (!text.starts_with(open)) continue;
    const std::size_t length = text.substr(open.size(), max_tex_bytes).find(close);
    if (length == 0 || length == std::string_view::npos) break;
    const std::string_view inner = text.substr(open.size(), length);
    const std::size_t end = open.size() + length + close.size();
    const bool starts_blank = tex_blanks.find(inner.front()) != std::string_view::npos;
    const bool ends_blank = tex_blanks.find(inner.back()) != std::string_view::npos;
    const bool is_price =
        ((starts_blank || ends_blank) && inner.find_first_of("\\^_") == std::string_view::npos) ||
        (end < text.size() && is_decimal(text[end]));
    if (open == "$" && is_price) break;
    return {text.substr(0, end), parse_tex(inner)};
  }
  return {};
}

}  // namespace

std::vector<Passage> passages_of(std::string_view prose) {
  std::vector<Passage> passages;
  std::size_t start = 0;
  for (std::size_t at = 0; at < prose.size();) {
    Passage formula = formula_at(prose.substr(at));
    const std::size_t length = formula.text.size();
    if (formula.math) {
      if (at > start) passages.push_back({prose.substr(start, at - start)});
      passages.push_back(std::move(formula));
      start = at + length;
    }
    at += std::max<std::size_t>(length, prose.substr(at).starts_with("\\$") ? 2 : 1);
  }
  if (start < prose.size()) passages.push_back({prose.substr(start)});
  return passages;
}

}  // namespace saddle
