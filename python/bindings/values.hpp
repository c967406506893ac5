// Small conversions between Python's values and ours.
#pragma once

#include <optional>
#include <string>

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>

#include "saddle/game/matrix.hpp"
#include "saddle/numeric/text.hpp"

namespace saddle::python {

inline std::string shown(nanobind::handle value) {
  return printable(nanobind::repr(value).c_str()).substr(0, 200);
}

// Clipped to the range of a Count. Nothing for what is no integer.
inline std::optional<Count> integer_in(nanobind::handle value) {
  const Count number = PyNumber_AsSsize_t(value.ptr(), nullptr);
  if (number != -1 || PyErr_Occurred() == nullptr) return number;
  if (PyErr_ExceptionMatches(PyExc_TypeError) == 0) throw nanobind::python_error();
  PyErr_Clear();
  return std::nullopt;
}

template <class Entry>
nanobind::object array_of(Matrix<Entry> matrix) {
  return nanobind::ndarray<nanobind::numpy, Entry>(&*matrix.begin(),
                                                   {matrix.rows(), matrix.columns()})
      .cast(nanobind::rv_policy::copy);
}

}  // namespace saddle::python
