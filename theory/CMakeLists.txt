saddle_layer(theory .)
target_link_libraries(saddle_theory PUBLIC saddle_core)
