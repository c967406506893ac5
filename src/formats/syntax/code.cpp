// The program text around a matrix in brackets: `A = np.array(…, dtype=float);`.
#include <string>
#include <vector>

#include "saddle/formats/scan.hpp"
#include "saddle/formats/syntax/brackets.hpp"
#include "saddle/formats/syntax/syntax.hpp"
#include "saddle/numeric/text.hpp"

namespace saddle::formats {
namespace {

struct Calls {
  std::vector<std::string_view> names;
  std::string closers;
  bool has_sizes = false;  // numbers among the arguments, as in `matrix(2, 2, […])`
};

bool opens_nested(std::string_view rest) {
  return (take(rest, '[') && take_next(rest, '[')) || (take(rest, '{') && take_next(rest, '{'));
}

// `import numpy as np`, or `Row player:` as Nashpy prints it.
bool take_preamble(std::string_view& rest) {
  std::string_view ahead = rest;
  const std::string_view line = trimmed(take_line(ahead));
  const bool skipped = line.starts_with("import ") ||
                       (line.starts_with("from ") && contains(line, " import ")) ||
                       (line.ends_with(':') && line.find_first_of("[{") == std::string_view::npos);
  if (skipped) rest = ahead;
  return skipped;
}

// One of `A =`, `array(`, `MatrixForm[`, `QQ,` and the like.
bool take_step(std::string_view& rest, Calls& calls) {
  if (rest.starts_with("<tf.") && contains(rest.substr(0, 200), "numpy=")) {
    rest.remove_prefix(rest.find("numpy="));
    calls.closers += '>';
  }
  const std::string_view name = take_while(rest, [](char byte) {
    return is_ascii_letter(byte) || is_digit(byte) || byte == '_' || byte == '.';
  });
  if (name.empty()) return false;
  if (rest.starts_with('(') || rest.starts_with("[{")) {
    calls.names.push_back(name);
    calls.closers += rest.front() == '(' ? ')' : ']';
    rest.remove_prefix(1);
    return true;
  }
  if (rest.starts_with('[')) return is_one_of(name, "Int Int32 Int64 Float32 Float64");
  if (!calls.closers.empty() && take_next(rest, ',')) {
    calls.has_sizes = calls.has_sizes || is_digit(name.front());
    return true;
  }
  return take_next(rest, '=') || take(rest, ":=") || take(rest, "<-");
}

// Nothing unless a matrix follows.
std::optional<Calls> take_code_before(std::string_view& rest) {
  Calls calls;
  for (int step = 0; step < 20; ++step) {
    skip_code_filler(rest);
    // A single brace opens JSON, or a set in a title, unless a list of numbers is all there is.
    const bool list = step == 0 && rest.starts_with('{') && rest.size() > 1 &&
                      (is_digit(rest[1]) || rest[1] == '-');
    if (rest.starts_with('[') || opens_nested(rest) || list) return calls;
    if (!take_preamble(rest) && !take_step(rest, calls)) break;
  }
  return std::nullopt;
}

void refuse_operations(const Calls& calls) {
  for (const std::string_view name : calls.names) {
    if (is_one_of(
            lower_case(name.substr(name.rfind('.') + 1)),
            "t transpose permutedims adjoint negative neg minus inv inverse pinv flip fliplr "
            "flipud rot90 "
            "reverse reshape hcat hstack column_stack column_matrix diag triu tril abs exp log "
            "sqrt sum "
            "mean min max dot matmul kron add subtract multiply divide power tile sort round")) {
      throw Flaw(name, quote(name) + " would change the matrix; give its result instead");
    }
  }
}

// Up to the end of the call, or to a second matrix.
void skip_arguments(std::string_view& rest, Calls& calls) {
  for (std::size_t depth = 0;
       !rest.empty() && (depth > 0 || (rest.front() != ')' && rest.front() != ']'));) {
    if (rest.front() == '"') {
      take_string(rest);
    } else if (depth == 0 && take(rest, ',')) {
      skip_filler(rest);
      if (opens_nested(rest)) return;
      calls.has_sizes =
          calls.has_sizes || (!rest.empty() && (is_digit(rest.front()) || rest.front() == '('));
    } else {
      if (rest.front() == '(' || rest.front() == '[') ++depth;
      if (rest.front() == ')' || rest.front() == ']') --depth;
      rest.remove_prefix(1);
    }
  }
}

Bracketed take_one(std::string_view& rest, Grid& grid, const ReadOptions& options) {
  if (grid.two_matrices) throw Flaw(rest, "this is a third matrix, and a game has two at most");
  const std::size_t first = grid.rows.size();
  const Bracketed found = take_matrix(rest, grid, options.layout == Layout::matrix);
  grid.two_matrices = grid.rows[first].set_off = first > 0;
  return found;
}

Bracketed take_statement(std::string_view& rest, Grid& grid, const ReadOptions& options) {
  Calls calls = take_code_before(rest).value_or(Calls());
  refuse_operations(calls);
  const std::string_view start = rest;
  const Bracketed found = take_one(rest, grid, options);
  for (const char closer : std::string(calls.closers.rbegin(), calls.closers.rend())) {
    for (skip_filler(rest); rest.starts_with(','); skip_filler(rest)) {
      skip_arguments(rest, calls);
      if (opens_nested(rest)) take_one(rest, grid, options);
    }
    expect(rest, closer);
  }
  if (calls.has_sizes && !found.nested) {
    throw Flaw(start, "the call may reshape this list; put each row in brackets of its own");
  }
  std::string_view ahead = rest;
  if (take_next(ahead, ';')) rest = ahead;
  return found;
}

void doubt_flat_list(std::string_view at, const Bracketed& found, Grid& grid) {
  if (found.wrapped_at > 0) {
    grid.warnings.emplace_back(at,
                               "lines that end in a comma are read as one row; if each line is a "
                               "row, as in MATLAB, use --layout matrix");
  } else if (!found.nested && grid.rows.size() == 1 && grid.rows.front().cells.size() > 1) {
    grid.warnings.push_back(flat_list(at));
  }
}

}  // namespace

bool is_code(std::string_view text) {
  // Below a title, `[a],1,2` is a labelled row.
  const bool titled = take_preamble(text);
  if (!take_code_before(text)) return false;
  text.remove_prefix(1);
  return !titled || kind_of({take_line(text).substr(0, 1)}) != Kind::word;
}

Grid read_code(std::string_view text, const ReadOptions& options) {
  Grid grid;
  grid.literal = true;
  grid.labelled = Labelled::none;
  const std::string_view start = text;
  const Bracketed found = take_statement(text, grid, options);
  while (skip_code_filler(text) && is_code(text)) take_statement(text, grid, options);
  expect_end(text);
  if (!options.layout) doubt_flat_list(start, found, grid);
  return grid;
}

}  // namespace saddle::formats
