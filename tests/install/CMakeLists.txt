# A project of somebody else's, which .ci/install-check builds outside the checkout.
cmake_minimum_required(VERSION 3.20)
project(consumer C CXX)

if(FETCH_FROM)
  include(FetchContent)
  FetchContent_Declare(eveline GIT_REPOSITORY "${FETCH_FROM}" GIT_TAG "${FETCH_TAG}")
  FetchContent_MakeAvailable(eveline)
else()
  find_package(eveline 0.1 REQUIRED)
endif()
enable_testing()

foreach(library eveline static)
  add_executable(with_${library} library.c)
  target_link_libraries(with_${library} PRIVATE eveline::${library})
  add_test(NAME ${library} COMMAND with_${library})
endforeach()

function(add_firmware name source)
  add_executable(with_${name} ${source})
  target_link_libraries(with_${name} PRIVATE ${ARGN})
  add_test(NAME ${name}
           COMMAND eveline::command test "${PROJECT_SOURCE_DIR}" -- $<TARGET_FILE:with_${name}>)
endfunction()
set_source_files_properties(arduino.ino PROPERTIES LANGUAGE CXX)
add_firmware(host host.c eveline::host)
add_firmware(arduino arduino.ino eveline::arduino)
add_firmware(spidev spidev.c)
