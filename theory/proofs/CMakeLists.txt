# Only scripts/prove needs this program, and nothing here needs Coq.
add_executable(saddle_cases EXCLUDE_FROM_ALL comparison/cases.cpp)
saddle_configure(saddle_cases)
target_link_libraries(saddle_cases PRIVATE saddle_theory fmt::fmt)
set_target_properties(saddle_cases PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
