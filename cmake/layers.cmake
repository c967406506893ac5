# saddle_layer(NAME FOLDERS FOLDER... UNITS "EFFORT PATH..."...)
# Makes the library saddle_NAME from the sources in the folders, and saddle_NAME_test from the
# *_test.cpp beside them. A folder's headers are included as saddle/FOLDER/..., as they are once
# installed, and only layers that link this one can see them. Each of UNITS takes the sources under
# its paths, and a last one with no path takes the rest. Highway compiles a source of ALONE several
# times over, so it is in no unit.
function(saddle_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 layer "" "" "FOLDERS;UNITS;ALONE")
  set(include_root "${PROJECT_BINARY_DIR}/include/${name}")
  file(MAKE_DIRECTORY "${include_root}/saddle")
  foreach(folder IN LISTS layer_FOLDERS)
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

  add_library(saddle_${name} STATIC ${layer_ALONE})
  saddle_configure(saddle_${name})
  list(REMOVE_ITEM sources ${layer_ALONE})
  if(SADDLE_WHOLE_LAYERS)
    set(layer_UNITS O2)
  endif()
  foreach(unit IN LISTS layer_UNITS)
    separate_arguments(paths UNIX_COMMAND "${unit}")
    list(POP_FRONT paths effort)
    list(JOIN paths "|" pattern)
    set(taken ${sources})
    list(FILTER taken INCLUDE REGEX "^(${pattern})")
    list(REMOVE_ITEM sources ${taken})
    string(JOIN _ unit_name ${name} ${paths})
    saddle_unit(saddle_${name} ${unit_name} ${effort} ${taken})
  endforeach()
  target_include_directories(saddle_${name} PUBLIC
    "$<BUILD_INTERFACE:${include_root}>" "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
  target_link_libraries(saddle_${name} PRIVATE fmt::fmt)

  if(SADDLE_TESTS AND tests)
    saddle_program(saddle_${name}_test Og ${tests})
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
