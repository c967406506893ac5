saddle_layer(core numeric game formats solver learners players simulation options compatibility)
target_link_libraries(saddle_core
  PUBLIC Boost::headers saddle::gmp
  PRIVATE saddle::mpfi saddle::mpfr saddle::glpk saddle::flint TBB::tbb hwy::hwy
          $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

# Highway compiles this file several times over.
set_source_files_properties(simulation/lanes.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(SADDLE_TESTS)
  target_link_libraries(saddle_core_test PRIVATE hwy::hwy TBB::tbb)
endif()
