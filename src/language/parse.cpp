//   formula    = {statement ";"} (chain | "O" "(" chain ")" | matrix) [";"]
//   statement  = name "=" chain | "assume" chain | "for" ["whole"] chain
//   matrix     = "[" "[" list "]" {"," "[" list "]"} "]"
//   list       = chain {"," chain}
//   chain      = signed, joined by these, from the loosest: or; and; < <= > >= == !=; + -; * /
//   signed     = ("-" | "+") signed | atom ["^" signed]
//   atom       = number | name | "(" chain ")" | function "(" arguments ")"
//   arguments  = list ["over" name] ["where" chain]
//   assignments = name "=" list {";" name "=" list} [";"]
#include <map>
#include <utility>

#include <fmt/format.h>

#include "saddle/numeric/text.hpp"
#include "saddle/language/builder.hpp"

namespace saddle::language {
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
      : tokens_(tokens_of(text, context.source, context.vocabulary.names)), builder_(context) {}

  Tree tree() {
    if (at_end()) refuse(next().place, "the formula is empty");
    while (at_statement()) statement();
    if (at_matrix()) return matrix();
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

  std::vector<Assignment> assignments() {
    for (; !at_end(); ++position_) {
      if (at_definition() && (position_ == 0 || tokens_[position_ - 1].text == ";"))
        builder_.declare(next());
    }
    position_ = 0;
    std::vector<Assignment> all;
    do {
      const Token& name = next();
      if (!at_definition()) refuse(name.place, "expected a name and its value, such as eta = 0.1");
      Assignment assignment{builder_.declare(name), name.place, {}};
      if (std::ranges::count(all, assignment.parameter, &Assignment::parameter) > 0)
        refuse(name.place, name.text + " is set twice");
      position_ += 2;
      do {
        if (at_definition()) refuse(next().place, "missing ; before " + quote(next().text));
        Tree& value = assignment.values.emplace_back(builder_.finish(chain(), false));
        value.text = text_of(value);
      } while (take(","));
      all.push_back(std::move(assignment));
      if (!take(";") && !at_end()) refuse_follower();
    } while (!at_end());
    return all;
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

  bool at_statement() const { return at_definition() || at_word("assume") || at_word("for"); }

  bool at_matrix() const {
    const std::size_t last = tokens_.size() - (tokens_.end()[-2].text == ";" ? 3 : 2);
    return builder_.context().ending == Context::Ending::entries && next().text == "[" &&
           tokens_[position_ + 1].text == "[" && tokens_[last - 1].text == "]";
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
    if (!is_definition && builder_.context().ending == Context::Ending::entries)
      refuse(first.place, first.text + " belongs in the bound or the fact");
    if (!is_definition && first.text == "for") {
      range(first);
    } else {
      Node value = chain();
      if (!at_end() && next().text != ";") refuse_follower();
      is_definition ? builder_.define(first, std::move(value)) : builder_.assume(std::move(value));
    }
    if (!take(";") && !at_end()) refuse_follower();
    if (at_end()) {
      refuse(next().place, fmt::format("the formula must end with an expression, not {}",
                                       is_definition ? "a definition" : "an assumption"));
    }
  }

  // Its parameter stands between two limits, or else is the first of the two sides that can be one.
  void range(const Token& word) {
    const bool is_whole =
        at_word("whole") && !joins(tokens_[position_ + 1], Op::comparison) && take("whole");
    std::vector starts{position_};
    std::size_t end = position_;
    for (int depth = 0; tokens_[end].kind != Token::Kind::end && tokens_[end].text != ";"; ++end) {
      const std::string& text = tokens_[end].text;
      depth += (text == "(" || text == "[" ? 1 : 0) - (text == ")" || text == "]" ? 1 : 0);
      if (depth == 0 && joins(tokens_[end], Op::comparison)) starts.push_back(end + 1);
    }
    starts.push_back(end + 1);
    const auto is_alone = [&](std::size_t side) {
      return starts[side + 1] == starts[side] + 2 && is_name(tokens_[starts[side]]);
    };
    const bool is_first = starts.size() == 3 && is_alone(0) &&
                          (builder_.is_free(next().text) || !is_alone(1));
    const std::size_t side = is_first ? 0 : 1;
    if (starts.size() < 3 || starts.size() > 4 || !is_alone(side)) {
      refuse(word.place,
             "a range has one name and its limits, and ends in ; as in for 0 < eta <= 1/2; or "
             "for whole n >= 2;");
    }
    const Token& name = tokens_[starts[side]];
    builder_.declare(name);
    Node condition = chain(Op::comparison);
    if (position_ != end) refuse_follower();
    builder_.range(name, std::move(condition), side, is_whole);
  }

  std::vector<Node> list() {
    std::vector<Node> items;
    do {
      items.push_back(chain());
    } while (take(","));
    return items;
  }

  Tree matrix() {
    const Token& outer = tokens_[position_++];
    std::vector<std::vector<Node>> rows;
    do {
      const Token& opening = next();
      if (!take("[")) refuse(opening.place, "expected [ and a row of the matrix");
      rows.push_back(list());
      close(opening);
      if (rows.back().size() != rows[0].size()) {
        refuse(opening.place, fmt::format("row {} has {} entries, and row 1 has {}", rows.size(),
                                          rows.back().size(), rows[0].size()));
      }
    } while (take(","));
    close(outer);
    take(";");
    if (!at_end()) refuse_follower();
    return builder_.finish(tabulate({rows.size(), rows[0].size()},
                                    [&](Pair at) { return std::move(rows[at.row][at.column]); }));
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
      const Name* const known = builder_.context().vocabulary.find(token.text);
      const bool is_function = known != nullptr && !builder_.is_defined(token.text) &&
                               (known->is<Function>() || known->is<Fold>());
      return is_function ? call(token) : builder_.name(token, next().text == "(");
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
    std::vector<Node> arguments = list();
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
    const char* const closing = opening.text == "(" ? ")" : "]";
    if (take(closing)) return;
    if (at_end() || next().text == ";")
      refuse(opening.place, fmt::format("this {} is never closed: missing {}", opening.text, closing));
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
                                      at_statement() ? ";" : missing, shown));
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

Tree parse(std::string_view text, const Context& context) {
  Tree tree = Parser(text, context).tree();
  tree.text = text;
  return tree;
}

std::vector<Assignment> parse_assignments(std::string_view text, Context context) {
  context.is_open = true;
  return Parser(text, context).assignments();
}

}  // namespace saddle::language
