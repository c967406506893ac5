cmake_minimum_required(VERSION 3.25)
project(saddle VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "Bandit learners for zero-sum games, and rigorous checks of their regret bounds")

option(SADDLE_TESTS "Build the tests and examples" ${PROJECT_IS_TOP_LEVEL})
option(SADDLE_BENCHMARKS "Build the benchmarks" OFF)

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_COMPILE_WARNING_AS_ERROR ON)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)

include(GNUInstallDirs)
include(cmake/dependencies.cmake)
include(cmake/layers.cmake)
find_package(nlohmann_json 3.11 REQUIRED)

if(SADDLE_TESTS)
  enable_testing()
  find_package(GTest REQUIRED)
  include(GoogleTest)
endif()

# Each layer links only the one below it.
add_subdirectory(src)
add_subdirectory(theory)
add_subdirectory(reproductions)
add_subdirectory(cli)
