saddle_layer(core numeric game formats solver learners simulation)
target_link_libraries(saddle_core
  PUBLIC Boost::headers saddle::gmp
  PRIVATE saddle::mpfi saddle::mpfr saddle::glpk saddle::flint TBB::tbb hwy::hwy
          $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
