// Whole programs, from their start to their last line of output: the solver against its rivals,
// and how time and memory grow.
#include <cstdlib>
#include <filesystem>
#include <fstream>

#include <fmt/format.h>
#include <unistd.h>

#include "saddle/game/random_game.hpp"
#include "saddle/reproductions/benchmarks/rows.hpp"

namespace saddle::bench {
namespace {

// Commands run here, and find the program in a variable, so no path is ever part of a shell line.
struct Scratch {
  std::filesystem::path path =
      std::filesystem::temp_directory_path() / fmt::format("saddle-bench-{}", getpid());

  Scratch() {
    std::filesystem::create_directory(path);
    setenv("SCRATCH", path.c_str(), 1);
    setenv("SADDLE", SADDLE_PROGRAM, 1);
  }
  ~Scratch() { std::filesystem::remove_all(path); }
};

std::filesystem::path scratch_file(const std::string& name) {
  static const Scratch scratch;
  return scratch.path / name;
}

std::string saved(const std::string& name, const std::string& content) {
  std::ofstream(scratch_file(name)) << content;
  return name;
}

Work process(std::string name, const std::string& command) {
  return {std::move(name), [command] {
            const std::string line =
                "cd \"$SCRATCH\" && env time -f %M -o peak " + command + " >out 2>&1";
            if (std::system(line.c_str()) != 0) throw std::runtime_error("failed: " + command);
            double kilobytes = 0;
            std::ifstream(scratch_file("peak")) >> kilobytes;
            return kilobytes / 1024;
          }};
}

Matrix<int> integer_game(std::size_t size) {
  Random random;
  return tabulate({size, size}, [&](Pair) { return static_cast<int>(random.index(2001)) - 1000; });
}

std::string saved_csv(const std::string& name, const auto& game) {
  std::string text;
  for (std::size_t row = 0; row < game.rows(); ++row) {
    text += fmt::format("{}\n", fmt::join(game.row(row), ","));
  }
  return saved(fmt::format("{}{}.csv", name, game.rows()), text);
}

Work saddle_solve(std::size_t size) {
  return process(fmt::format("solve, {0}×{0}", size),
                 "\"$SADDLE\" solve " + saved_csv("integers", integer_game(size)));
}

// Both rivals get the form that suits them best, and that we use: max Σy, (A + 1001)y ≤ 1, y ≥ 0.
Work glpsol(std::size_t size) {
  const Matrix<int> game = integer_game(size);
  std::string text = "Maximize\n";
  for (std::size_t column = 0; column < size; ++column) text += fmt::format(" + y{}\n", column);
  text += "Subject To\n";
  for (const Pair pair : game.pairs()) {
    text += fmt::format(" + {} y{}{}\n", game[pair] + 1001, pair.column,
                        pair.column + 1 == size ? " <= 1" : "");
  }
  return process("glpsol --xcheck", "glpsol --xcheck --lp " + saved("game.lp", text + "End\n"));
}

Work lrs(std::size_t size) {
  const Matrix<int> game = integer_game(size);
  std::string payoffs;
  std::string signs;
  for (const Pair pair : game.pairs()) {
    payoffs += fmt::format("{} {}", pair.column == 0 ? "\n1" : "", -1001 - game[pair]);
    signs += fmt::format("{} {}", pair.column == 0 ? "\n0" : "", pair.row == pair.column ? 1 : 0);
  }
  // The sign constraints come last, so that lrs starts from the feasible corner y = 0.
  return process(
      "lrs",
      "lrs " +
          saved(
              "game.ine",
              fmt::format(
                  "game\nH-representation\nbegin\n{} {} integer{}{}\nend\nlponly\nmaximize 0 {}\n",
                  2 * size, size + 1, payoffs, signs, fmt::join(std::vector(size, 1), " "))));
}

Work saddle_simulate(std::size_t size, const char* runs) {
  Random random;
  return process(
      fmt::format("simulate ae, {0}×{0}, T = 1e15, {1} runs", size, runs),
      fmt::format("\"$SADDLE\" simulate {} --algorithm ae --sigma 1 --horizon 1e15 --runs {}",
                  saved_csv("normal", random_payoffs({size, size}, random)), runs));
}

}  // namespace

std::vector<Row> process_rows() {
  return {{saddle_solve(200), glpsol(200), true, 3},
          {saddle_solve(100), lrs(100), true, 20},
          {saddle_solve(316), saddle_solve(100), false},
          {saddle_simulate(100, "10000"), saddle_simulate(100, "1000"), false},
          {saddle_simulate(316, "1000"), saddle_simulate(100, "1000"), false}};
}

}  // namespace saddle::bench
