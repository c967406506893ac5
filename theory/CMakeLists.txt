saddle_layer(theory .)
target_link_libraries(saddle_theory PUBLIC saddle_core)

if(PROJECT_IS_TOP_LEVEL AND EXISTS "${CMAKE_CURRENT_SOURCE_DIR}/proofs/CMakeLists.txt")
  add_subdirectory(proofs)
endif()
