# Only eveline::static needs these, so a machine without their headers can use the rest.
find_package(ZLIB QUIET)
find_package(JPEG QUIET)
find_package(PNG QUIET)

include("${CMAKE_CURRENT_LIST_DIR}/eveline-targets.cmake")
