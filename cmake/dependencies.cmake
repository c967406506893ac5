# What the library links. The installed package reads this file too.
include("${CMAKE_CURRENT_LIST_DIR}/require.cmake")
set(saddle_linked_packages libboost-dev libfmt-dev libtbb-dev libhwy-dev)
saddle_find(fmt libfmt-dev 9)
saddle_find(TBB libtbb-dev)
saddle_find(hwy libhwy-dev 1.0)
saddle_find(Iconv libc6-dev)  # a part of glibc, but a library of its own elsewhere

# Only Boost's headers are used, and those need not come with a package for CMake.
find_path(SADDLE_boost_INCLUDE boost/multiprecision/gmp.hpp
          HINTS ${Boost_ROOT} ${BOOST_ROOT} ENV BOOST_ROOT PATH_SUFFIXES include)
saddle_require(SADDLE_boost_INCLUDE "Boost 1.74 or later" libboost-dev)
if(NOT TARGET saddle::boost)
  add_library(saddle::boost INTERFACE IMPORTED)
  target_include_directories(saddle::boost INTERFACE "${SADDLE_boost_INCLUDE}")
endif()

foreach(name gmp mpfr mpfi glpk flint)
  list(APPEND saddle_linked_packages lib${name}-dev)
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
