# Stops unless the variable is set, and says which Debian package would mend that.
function(saddle_require variable what package)
  if(NOT ${variable})
    message(FATAL_ERROR "${what} is missing. On Debian or Ubuntu:\n  apt-get install ${package}\n"
            "In a checkout of saddle, `scripts/install-packages build python` installs them all.")
  endif()
endfunction()

# saddle_find(NAME DEBIAN_PACKAGE [LEAST_VERSION])
macro(saddle_find name package)
  find_package(${name} ${ARGN} QUIET)
  string(JOIN " " saddle_wanted "The library" ${name} ${ARGN})
  saddle_require(${name}_FOUND "${saddle_wanted}" ${package})
endmacro()
