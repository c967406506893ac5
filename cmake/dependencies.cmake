# What the library links. The installed package reads this file too.
find_package(Boost 1.74 REQUIRED)
find_package(fmt 9 REQUIRED)
find_package(TBB REQUIRED)
find_package(hwy 1.0 REQUIRED)

foreach(name gmp mpfr mpfi glpk flint)
  if(NOT TARGET saddle::${name})
    find_library(SADDLE_${name}_LIBRARY ${name} REQUIRED)
    find_path(SADDLE_${name}_INCLUDE NAMES ${name}.h ${name}/${name}.h REQUIRED)
    add_library(saddle::${name} UNKNOWN IMPORTED)
    set_target_properties(saddle::${name} PROPERTIES
      IMPORTED_LOCATION "${SADDLE_${name}_LIBRARY}"
      INTERFACE_INCLUDE_DIRECTORIES "${SADDLE_${name}_INCLUDE}")
  endif()
endforeach()
