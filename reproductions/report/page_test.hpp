#pragma once

#include <string>

#include <gmock/gmock.h>

namespace saddle {

// It loads nothing, and each of its links has a target.
inline void expect_to_stand_alone(const std::string& page) {
  EXPECT_THAT(page, testing::Not(testing::HasSubstr("://")));
  const std::string link = "href=\"#";
  int links = 0;
  for (std::size_t at = page.find(link); at != std::string::npos;
       at = page.find(link, at), ++links) {
    at += link.size();
    const std::string id = page.substr(at, page.find('"', at) - at);
    EXPECT_NE(page.find("id=\"" + id + "\""), std::string::npos) << id;
  }
  EXPECT_GT(links, 5);
}

}  // namespace saddle
