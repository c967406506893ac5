saddle_layer(reproductions FOLDERS . UNITS "O1 figures sweep" Og)
target_link_libraries(saddle_reproductions PUBLIC saddle_theory)
target_compile_definitions(saddle_reproductions PUBLIC SADDLE_VERSION="${PROJECT_VERSION}")
saddle_embed(saddle_reproductions embedded_files games/*.csv report/*.css report/*.html)

if(SADDLE_BENCHMARKS)
  add_subdirectory(benchmarks)
endif()
