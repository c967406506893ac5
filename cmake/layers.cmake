# Warnings, and no fused multiply-add: it would make results depend on the processor.
function(saddle_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
    -Wno-missing-field-initializers -ffp-contract=off -fno-math-errno -fno-semantic-interposition
    $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)  # misfires inside std::string: GCC bug 105329

  # Boost.Multiprecision costs each translation unit seconds to compile and many more to lint, so
  # each folder is one unit. File-local names must therefore differ within a folder.
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    string(MAKE_C_IDENTIFIER "in_${folder}" group)
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()

# Tests spend their time in the library, so optimising their own code only slows the build.
function(saddle_configure_test target)
  saddle_configure(${target})
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-Og>)
  # A layer's tests are one unit: the headers cost more to lint than the tests themselves.
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE BATCH UNITY_BUILD_BATCH_SIZE 0)

  # They share one precompiled header, which halves the time to compile most of them.
  if(NOT TARGET saddle_test_headers)
    file(CONFIGURE OUTPUT empty.cpp CONTENT "")
    add_executable(saddle_test_headers "${CMAKE_CURRENT_BINARY_DIR}/empty.cpp")
    saddle_configure(saddle_test_headers)
    target_compile_options(saddle_test_headers PRIVATE $<$<CONFIG:Release>:-Og>)
    target_link_libraries(saddle_test_headers PRIVATE saddle_core fmt::fmt GTest::gmock_main)
    target_precompile_headers(saddle_test_headers PRIVATE
      <saddle/numeric/rational.hpp> <fmt/format.h> <gmock/gmock.h>)
  endif()
  target_precompile_headers(${target} REUSE_FROM saddle_test_headers)
endfunction()

# Makes the library saddle_NAME from the sources in the given folders, and saddle_NAME_test from
# the *_test.cpp beside them. A folder's headers are included as saddle/FOLDER/..., as they are
# once installed, and only layers that link this one can see them.
function(saddle_layer name)
  set(include_root "${PROJECT_BINARY_DIR}/include/${name}")
  file(MAKE_DIRECTORY "${include_root}/saddle")
  foreach(folder IN LISTS ARGN)
    file(REAL_PATH "${folder}" folder)
    cmake_path(GET folder FILENAME folder_name)
    file(CREATE_LINK "${folder}" "${include_root}/saddle/${folder_name}" SYMBOLIC)
    file(GLOB_RECURSE found CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}"
         "${folder}/*.cpp")
    list(APPEND sources ${found})
  endforeach()
  list(FILTER sources EXCLUDE REGEX "^(benchmarks/|proofs/|main\\.cpp$)")
  set(tests ${sources})
  list(FILTER sources EXCLUDE REGEX "_test\\.cpp$")
  list(FILTER tests INCLUDE REGEX "_test\\.cpp$")

  add_library(saddle_${name} STATIC ${sources})
  saddle_configure(saddle_${name})
  target_include_directories(saddle_${name} PUBLIC
    "$<BUILD_INTERFACE:${include_root}>" "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
  target_link_libraries(saddle_${name} PRIVATE fmt::fmt)

  if(SADDLE_TESTS AND tests)
    add_executable(saddle_${name}_test ${tests})
    saddle_configure_test(saddle_${name}_test)
    target_link_libraries(saddle_${name}_test PRIVATE
      saddle_${name} fmt::fmt GTest::gmock GTest::gtest_main)
    gtest_discover_tests(saddle_${name}_test DISCOVERY_MODE PRE_TEST PROPERTIES LABELS ${name})
  endif()
endfunction()

# saddle_embed(TARGET NAME PATTERN...) writes NAME.inc, with a row {"path", "content"} for each file.
# So an installed program needs no files.
function(saddle_embed target name)
  file(GLOB files CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" ${ARGN})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${files})
  foreach(file IN LISTS files)
    file(READ "${file}" content)
    string(APPEND entries "{\"${file}\", R\"embedded(${content})embedded\"},\n")
  endforeach()
  file(CONFIGURE OUTPUT ${name}.inc CONTENT "@entries@" @ONLY)
  target_include_directories(${target} PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
endfunction()
