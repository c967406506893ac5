// The files of `audit --out`, kept up to date as the verdicts come.
#pragma once

#include <map>

#include "saddle/reproductions/output/exhibit_writer.hpp"
#include "saddle/reproductions/report/card.hpp"

namespace saddle::cli {

class AuditFiles {
 public:
  // Throws InputError if the folder cannot be written. `command` repeats the audit.
  AuditFiles(const std::filesystem::path& folder, std::string command)
      : folder_(folder), command_(std::move(command)) {}

  // A file that cannot be written, or a plot that cannot be drawn, does not stop the others.
  void save(const Ledger& ledger);
  // For the next save. Returns whether it has one.
  bool draw_plot(const Entry& entry, const AuditOptions& options);

  WrittenFiles written() const;
  // Throws if anything was left out of the last save.
  void require_whole() const;

 private:
  OutputFolder folder_;
  std::string command_;
  Plots plots_;
  std::vector<std::filesystem::path> files_;
  std::map<std::string, std::string> errors_;  // by what failed
};

}  // namespace saddle::cli
