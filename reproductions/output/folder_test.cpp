#include "saddle/reproductions/output/folder.hpp"

#include <csignal>

#include <gmock/gmock.h>
#include <sys/resource.h>

#include "saddle/numeric/error.hpp"
#include "saddle/reproductions/output/scratch.hpp"

namespace saddle {
namespace {

TEST(OutputFolder, AFailedWriteKeepsTheOldFileAndLeavesNoDraft) {
  const Scratch scratch;
  const OutputFolder folder(scratch.path());
  folder.write("table.csv", "old");

  // A limit on the size of files stands in for a full disk.
  rlimit usual{};
  getrlimit(RLIMIT_FSIZE, &usual);
  const rlimit small{100, usual.rlim_max};
  std::signal(SIGXFSZ, SIG_IGN);
  setrlimit(RLIMIT_FSIZE, &small);
  std::string message;
  try {
    folder.write("table.csv", std::string(1000, 'x'));
  } catch (const std::system_error& error) {
    message = error.what();
  }
  setrlimit(RLIMIT_FSIZE, &usual);

  EXPECT_THAT(message, testing::HasSubstr("table.csv"));
  EXPECT_THAT(scratch.files(), testing::ElementsAre(testing::Pair("table.csv", "old")));
}

TEST(OutputFolder, IsRefusedWhereNoneCanBeMade) {
  const Scratch scratch;
  const std::filesystem::path file = OutputFolder(scratch.path()).write("file", "");
  EXPECT_THROW(OutputFolder(file / "below"), InputError);
  EXPECT_THROW(OutputFolder{file}, InputError);
}

}  // namespace
}  // namespace saddle
