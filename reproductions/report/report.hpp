#pragma once

#include <string>
#include <vector>

#include "saddle/reproductions/output/exhibit.hpp"
#include "saddle/reproductions/report/card.hpp"

namespace saddle {

struct ReportSection {
  std::string name;
  Exhibit exhibit;
};

// One page that loads nothing. The first section, if any, is the plot beside the findings, and
// `command` is the one that made it all.
std::string report_html(const Ledger& ledger, const Plots& plots,
                        const std::vector<ReportSection>& sections, const std::string& command);

}  // namespace saddle
