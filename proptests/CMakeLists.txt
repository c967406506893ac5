find_package(rapidcheck REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *.cpp)
saddle_program(saddle_proptests Og ${sources})
target_link_libraries(saddle_proptests PRIVATE saddle_theory fmt::fmt rapidcheck GTest::gtest)
gtest_discover_tests(saddle_proptests DISCOVERY_MODE PRE_TEST PROPERTIES LABELS properties)
