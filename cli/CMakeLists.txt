saddle_layer(cli FOLDERS . UNITS Og)
target_link_libraries(saddle_cli PUBLIC saddle_reproductions fmt::fmt nlohmann_json::nlohmann_json
                                 PRIVATE CLI11::CLI11)

saddle_program(saddle Og main.cpp)
target_link_libraries(saddle PRIVATE saddle_cli)
set_target_properties(saddle PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

if(SADDLE_TESTS)
  target_compile_definitions(saddle_cli_test PRIVATE
    SADDLE_FALSE_BOUNDS="${PROJECT_SOURCE_DIR}/reproductions/benchmarks/false-bounds.tsv")
  file(GLOB pages "${PROJECT_SOURCE_DIR}/docs/*.md")
  add_test(NAME SlowDocs.CommandsPrintWhatIsShown
           COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/documented_commands_test.sh" "$<TARGET_FILE:saddle>"
                   "${PROJECT_SOURCE_DIR}/README.md" ${pages})
endif()
