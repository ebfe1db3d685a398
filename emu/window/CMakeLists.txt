option(EVELINE_WINDOW "Build the window, if SDL2 is installed" ON)
if(EVELINE_WINDOW AND PKG_CONFIG_FOUND)
  pkg_check_modules(SDL2 IMPORTED_TARGET GLOBAL sdl2>=2.0.12)
endif()
if(NOT TARGET PkgConfig::SDL2)
  message(STATUS "The window is left out, so every run is headless; it needs SDL2")
  return()
endif()

# The parts that need no display, for their tests.
add_library(eveline_window_logic STATIC controls.c facts.c fingers.c layout.c playout.c)
eveline_own_code(eveline_window_logic)
target_link_libraries(eveline_window_logic PUBLIC eveline_board PkgConfig::SDL2 m)

eveline_add_module(window canvas.c desktop.c inspector.c pace.c paint.c speaker.c typeface.c
                   window.c)
target_compile_definitions(eveline_window_module PRIVATE _GNU_SOURCE)
target_link_libraries(eveline_window_module PRIVATE eveline_window_logic)
