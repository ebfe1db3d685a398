eveline_add_suite(geometry drawn.c kernels.c rules.c)
