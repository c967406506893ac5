find_package(Python 3.11 COMPONENTS Interpreter Development.Module)
saddle_require(Python_FOUND "Python 3.11 with its headers" python3-dev)
execute_process(COMMAND "${Python_EXECUTABLE}" -m nanobind --cmake_dir
                OUTPUT_VARIABLE nanobind_ROOT OUTPUT_STRIP_TRAILING_WHITESPACE)
find_package(nanobind CONFIG REQUIRED)

if(SADDLE_CONDA)
  # Debian's pyconfig.h includes another from there, where conda-forge's compiler does not look.
  add_compile_options(-idirafter/usr/include)
endif()

file(GLOB sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" bindings/*.cpp)
nanobind_add_module(saddle_python NOMINSIZE NB_SUPPRESS_WARNINGS)
saddle_configure(saddle_python)
saddle_unit(saddle_python bindings O2 ${sources})
file(GLOB_RECURSE run_sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/src/*.?pp" bindings/*.?pp saddle/*.py)
list(FILTER run_sources EXCLUDE REGEX "_test\\..pp$")
add_custom_command(OUTPUT digest.cpp DEPENDS digest.cmake ${run_sources} VERBATIM
  COMMAND "${CMAKE_COMMAND}" -DOUTPUT=digest.cpp "-DSOURCES=${run_sources}"
          -P "${CMAKE_CURRENT_SOURCE_DIR}/digest.cmake")
target_sources(saddle_python PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/digest.cpp")
target_link_libraries(saddle_python PRIVATE saddle_cli saddle::mpfr)
# Keeps the library's symbols to itself, so that calls between them stay direct.
target_link_options(saddle_python PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--exclude-libs,ALL>)
set(package "${CMAKE_CURRENT_BINARY_DIR}/saddle")
set_target_properties(saddle_python PROPERTIES
  OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY "${package}")

# With these links, PYTHONPATH=build/python gives the package as it is in the checkout.
file(GLOB modules CONFIGURE_DEPENDS saddle/*.py)
file(MAKE_DIRECTORY "${package}")
foreach(module IN LISTS modules)
  cmake_path(GET module FILENAME name)
  file(CREATE_LINK "${module}" "${package}/${name}" SYMBOLIC)
endforeach()

add_custom_command(TARGET saddle_python POST_BUILD VERBATIM
  COMMAND "${CMAKE_COMMAND}" -E env "PYTHONPATH=${CMAKE_CURRENT_BINARY_DIR}" "${Python_EXECUTABLE}"
          -B -c "import saddle._signatures as it; it.write_stub()")

if(SKBUILD)
  install(TARGETS saddle_python DESTINATION saddle)
  install(FILES "${package}/__init__.pyi" DESTINATION saddle)
endif()
if(SADDLE_CONDA)
  install(CODE "execute_process(COMMAND_ERROR_IS_FATAL ANY COMMAND
    \"${PROJECT_SOURCE_DIR}/scripts/bundle-libraries\"
    \"\${CMAKE_INSTALL_PREFIX}/saddle/$<TARGET_FILE_NAME:saddle_python>\" \"${SADDLE_CONDA}\")")
endif()

if(SADDLE_TESTS)
  add_test(NAME SlowPython.Pytest COMMAND "${Python_EXECUTABLE}" -m pytest -q -p no:cacheprovider
           WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
  set_tests_properties(SlowPython.Pytest PROPERTIES LABELS python COST 100 ENVIRONMENT
    "PYTHONPATH=${CMAKE_CURRENT_BINARY_DIR};SADDLE_PROGRAM=${PROJECT_BINARY_DIR}/saddle")
  # The tests start many interpreters, and without bytecode each would compile NumPy or Dask again.
  set_property(TEST SlowPython.Pytest APPEND PROPERTY ENVIRONMENT
    "PYTHONDONTWRITEBYTECODE=" "PYTHONPYCACHEPREFIX=${CMAKE_CURRENT_BINARY_DIR}/bytecode")
endif()
