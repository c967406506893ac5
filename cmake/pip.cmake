# What `pip install` builds with: the system's compiler and libraries, or else those of build/conda,
# which is made if need be. It never asks for root. This comes before project().
find_program(saddle_compiler NAMES c++ g++ clang++ NO_CACHE)
find_path(saddle_rarest_header mpfi.h NO_CACHE PATH_SUFFIXES include
          PATHS /usr /usr/local ENV CONDA_PREFIX ENV CPATH ENV CMAKE_PREFIX_PATH)
if(CMAKE_CXX_COMPILER OR DEFINED ENV{CXX})
  set(saddle_compiler ON)
endif()

set(route "$ENV{SADDLE_PACKAGES}")
if(route STREQUAL "conda" OR (NOT route AND NOT (saddle_compiler AND saddle_rarest_header)))
  execute_process(COMMAND env SADDLE_PACKAGES=conda scripts/install-packages build bundle
                  WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
                  OUTPUT_VARIABLE SADDLE_CONDA OUTPUT_STRIP_TRAILING_WHITESPACE)
endif()
if(SADDLE_CONDA)
  set(CMAKE_CXX_COMPILER "${SADDLE_CONDA}/bin/c++")
  list(PREPEND CMAKE_PREFIX_PATH "${SADDLE_CONDA}")
else()
  saddle_require(saddle_compiler "A C++20 compiler" g++)
endif()
