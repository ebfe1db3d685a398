eveline_add_suite(rom_load load.c loaded.c)
eveline_add_suite(rom_replace replace.c loaded.c)
