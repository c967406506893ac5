# saddle::saddle, and how it is installed.

# The headers that users may rely on. The others can change in any release, and are not installed.
set(public_headers
  numeric/error numeric/interval numeric/parse numeric/random numeric/rational numeric/text
  game/extremes game/game game/matrix game/random_game game/regret
  formats/read_game solver/solve language/error
  learners/bandit learners/learner learners/parameters players/player
  simulation/oracle simulation/setting simulation/simulate simulation/threads
  theory/bounds/bound theory/evidence/check theory/evidence/describe theory/evidence/undecided
  theory/evidence/case_counts
  theory/bounds/lower_bound theory/bounds/two_games theory/formula/parameters theory/search/search
  # Kept for released programs. The last five are other names for headers above.
  theory/compatibility/with_lambda
  theory/formula/error theory/bound theory/check theory/describe theory/search)

set(umbrella "${PROJECT_BINARY_DIR}/include/all/saddle/saddle.hpp")
list(TRANSFORM public_headers REPLACE ".+" "#include \"saddle/\\0.hpp\"\n" OUTPUT_VARIABLE lines)
string(CONCAT includes ${lines})
file(CONFIGURE OUTPUT "${umbrella}" CONTENT "// The whole library.\n#pragma once\n\n@includes@")

add_library(saddle_library INTERFACE)
add_library(saddle::saddle ALIAS saddle_library)
set_target_properties(saddle_library PROPERTIES EXPORT_NAME saddle)
target_link_libraries(saddle_library INTERFACE saddle_theory)
target_include_directories(saddle_library INTERFACE
  "$<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include/all>")

if(NOT PROJECT_IS_TOP_LEVEL)
  return()
endif()

set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/saddle")
install(TARGETS saddle)
install(TARGETS saddle_library saddle_theory saddle_core EXPORT saddle)
install(EXPORT saddle NAMESPACE saddle:: FILE targets.cmake DESTINATION "${package_folder}")
install(FILES "${umbrella}" DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/saddle")
foreach(header IN LISTS public_headers)
  cmake_path(GET header PARENT_PATH folder)
  if(NOT folder MATCHES "^theory")
    string(PREPEND header "src/")
  endif()
  install(FILES "${header}.hpp" DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/saddle/${folder}")
endforeach()
install(DIRECTORY docs examples DESTINATION "${CMAKE_INSTALL_DOCDIR}")
install(DIRECTORY reproductions/results DESTINATION "${CMAKE_INSTALL_DOCDIR}/reproductions")
install(FILES README.md DESTINATION "${CMAKE_INSTALL_DOCDIR}")

include(CMakePackageConfigHelpers)
write_basic_package_version_file(saddle-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/saddle-config.cmake cmake/dependencies.cmake cmake/require.cmake
              cmake/packages.tsv
              "${PROJECT_BINARY_DIR}/saddle-config-version.cmake" DESTINATION "${package_folder}")

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
if(NOT CPACK_PACKAGE_CONTACT)
  set(CPACK_PACKAGE_CONTACT "The saddle project")
endif()
set(CPACK_PACKAGE_DESCRIPTION "The saddle program, and its C++20 library.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# The library is static, so whoever links it links these too.
list(JOIN saddle_linked_packages ", " CPACK_DEBIAN_PACKAGE_DEPENDS)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "gnuplot-nox | gnuplot")
include(CPack)
