# Only scripts/prove needs this program, and nothing here needs Coq.
saddle_program(saddle_cases Og comparison/cases.cpp)
target_link_libraries(saddle_cases PRIVATE saddle_theory fmt::fmt)
set_target_properties(saddle_cases PROPERTIES
  EXCLUDE_FROM_ALL ON RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
