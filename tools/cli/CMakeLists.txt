add_executable(eveline
  avr.c command.c export.c exported.c firmware.c list.c live.c main.c parts.c program.c run.c
  scripted.c serve.c slips.c test.c traces.c watch.c)
eveline_own_code(eveline)
target_link_libraries(eveline PRIVATE eveline_script eveline_serial eveline_trace)
add_dependencies(eveline eveline_spidev)
