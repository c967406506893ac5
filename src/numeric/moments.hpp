// Mean and variance in one pass (Welford), mergeable across blocks (Chan, Golub and LeVeque).
#pragma once

#include <cmath>
#include <cstdint>

namespace saddle {

class Moments {
 public:
  void add(double value) {
    const double step = value - mean_;
    mean_ += step / static_cast<double>(++count_);
    squares_ += step * (value - mean_);
  }

  void merge(const Moments& other) {
    if (other.count_ == 0) return;
    const double step = other.mean_ - mean_;
    const double share =
        static_cast<double>(other.count_) / static_cast<double>(count_ + other.count_);
    squares_ += other.squares_ + step * step * static_cast<double>(count_) * share;
    mean_ += step * share;
    count_ += other.count_;
  }

  std::int64_t count() const { return count_; }
  double mean() const { return mean_; }
  // Unbiased; 0 for fewer than two values.
  double variance() const { return count_ < 2 ? 0 : squares_ / static_cast<double>(count_ - 1); }
  double standard_error() const {
    return count_ < 2 ? 0 : std::sqrt(variance() / static_cast<double>(count_));
  }

 private:
  std::int64_t count_ = 0;
  double mean_ = 0;
  double squares_ = 0;  // the sum of squared deviations from the mean
};

}  // namespace saddle
