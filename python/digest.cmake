# Writes OUTPUT, a C++ file that holds a digest of the files in SOURCES. Two installations with the
# same digest make the same runs, wherever they were compiled.
foreach(source IN LISTS SOURCES)
  file(SHA256 "${source}" each)
  string(APPEND all "${each}")
endforeach()
string(SHA256 digest "${all}")
string(SUBSTRING "${digest}" 0 12 digest)
file(WRITE "${OUTPUT}"
  "namespace saddle::python {\nconst char* source_digest() { return \"${digest}\"; }\n}\n")
