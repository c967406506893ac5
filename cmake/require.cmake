# Stops unless the variable is set, and says which package would mend that.
function(saddle_require variable what package)
  if(${variable})
    return()
  endif()
  file(READ "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/packages.tsv" packages)
  string(REPLACE "+" "[+]" pattern "${package}")
  string(REGEX MATCH "\t${pattern}\t([^\n]+)" row "${packages}")
  message(FATAL_ERROR "${what} is missing. It is ${package} in Debian and Ubuntu, and "
          "${CMAKE_MATCH_1} in conda-forge.\nIn a checkout of saddle, "
          "`scripts/install-packages build python` installs them all.")
endfunction()

# saddle_find(NAME DEBIAN_PACKAGE [LEAST_VERSION])
macro(saddle_find name package)
  find_package(${name} ${ARGN} QUIET)
  string(JOIN " " saddle_wanted "The library" ${name} ${ARGN})
  saddle_require(${name}_FOUND "${saddle_wanted}" ${package})
endmacro()
