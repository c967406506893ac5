saddle_layer(core
  FOLDERS numeric game formats solver language learners players simulation options compatibility
  UNITS "O2 formats options" "O2 language" "O3 learners players" "O3 simulation" O3
  ALONE simulation/lanes.cpp)
target_link_libraries(saddle_core
  PUBLIC saddle::boost saddle::gmp
  PRIVATE saddle::mpfi saddle::mpfr saddle::glpk saddle::flint TBB::tbb hwy::hwy Iconv::Iconv
          $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

if(SADDLE_TESTS)
  target_link_libraries(saddle_core_test PRIVATE hwy::hwy TBB::tbb)
endif()
