add_library(eveline_script STATIC
            arguments.c expression.c lexer.c names.c problem.c script.c source.c statement.c
            suggest.c verbs.c
            boot.c checks.c evaluate.c firmware.c hints.c link.c lists.c outside.c run.c
            screens.c)
eveline_own_code(eveline_script)
target_compile_definitions(eveline_script PUBLIC _GNU_SOURCE)
target_link_libraries(eveline_script PUBLIC eveline_board)

add_subdirectory(person)
