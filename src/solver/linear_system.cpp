#include "saddle/solver/linear_system.hpp"

#include <flint/fmpq.h>
#include <flint/fmpq_mat.h>

namespace saddle {
namespace {

// FLINT keeps a pool of integers for each thread.
struct FlintCache {
  ~FlintCache() { flint_cleanup(); }
};

class FlintMatrix {
 public:
  explicit FlintMatrix(const Matrix<Rational>& matrix) {
    fmpq_mat_init(&matrix_, static_cast<slong>(matrix.rows()),
                  static_cast<slong>(matrix.columns()));
    for (const Pair pair : matrix.pairs()) fmpq_set_mpq(entry(pair), matrix[pair].backend().data());
  }
  FlintMatrix(const FlintMatrix&) = delete;
  FlintMatrix& operator=(const FlintMatrix&) = delete;
  ~FlintMatrix() { fmpq_mat_clear(&matrix_); }

  fmpq_mat_struct* get() { return &matrix_; }
  fmpq* entry(Pair pair) {
    return fmpq_mat_entry(&matrix_, static_cast<slong>(pair.row), static_cast<slong>(pair.column));
  }

 private:
  fmpq_mat_struct matrix_{};
};

}  // namespace

std::optional<std::vector<Rational>> solve_for_ones(const Matrix<Rational>& matrix) {
  thread_local const FlintCache cache;
  const Matrix<Rational> ones({matrix.rows(), 1}, 1);
  FlintMatrix unknown(ones);
  if (fmpq_mat_solve(unknown.get(), FlintMatrix(matrix).get(), FlintMatrix(ones).get()) == 0) {
    return std::nullopt;
  }
  std::vector<Rational> result(matrix.rows());
  for (const Pair pair : ones.pairs()) {
    fmpq_get_mpq(result[pair.row].backend().data(), unknown.entry(pair));
  }
  return result;
}

}  // namespace saddle
