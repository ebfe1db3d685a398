add_executable(instrument eve.c generator.c main.c screen.c)
eveline_own_code(instrument)
target_link_libraries(instrument PRIVATE eveline_host)

if(EVELINE_TESTS)
  set(suite test "${CMAKE_CURRENT_SOURCE_DIR}/tests" --strict --timeout 300)
  add_test(NAME instrument
           COMMAND eveline ${suite} --report report -- $<TARGET_FILE:instrument>)
  add_custom_target(update_goldens COMMAND eveline ${suite} --update -- $<TARGET_FILE:instrument>
                    DEPENDS instrument USES_TERMINAL VERBATIM)
endif()
