# What the library links. The installed package reads this file too.
include("${CMAKE_CURRENT_LIST_DIR}/require.cmake")
saddle_find(Boost libboost-dev 1.74)
saddle_find(fmt libfmt-dev 9)
saddle_find(TBB libtbb-dev)
saddle_find(hwy libhwy-dev 1.0)

foreach(name gmp mpfr mpfi glpk flint)
  if(NOT TARGET saddle::${name})
    find_library(SADDLE_${name}_LIBRARY ${name})
    find_path(SADDLE_${name}_INCLUDE NAMES ${name}.h ${name}/${name}.h)
    saddle_require(SADDLE_${name}_LIBRARY "The library ${name}" lib${name}-dev)
    saddle_require(SADDLE_${name}_INCLUDE "The header ${name}.h" lib${name}-dev)
    add_library(saddle::${name} UNKNOWN IMPORTED)
    set_target_properties(saddle::${name} PROPERTIES
      IMPORTED_LOCATION "${SADDLE_${name}_LIBRARY}"
      INTERFACE_INCLUDE_DIRECTORIES "${SADDLE_${name}_INCLUDE}")
  endif()
endforeach()
