#include "saddle/simulation/delegate.hpp"

#include <algorithm>
#include <sstream>
#include <stdexcept>
#include <type_traits>

#include "saddle/numeric/interrupt.hpp"
#include "saddle/simulation/simulator.hpp"

namespace saddle {
namespace {

// All of a setting but the game and k. This stops compiling if a member is added.
void each_shipped_member(auto& setting, const auto& visit) {
  auto& [game, sigma, horizon, tuning, noise, engine, arithmetic] = setting;
  auto& [k, sampling, rivals, scale] = tuning;
  [&](auto&... member) { (visit(member), ...); }(sigma, horizon, noise, engine, arithmetic,
                                                 sampling, rivals, scale);
}

}  // namespace

Setting shipped_setting(const std::string& text) {
  std::istringstream stream(text);
  stream.imbue(std::locale::classic());
  stream.exceptions(std::ios::failbit);
  const auto read = [&]<class Member>(Member& member) {
    std::string word;
    stream >> word;
    if constexpr (std::is_same_v<Member, Rational>) {
      member = Rational(word);
    } else {
      member = static_cast<Member>(std::stoll(word));
    }
  };
  Shape shape;
  Count k = 0;
  stream >> shape.rows >> shape.columns >> k;
  Matrix<Rational> payoffs(shape);
  std::ranges::for_each(payoffs, read);
  Setting setting{Game(std::move(payoffs)), 1, 1};
  each_shipped_member(setting, read);
  if (k > 0) setting.tuning.k = k;
  return setting;
}

std::string setting_to_ship(const Setting& setting) {
  std::string text;
  const auto write = [&]<class Member>(const Member& member) {
    if constexpr (std::is_same_v<Member, Rational>) {
      text += member.str() + ' ';
    } else {
      text += std::to_string(static_cast<Count>(member)) + ' ';
    }
  };
  write(setting.game.pairs().rows);
  write(setting.game.pairs().columns);
  write(setting.tuning.k.value_or(0));
  std::ranges::for_each(setting.game.payoffs(), write);
  each_shipped_member(setting, write);
  return text;
}

Records fulfil(const Learner& learner, const std::string& shipped, Seed seed, Count first,
               Count last, bool is_rehearsal) {
  const Ambient<const Delegate> here(nullptr);
  const Simulator simulator(learner, shipped_setting(shipped));
  Records records;
  if (is_rehearsal) {
    simulator.rehearse(seed);
    return records;
  }
  const auto keep = [&](const Matrix<Count>& plays, bool needed_fallback) {
    records.insert(records.end(), plays.begin(), plays.end());
    records.push_back(needed_fallback ? 1 : 0);
  };
  for (const Count size = simulator.block_size(last - first); first < last; first += size) {
    stop_if_interrupted();
    simulator.run(seed, first, std::min(first + size, last), keep);
  }
  return records;
}

void Delivery::take(const Delegate& delegate, const Order& order, Shape shape, Seed seed,
                    Count first, Count last, const OnRun& on_run) {
  if (placed_ == nullptr) {
    placed_ = &order;
    Order rest = order;
    rest.seed = seed;
    rest.first = next_ = first;
    rest.last = last_;
    delegate.place(std::move(rest));
  }
  if (placed_ != &order || first != next_ || last > last_) {
    throw std::logic_error("delegated runs must be taken in the order of their loop");
  }
  Matrix<Count> plays(shape);
  for (; next_ < last; ++next_) {
    if (used_ == records_.size()) {
      records_ = delegate.receive();
      used_ = 0;
      if (records_.empty() || records_.size() % order.record_size != 0) {
        throw std::runtime_error("a block of runs came back incomplete");
      }
    }
    for (Count& times : plays) times = records_[used_++];
    on_run(plays, records_[used_++] != 0);
  }
}

}  // namespace saddle
