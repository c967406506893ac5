#include "saddle/reproductions/report/symbols.hpp"

#include <algorithm>

#include <boost/algorithm/string/replace.hpp>

#include "saddle/theory/formula/names.hpp"

namespace saddle {
namespace {

// A definition that hides a built-in name has that name's symbol too.
Symbol usual_symbol(const std::string& name) {
  const auto known = formula::vocabulary().names.find(name);
  if (known == formula::vocabulary().names.end() || known->second.symbol == nullptr) return {name};
  const std::string symbol = known->second.symbol;
  const std::size_t star = std::min(symbol.find('*'), symbol.size());
  return {symbol.substr(0, star), symbol.substr(star)};
}

// With the Greek letters that pass for Latin ones replaced by those.
std::string look_of(const Symbol& symbol) {
  constexpr std::string_view greek = "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧικνουχ";
  constexpr std::string_view latin = "ABEZHIKMNOPTYXikvoux";
  std::string look = symbol.base + symbol.marks;
  for (std::size_t index = 0; index < latin.size(); ++index)
    boost::replace_all(look, greek.substr(2 * index, 2), latin.substr(index, 1));
  return look;
}

}  // namespace

bool Symbol::is_letter() const {
  return std::ranges::count_if(base, [](char byte) { return (byte & 0xc0) != 0x80; }) == 1;
}

Symbols::Symbols(const language::Tree& tree, bool has_delta) {
  if (!tree.result.is_condition) looks_.emplace_back("R");
  if (tree.has_unknown_constant) looks_.emplace_back("O");
  if (has_delta) looks_.emplace_back("δ");
  gather(tree.result);
  for (const language::Definition& definition : tree.definitions) gather(definition.value);
  for (const language::Assumption& assumption : tree.assumptions) gather(assumption.condition);
  for (const language::Definition& definition : tree.definitions) {
    Symbol& symbol = definitions_.emplace_back(usual_symbol(definition.name));
    while (std::ranges::count(looks_, look_of(symbol)) > 0) symbol.marks += "′";
    looks_.push_back(look_of(symbol));
  }
  for (const auto& [name, entry] : formula::vocabulary().names)
    looks_.push_back(look_of(usual_symbol(name)));
}

void Symbols::gather(const language::Node& node) {
  const auto is_same = [&](const language::Node* other) {
    return other->name == node.name && other->domain == node.domain;
  };
  if (node.name != nullptr && std::ranges::none_of(built_in_, is_same)) {
    built_in_.push_back(&node);
    looks_.push_back(node.text == "sum" ? "Σ" : look_of(of(node)));
    if (node.domain != nullptr) looks_.emplace_back(node.domain->word);
  }
  for (const language::Node& operand : node.operands) gather(operand);
}

Symbol Symbols::of(const language::Node& node) const {
  return node.op == language::Op::definition ? of_definition(node.definition)
                                             : usual_symbol(node.text);
}

bool Symbols::starts_a_word(const Symbol& first, const Symbol& second) const {
  const std::size_t letter = (second.base.front() & 0x80) == 0 ? 1 : 2;
  const std::string start = look_of(first) + look_of({second.base.substr(0, letter)});
  return std::ranges::any_of(looks_,
                             [&](const std::string& look) { return look.starts_with(start); });
}

}  // namespace saddle
