#include "saddle/theory/bounds/examples.hpp"

#include "saddle/formats/read_game.hpp"
#include "saddle/numeric/parse.hpp"

namespace saddle {

Setting setting_of(std::string_view game, std::string_view sigma, std::string_view horizon,
                   const Tuning& tuning) {
  return {parse_game(game), parse_number(sigma),
          round_down(parse_number(horizon)).convert_to<Count>(), tuning};
}

}  // namespace saddle
