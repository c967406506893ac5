saddle_layer(reproductions .)
target_link_libraries(saddle_reproductions PUBLIC saddle_theory)
target_compile_definitions(saddle_reproductions PUBLIC SADDLE_VERSION="${PROJECT_VERSION}")

# The named games and the report's parts are compiled in, so an installed program needs no files.
file(GLOB files CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" games/*.csv report/*.css
     report/*.html ../theory/proofs/checked.tsv)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${files})
foreach(file IN LISTS files)
  file(READ "${file}" content)
  string(REPLACE "../theory/proofs/" "" file "${file}")
  string(APPEND entries "{\"${file}\", R\"embedded(${content})embedded\"},\n")
endforeach()
file(CONFIGURE OUTPUT embedded_files.inc CONTENT "@entries@" @ONLY)
target_include_directories(saddle_reproductions PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")

if(SADDLE_BENCHMARKS)
  add_subdirectory(benchmarks)
endif()
