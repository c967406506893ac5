// Writes exhibits into a folder, each file whole or not at all.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "saddle/reproductions/output/exhibit.hpp"
#include "saddle/reproductions/output/folder.hpp"

namespace saddle {

struct WrittenFiles {
  std::vector<std::filesystem::path> files;
  bool lacked_gnuplot = false;
};

class ExhibitWriter {
 public:
  // Throws InputError if the folder cannot be written, so make it before the work.
  explicit ExhibitWriter(const std::filesystem::path& folder) : folder_(folder) {}

  const WrittenFiles& result() const { return result_; }

  std::filesystem::path write(const std::string& name, std::string_view content);
  // NAME.csv and NAME.md; NAME.tex for a table; NAME.gp, NAME.svg and NAME.pdf for a plot. Returns
  // the SVG, if one was drawn.
  std::optional<std::string> write_exhibit(const std::string& name, const Exhibit& exhibit);

 private:
  std::optional<std::string> draw(const std::filesystem::path& script, const std::string& name,
                                  const std::string& format);

  OutputFolder folder_;
  WrittenFiles result_;
};

}  // namespace saddle
