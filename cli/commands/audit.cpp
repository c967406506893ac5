#include <algorithm>

#include <fmt/format.h>

#include "saddle/cli/command.hpp"
#include "saddle/cli/commands/audit_output.hpp"
#include "saddle/cli/progress.hpp"
#include "saddle/cli/written.hpp"
#include "saddle/reproductions/figures/comparisons.hpp"
#include "saddle/reproductions/report/picture.hpp"
#include "saddle/reproductions/report/report.hpp"
#include "saddle/theory/claims/shipped.hpp"

namespace saddle::cli {
namespace {

struct AuditRequest : Request {
  std::optional<std::string> paper;
  std::optional<std::string> folder;
  bool is_strict = false;
  bool details = false;
};

// What is left stays in the order of the paper, each once.
void keep_chosen(Paper& paper, const std::vector<std::string>& chosen) {
  if (chosen.empty()) return;
  std::vector<std::string> ids;
  const auto unwanted = [&](const auto& each) {
    ids.push_back(each.id);
    return std::ranges::count(chosen, each.id) == 0;
  };
  std::erase_if(paper.claims, unwanted);
  std::erase_if(paper.untestable, unwanted);
  for (const std::string& id : chosen) find_word("claim", id, ids);
}

WrittenFiles write_audit(ExhibitWriter& writer, const AuditRequest& request, const Ledger& ledger,
                         const AuditOptions& options) {
  std::string command = "saddle audit";
  for (const std::string& id : request.operands) command += " " + id;
  command += fmt::format("{} --seed {}", ledger.paper.option, options.seed);
  if (options.games) command += fmt::format(" --games {}", *options.games);
  writer.write("ledger.md", ledger_markdown(ledger));
  writer.write("verdicts.tex", to_latex(verdicts_table(ledger)));
  const std::string page = report_html(ledger, options, {}, command + " --out DIR");
  writer.write("report.html", page);
  return {writer.result().files, page.find(missing_plot) != std::string::npos};
}

void require_expected_verdicts(const Ledger& ledger) {
  std::vector<std::string> surprises;
  for (const auto& [claim, finding] : ledger.entries) {
    if (finding.standing() == claim.expected) continue;
    surprises.push_back(fmt::format("{} is {}, not {}", claim.id, name_of(finding.standing()),
                                    name_of(claim.expected)));
  }
  if (!surprises.empty()) throw UnexpectedVerdict(fmt::to_string(fmt::join(surprises, "; ")));
}

void run_audit(const AuditRequest& request, const Console& console) {
  Paper paper = request.paper ? read_paper(*request.paper, request.own_learners) : audited_paper();
  AuditOptions options{.seed = request.check.seed, .executor = request.check.executor};
  if (request.has("games")) options.games = request.games;
  Experiments experiments(options.seed, default_experiment_runs);
  const CodedTests tests = all_tests(experiments);
  if (request.paper)
    with_progress(console, [&](const Progress&) { require_auditable(paper, tests); });
  keep_chosen(paper, request.operands);
  for (const std::string& warning : paper.warnings) warn(console, warning);
  std::optional<ExhibitWriter> writer;
  if (request.folder) writer.emplace(*request.folder);

  WrittenFiles written;
  const Ledger ledger = with_progress(console, [&](const Progress& progress) {
    options.progress = progress;
    Ledger result = audit_all(paper, tests, options);
    if (writer) written = write_audit(*writer, request, result, options);
    return result;
  });
  if (written.lacked_gnuplot)
    warn(console, "gnuplot is not installed (Debian: gnuplot-nox), so the page has no plots");
  const auto members = [&] {
    Json json = ledger_json(ledger, options.seed);
    json["files"] = std::vector<std::string>(written.files.begin(), written.files.end());
    return json;
  };
  if (!answered_in_json(console, request.wants_json(), members)) {
    const Detail unless_chosen = request.details ? Detail::findings : Detail::usual;
    console.out << ledger_text(console, ledger,
                               request.operands.empty() ? unless_chosen : Detail::all)
                << (writer ? "\n" : "");
    print_files(console, written);
  }
  if (request.is_strict) require_expected_verdicts(ledger);
}

}  // namespace

Command audit_command() {
  const Options<AuditRequest> own{
      {text_option("paper", "FILE",
                   fmt::format("A paper's TOML file, or one that is built in: {}",
                               fmt::join(shipped_papers(), ", "))),
       &AuditRequest::paper},
      {text_option("out", "DIR", "Write the ledger and a report there"), &AuditRequest::folder},
      {flag_option("strict", "Fail, with exit status 3, unless each verdict is the one expected"),
       &AuditRequest::is_strict},
      {flag_option("details", "List every claim with its findings, and the terms"),
       &AuditRequest::details}};
  Options<Inquiry> games = only(space_options(), {"games"});
  games[0].help = "The most games to draw in each search; default the file's";
  return with_options(
      {"audit", "Compute a verdict on each claim of a paper", "saddle audit thm3 keep-probability",
       text_option("ID", "ID...", "Claims to explain in full; default: a summary of all")},
      own + games + stream_options() + format_option(), run_audit);
}

}  // namespace saddle::cli
