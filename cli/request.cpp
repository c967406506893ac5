#include "saddle/cli/request.hpp"

#include "saddle/cli/layout.hpp"

namespace saddle::cli {

void Request::refuse_game_beside_payoff() const {
  if (payoff && !operands.empty()) throw InputError("give GAME or --payoff, not both");
}

Game Request::game(const Console& console, std::size_t operand) const {
  if (operands.empty()) throw InputError("GAME is required: a file, -, a matrix, or --payoff");
  if (games_in_memory.contains(operand)) return games_in_memory.at(operand);
  ParsedGame parsed = read_game_with_warnings(operands[operand], reading);
  for (const std::string& warning : parsed.warnings) warn(console, warning);
  return std::move(parsed.game);
}

Setting Request::setting(const Console& console, const Statement& statement) const {
  refuse_game_beside_payoff();
  const Conditions whole = conditions_for(statement);
  std::optional<Game> made = family_game(statement);
  return whole.on(made ? std::move(*made) : game(console));
}

Options<Inquiry> game_options() { return family_options() + reading_options(); }

OptionSpec game_operand() {
  return text_option("GAME", "GAME",
                     "A file, - for standard input, or a matrix like '[[0,1],[-1,2]]'");
}

Options<Request> stream_options() {
  return seed_option() +
         Options<Request>{
             {whole_option("threads", "N",
                           "How many to use; default one for each core. It never changes a result",
                           256),
              &Request::threads}};
}

Options<Request> format_option(std::vector<std::string> formats) {
  return {{choice_option("format", std::move(formats), "Of the output; default text"),
           &Request::format}};
}

}  // namespace saddle::cli
