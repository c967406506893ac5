find_package(rapidcheck REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *.cpp)
add_executable(saddle_proptests ${sources})
saddle_configure_test(saddle_proptests)
target_link_libraries(saddle_proptests PRIVATE saddle_theory fmt::fmt rapidcheck GTest::gtest)
gtest_discover_tests(saddle_proptests DISCOVERY_MODE PRE_TEST PROPERTIES LABELS properties)
