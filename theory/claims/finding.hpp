// What the audit of one claim found. Its verdict is computed from the cases, and from nothing else.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "saddle/theory/evidence/compare.hpp"
#include "saddle/theory/search/search.hpp"

namespace saddle {

// The verdict on a claim about all cases.
enum class Standing {
  refuted,
  doubtful,  // the constant of O(x) keeps growing
  supported,
  inconclusive,
};

inline const std::vector<std::string> standing_names{"refuted", "doubtful", "supported",
                                                     "inconclusive"};
std::string_view name_of(Standing standing);

struct Witness {
  std::string description;
  std::string command = {};  // if left empty, the command that audits the claim
  std::optional<Check> check = {};
  Evidence evidence = Evidence::exact;  // of this witness alone
  std::optional<Setting> setting = {};  // if it is one game
  std::optional<Statement> bound = {};  // if it is a check of the claim's own bound or fact
  std::string title = {};
  std::string notes = {};  // how it works
};

struct Finding {
  CaseCounts cases = {};
  std::vector<Witness> witnesses = {};
  std::vector<std::string> remarks = {};
  double work = 0;  // of its cases and its search; see search/pilot.hpp

  struct Searched {
    SearchOptions options;
    SearchResult result;
  };
  std::optional<Searched> search = {};
  std::vector<std::string> record = {};  // of the cases and the search, where they refute nothing
  std::optional<Witness> closest = {};   // of a search that found no witness
  bool lacks_trend = false;              // it is an O(x), and the search measured no constant
  Rational least_constant = 0;           // of an O(x), as the cases and the tests show it

  // Whether that is over twice all that the search found, whose trend then means little.
  bool outdoes_search() const;

  Standing standing() const;
  // The cases that the verdict rests on: those against, or else the informative ones for.
  const CaseCounts::ByEvidence& grounds() const {
    return cases.failed.empty() ? cases.held : cases.failed;
  }
  // The strongest against, or else the weakest for.
  Evidence evidence() const;
  // `exact`; `1 exact, 7 statistical` if the grounds are of several kinds; or `none`.
  std::string evidence_text() const;

  // Counts a case. The witness is asked for only if it is the first to fail.
  void add(Verdict verdict, Evidence basis, const std::function<Witness()>& witness);
  void add(const Check& result, const std::function<Witness()>& witness);
  void add(bool holds, const std::function<std::string()>& describe);
  // Takes over its cases, witnesses and remarks.
  void add(const Finding& other);
};

}  // namespace saddle
