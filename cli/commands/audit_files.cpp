#include "saddle/cli/commands/audit_files.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "saddle/numeric/interrupt.hpp"
#include "saddle/reproductions/report/picture.hpp"
#include "saddle/reproductions/report/report.hpp"

namespace saddle::cli {

void AuditFiles::save(const Ledger& ledger) {
  files_.clear();
  const auto write = [&](const std::string& name, const std::string& content) {
    try {
      files_.push_back(folder_.write(name, content));
      errors_.erase(name);
    } catch (const std::exception& error) {
      errors_[name] = error.what();
    }
  };
  write("ledger.md", ledger_markdown(ledger));
  write("verdicts.tex", to_latex(verdicts_table(ledger, Naming::by_place)));
  write("report.html", report_html(ledger, plots_, {}, command_));
}

bool AuditFiles::draw_plot(const Entry& entry, const AuditOptions& options) {
  try {
    return !(plots_[entry.claim.id] = plot_html(entry.finding, options)).empty();
  } catch (const Interrupted&) {
    throw;
  } catch (const std::exception& error) {
    const std::string what = "the plot of " + entry.claim.id;
    errors_[what] = fmt::format("cannot draw {}: {}", what, error.what());
    return false;
  }
}

WrittenFiles AuditFiles::written() const {
  const auto is_missing = [](const auto& plot) {
    return plot.second.find(missing_plot) != std::string::npos;
  };
  return {files_, std::ranges::any_of(plots_, is_missing)};
}

void AuditFiles::require_whole() const {
  std::string message;
  for (const auto& each : errors_) message += (message.empty() ? "" : "; ") + each.second;
  if (!message.empty()) throw std::runtime_error(message);
}

}  // namespace saddle::cli
