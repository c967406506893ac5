# A project of its own: copy this folder to start yours.
cmake_minimum_required(VERSION 3.25)
project(saddle_examples LANGUAGES CXX)

set(SADDLE_GIT "" CACHE STRING "A git URL to build saddle from, instead of an installed one")
if(SADDLE_GIT)
  include(FetchContent)
  FetchContent_Declare(saddle GIT_REPOSITORY "${SADDLE_GIT}" GIT_TAG main)
  FetchContent_MakeAvailable(saddle)
elseif(NOT TARGET saddle::saddle)
  find_package(saddle REQUIRED)
endif()

enable_testing()
foreach(example own_learner own_function own_player)
  add_executable(${example} ${example}.cpp)
  target_link_libraries(${example} PRIVATE saddle::saddle)
  target_compile_options(${example} PRIVATE -Wall -Wextra)
  add_test(NAME Example.${example} COMMAND ${example})
endforeach()
set_tests_properties(Example.own_learner PROPERTIES
  PASS_REGULAR_EXPRESSION "check: holds.*search: refuted")
set_tests_properties(Example.own_function PROPERTIES
  PASS_REGULAR_EXPRESSION "settled on row 2, column 1")
set_tests_properties(Example.own_player PROPERTIES PASS_REGULAR_EXPRESSION "refuted against")
