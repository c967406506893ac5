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
    thread_local const FlintCache cache;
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

  // The top left corner.
  Matrix<Rational> part(Shape shape) {
    Matrix<Rational> result(shape);
    for (const Pair pair : shape) fmpq_get_mpq(result[pair].backend().data(), entry(pair));
    return result;
  }

 private:
  fmpq_mat_struct matrix_{};
};

}  // namespace

std::optional<std::vector<Rational>> solve_for_ones(const Matrix<Rational>& matrix) {
  const Matrix<Rational> ones({matrix.rows(), 1}, 1);
  FlintMatrix unknown(ones);
  if (fmpq_mat_solve(unknown.get(), FlintMatrix(matrix).get(), FlintMatrix(ones).get()) == 0) {
    return std::nullopt;
  }
  const Matrix<Rational> result = unknown.part(ones.pairs());
  return std::vector(result.begin(), result.end());
}

Echelon echelon_form(const Matrix<Rational>& matrix) {
  FlintMatrix reduced(matrix);
  const auto rank = static_cast<std::size_t>(fmpq_mat_rref(reduced.get(), reduced.get()));
  Echelon echelon{reduced.part({rank, matrix.columns()}), {}};
  for (std::size_t column = 0; echelon.pivots.size() < rank; ++column) {
    if (echelon.rows[{echelon.pivots.size(), column}] != 0) echelon.pivots.push_back(column);
  }
  return echelon;
}

Matrix<Rational> product(const Matrix<Rational>& left, const Matrix<Rational>& right) {
  const Shape shape{left.rows(), right.columns()};
  FlintMatrix result{Matrix<Rational>(shape)};
  fmpq_mat_mul(result.get(), FlintMatrix(left).get(), FlintMatrix(right).get());
  return result.part(shape);
}

}  // namespace saddle
