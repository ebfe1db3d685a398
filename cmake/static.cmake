# libeveline.a holds one object, in which every name but the public ones is local. The model's own
# names are as plain as a driver's, and would otherwise collide with them.
set(object "${PROJECT_BINARY_DIR}/eveline${CMAKE_C_OUTPUT_EXTENSION}")
add_custom_command(OUTPUT "${object}"
  COMMAND "${CMAKE_LINKER}" -r -o "${object}" --whole-archive $<TARGET_FILE:eveline_model>
  COMMAND "${CMAKE_OBJCOPY}" --localize-hidden "${object}"
  DEPENDS eveline_model
  COMMENT "Hiding the model's own names" VERBATIM)

add_library(eveline_static STATIC "${object}")
set_target_properties(eveline_static PROPERTIES OUTPUT_NAME eveline LINKER_LANGUAGE C)
target_include_directories(eveline_static
                           INTERFACE "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/emu/include>")
target_link_libraries(eveline_static PRIVATE ZLIB::ZLIB JPEG::JPEG PNG::PNG)
