//   formula    = {(name "=" | "assume") chain ";"} (chain | "O" "(" chain ")") [";"]
//   chain      = signed, joined by these, from the loosest: or; and; < <= > >= == !=; + -; * /
//   signed     = ("-" | "+") signed | atom ["^" signed]
//   atom       = number | name | "(" chain ")" | function "(" arguments ")"
//   arguments  = chain {"," chain} ["over" name] ["where" chain]
#include <map>
#include <utility>

#include <fmt/format.h>

#include "saddle/numeric/error.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/theory/formula/builder.hpp"
#include "saddle/theory/formula/names.hpp"

namespace saddle::formula {
namespace {

bool joins(const Token& token, Op chain) {
  static const std::map<std::string, Op> chains{
      {"or", Op::any},       {"and", Op::all},       {"<", Op::comparison},  {"<=", Op::comparison},
      {">", Op::comparison}, {">=", Op::comparison}, {"==", Op::comparison}, {"!=", Op::comparison},
      {"+", Op::terms},      {"-", Op::terms},       {"*", Op::factors},     {"/", Op::factors}};
  const auto found = chains.find(token.text);
  return found != chains.end() && found->second == chain;
}

bool is_name(const Token& token) {
  return token.kind == Token::Kind::name && !is_keyword(token.text);
}

class Parser {
 public:
  Parser(std::string_view text, const Context& context)
      : tokens_(tokens_of(text)), builder_(context) {}

  Tree tree() {
    if (at_end()) throw InputError("the formula is empty");
    while (at_definition() || at_word("assume")) statement();
    const Token& first = next();
    const bool has_unknown_constant = at_word("O") && tokens_[position_ + 1].text == "(";
    position_ += has_unknown_constant ? 1 : 0;
    Node result = has_unknown_constant ? atom() : chain();
    if (take(";") && !at_end()) {
      refuse(
          next().place,
          "only definitions, such as a = 1; and assumptions may come before the last expression");
    }
    if (!at_end() && has_unknown_constant && next().text != ")") refuse_inner_order(first);
    if (!at_end()) refuse_follower();
    return builder_.finish(std::move(result), has_unknown_constant);
  }

 private:
  const Token& next() const { return tokens_[position_]; }
  bool at_end() const { return next().kind == Token::Kind::end; }
  bool at_definition() const {
    return next().kind == Token::Kind::name && tokens_[position_ + 1].text == "=";
  }

  // A word of the language, unless a definition hides it.
  bool at_word(const std::string& word) const {
    return next().text == word && !builder_.is_defined(word);
  }

  bool take(std::string_view text) {
    if (next().text != text) return false;
    ++position_;
    return true;
  }

  void statement() {
    const Token& first = next();
    const bool is_definition = at_definition();
    position_ += is_definition ? 2 : 1;
    Node value = chain();
    if (!take(";") && !at_end()) refuse_follower();
    if (is_definition) {
      builder_.define(first, std::move(value));
    } else {
      builder_.assume(std::move(value));
    }
    if (at_end()) {
      refuse(next().place, fmt::format("the formula must end with an expression, not {}",
                                       is_definition ? "a definition" : "an assumption"));
    }
  }

  Node chain(Op op = Op::any) {
    if (op == Op::negation) return signed_power();
    const Op tighter = precedence.at(tightness(op) + 1);
    const Token& first = next();
    Node node = chain(tighter);
    if (!joins(next(), op)) return node;
    std::vector<Node> operands;
    operands.push_back(std::move(node));
    while (joins(next(), op)) {
      const Token& sign = tokens_[position_++];
      operands.push_back(chain(tighter));
      operands.back().join = sign.text;
    }
    return builder_.operation(op, first, std::move(operands));
  }

  // Every recursion of the grammar passes through here.
  Node signed_power() {
    const Token& first = next();
    if (depth_++ > max_depth) {
      refuse(first.place, fmt::format("nested deeper than the limit of {}", max_depth));
    }
    const bool negated = take("-");
    std::vector<Node> operands;
    operands.push_back(negated || take("+") ? signed_power() : atom());
    if (take("^")) operands.push_back(signed_power());
    --depth_;
    if (!negated && operands.size() == 1) return std::move(operands.front());
    return builder_.operation(negated ? Op::negation : Op::power, first, std::move(operands));
  }

  Node atom() {
    if (at_end()) refuse(next().place, "the formula ends where a number, a name or ( is needed");
    if (at_word("O")) refuse_inner_order(next());
    const Token& token = tokens_[position_++];
    if (token.kind == Token::Kind::number) return builder_.number(token);
    if (is_name(token)) {
      const auto known = built_in_names().find(token.text);
      const bool is_function = known != built_in_names().end() &&
                               !builder_.is_defined(token.text) &&
                               (known->second.is<Function>() || known->second.is<Fold>());
      return is_function ? call(token) : builder_.name(token);
    }
    if (token.text != "(") {
      refuse(token.place, "expected a number, a name or ( before " + quote(token.text));
    }
    Node inner = chain();
    close(token);
    return inner;
  }

  Node call(const Token& function) {
    const Token& opening = next();
    if (!take("("))
      refuse(function.place, fmt::format("{0} needs brackets: {0}(x)", function.text));
    std::vector<Node> arguments;
    do {
      arguments.push_back(chain());
    } while (take(","));
    const Token* const over = take("over") ? &next() : nullptr;
    if (over != nullptr && !take("rows") && !take("columns") && !take("pairs")) {
      refuse(over->place, "over must be followed by rows, columns or pairs");
    }
    const bool has_condition = take("where");
    if (has_condition) arguments.push_back(chain());
    close(opening);
    return builder_.call(function, std::move(arguments), over, has_condition);
  }

  void close(const Token& opening) {
    if (take(")")) return;
    if (at_end() || next().text == ";") refuse(opening.place, "this ( is never closed: missing )");
    refuse_follower();
  }

  [[noreturn]] static void refuse_inner_order(const Token& token) {
    refuse(token.place,
           "O(…) must be the whole of the last expression; move the other terms into it");
  }

  // An expression has ended, and the next token cannot follow it.
  [[noreturn]] void refuse_follower() const {
    const Token& token = next();
    const std::string shown = quote(token.text);
    if (at_word("over")) {
      refuse(token.place, "over belongs once in a sum, max or min, before any where");
    }
    if (is_name(token) || token.kind == Token::Kind::number || token.text == "(") {
      const bool on_new_line = token.place.line != tokens_[position_ - 1].place.line;
      const char* const missing = on_new_line ? "; or *" : "*";
      refuse(token.place, fmt::format("missing {} before {}",
                                      at_definition() || at_word("assume") ? ";" : missing, shown));
    }
    static const std::map<std::string, std::string> hints{
        {")", ", with no ( to close"},
        {"**", "; write a power with ^"},
        {"=", "; compare with =="},
        {"where", "; it belongs once in a sum, max or min"}};
    refuse(token.place,
           "unexpected " + shown + (hints.contains(token.text) ? hints.at(token.text) : ""));
  }

  std::vector<Token> tokens_;
  std::size_t position_ = 0;
  int depth_ = 0;
  Builder builder_;
};

}  // namespace

Tree parse(std::string_view text, const Context& context) { return Parser(text, context).tree(); }

}  // namespace saddle::formula
