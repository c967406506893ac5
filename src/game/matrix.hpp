// A dense matrix, indexed by action pairs from 0.
#pragma once

#include <compare>
#include <cstddef>
#include <initializer_list>
#include <span>
#include <type_traits>
#include <vector>

#include "saddle/numeric/error.hpp"

namespace saddle {

// An action pair (i, j). Pairs compare in row-major order.
struct Pair {
  std::size_t row = 0;
  std::size_t column = 0;

  bool operator==(const Pair&) const = default;
  // NOLINTNEXTLINE(modernize-use-nullptr): misfires on a defaulted <=>
  std::strong_ordering operator<=>(const Pair&) const = default;
};

// The size of a game, and a range over its pairs in row-major order.
struct Shape {
  std::size_t rows = 0;     // m
  std::size_t columns = 0;  // l

  struct Iterator {
    Pair pair;
    std::size_t columns;

    Pair operator*() const { return pair; }
    bool operator==(const Iterator& other) const { return pair.row == other.pair.row; }
    Iterator& operator++() {
      if (++pair.column == columns) pair = {pair.row + 1, 0};
      return *this;
    }
  };

  std::size_t size() const { return rows * columns; }  // N
  Iterator begin() const { return {{columns == 0 ? rows : 0, 0}, columns}; }
  Iterator end() const { return {{rows, 0}, columns}; }
  bool operator==(const Shape&) const = default;
};

template <class Entry>
class Matrix {
 public:
  Matrix() = default;
  explicit Matrix(Shape shape, const Entry& fill = Entry())
      : shape_(shape), entries_(shape.size(), fill) {}

  Matrix(std::initializer_list<std::initializer_list<Entry>> rows)
      : shape_{rows.size(), rows.size() == 0 ? 0 : rows.begin()->size()} {
    for (const auto& row : rows) {
      if (row.size() != shape_.columns) throw InputError("the rows differ in length");
      for (const Entry& entry : row) entries_.push_back(entry);
    }
  }

  std::size_t rows() const { return shape_.rows; }
  std::size_t columns() const { return shape_.columns; }
  std::size_t size() const { return entries_.size(); }
  Shape pairs() const { return shape_; }

  Entry& operator[](Pair pair) { return entries_[pair.row * columns() + pair.column]; }
  const Entry& operator[](Pair pair) const { return entries_[pair.row * columns() + pair.column]; }

  std::span<const Entry> row(std::size_t index) const {
    return {entries_.data() + index * columns(), columns()};
  }

  // The entries, in row-major order.
  using const_iterator = typename std::vector<Entry>::const_iterator;
  auto begin() { return entries_.begin(); }
  auto end() { return entries_.end(); }
  auto begin() const { return entries_.begin(); }
  auto end() const { return entries_.end(); }

  bool operator==(const Matrix&) const = default;

 private:
  Shape shape_;
  std::vector<Entry> entries_;
};

// The matrix whose entry at each pair is entry(pair).
template <class Function>
auto tabulate(Shape shape, const Function& entry) {
  Matrix<std::decay_t<std::invoke_result_t<Function, Pair>>> result(shape);
  for (const Pair pair : shape) result[pair] = entry(pair);
  return result;
}

}  // namespace saddle
