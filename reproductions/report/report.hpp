#pragma once

#include <optional>
#include <string>
#include <vector>

#include "saddle/reproductions/output/exhibit.hpp"
#include "saddle/reproductions/report/ledger.hpp"

namespace saddle {

struct ReportSection {
  std::string name;
  Exhibit exhibit;
  std::optional<std::string> svg;  // missing without gnuplot
};

// One page that loads nothing. The first section is the plot beside the findings, and `command` is
// the one that made it all.
std::string report_html(const Ledger& ledger, const std::vector<ReportSection>& sections,
                        const std::string& command);

}  // namespace saddle
