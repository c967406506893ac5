#include "saddle/solver/glpk.hpp"

#include <algorithm>
#include <cmath>
#include <memory>
#include <stdexcept>

#include <glpk.h>

namespace saddle {
namespace {

using Program = std::unique_ptr<glp_prob, decltype(&glp_delete_prob)>;

// GLPK's state is per thread. If we started it, we free it when the thread ends.
struct GlpkEnvironment {
  bool ours = glp_init_env() == 0;
  ~GlpkEnvironment() {
    if (ours) glp_free_env();
  }
};

// The program of basis.hpp, for the payoffs mapped into [1, 2]. GLPK counts from 1.
Program make_program(const Matrix<double>& payoffs) {
  const auto [least, greatest] = std::ranges::minmax(payoffs);
  const double spread = greatest > least ? greatest - least : 1;
  const int rows = static_cast<int>(payoffs.rows());
  const int columns = static_cast<int>(payoffs.columns());

  Program program(glp_create_prob(), glp_delete_prob);
  glp_set_obj_dir(program.get(), GLP_MAX);
  glp_add_rows(program.get(), rows);
  glp_add_cols(program.get(), columns);
  std::vector<int> positions(columns + 1);
  for (int column = 1; column <= columns; ++column) {
    positions[column] = column;
    glp_set_col_bnds(program.get(), column, GLP_LO, 0, 0);
    glp_set_obj_coef(program.get(), column, 1);
  }
  std::vector<double> entries(columns + 1);
  auto payoff = payoffs.begin();
  for (int row = 1; row <= rows; ++row) {
    for (int column = 1; column <= columns; ++column) {
      entries[column] = 1 + (*payoff++ - least) / spread;
    }
    glp_set_row_bnds(program.get(), row, GLP_UP, 0, 1);
    glp_set_mat_row(program.get(), row, columns, positions.data(), entries.data());
  }
  return program;
}

Proposal read_proposal(glp_prob* program, Shape shape) {
  Proposal proposal{{}, std::vector<double>(shape.rows), std::vector<double>(shape.columns)};
  const double total = glp_get_obj_val(program);
  // The distance from degeneracy: the least probability of an action in the basis, or the least
  // slack or reduced cost of an action outside it.
  double margin = 1;
  for (std::size_t row = 0; row < shape.rows; ++row) {
    const int index = static_cast<int>(row) + 1;
    if (glp_get_row_stat(program, index) == GLP_BS) {
      margin = std::min(margin, 1 - glp_get_row_prim(program, index));
    } else {
      proposal.basis.rows.push_back(row);
      proposal.row_strategy[row] = glp_get_row_dual(program, index) / total;
      margin = std::min(margin, proposal.row_strategy[row]);
    }
  }
  for (std::size_t column = 0; column < shape.columns; ++column) {
    const int index = static_cast<int>(column) + 1;
    if (glp_get_col_stat(program, index) == GLP_BS) {
      proposal.basis.columns.push_back(column);
      proposal.column_strategy[column] = glp_get_col_prim(program, index) / total;
      margin = std::min(margin, proposal.column_strategy[column]);
    } else {
      margin = std::min(margin, -glp_get_col_dual(program, index));
    }
  }
  proposal.is_clear = glp_get_status(program) == GLP_OPT && margin > clear_margin;
  return proposal;
}

}  // namespace

Proposal propose(const Matrix<double>& payoffs) {
  if (!std::ranges::all_of(payoffs, [](double payoff) { return std::isfinite(payoff); })) {
    throw std::invalid_argument("cannot solve a game with an entry that is not finite");
  }
  thread_local const GlpkEnvironment environment;
  const Program program = make_program(payoffs);
  glp_smcp settings;
  glp_init_smcp(&settings);
  settings.msg_lev = GLP_MSG_OFF;
  // If GLPK stalls or fails, its last basis still serves as a warm start for exact pivoting.
  settings.it_lim = 1000 + 100 * static_cast<int>(payoffs.rows() + payoffs.columns());
  glp_simplex(program.get(), &settings);
  return read_proposal(program.get(), payoffs.pairs());
}

}  // namespace saddle
