target_sources(eveline_model PRIVATE scalar.c select.c)

# Compiles the vector kernels for one instruction set, whose vectors hold `lanes` pixels.
function(eveline_add_kernels level lanes)
  add_library(eveline_${level} OBJECT vector_bitmap.c vector_gather.c vector_paint.c vector_sample.c
              vector_set.c ../geometry/vector_cover.c)
  eveline_own_code(eveline_${level})
  target_compile_definitions(eveline_${level} PRIVATE LEVEL=${level} LANES=${lanes})
  target_compile_options(eveline_${level} PRIVATE ${ARGN})
  target_sources(eveline_model PRIVATE $<TARGET_OBJECTS:eveline_${level}>)
endfunction()

# The same conditions as in select.c.
include(CheckSymbolExists)
check_symbol_exists(__x86_64__ "" EVELINE_X86_64)
check_symbol_exists(__AARCH64EL__ "" EVELINE_ARM64)
if(EVELINE_X86_64)
  eveline_add_kernels(sse2 4)
  eveline_add_kernels(avx2 8 -mavx2)
  eveline_add_kernels(avx512 16 -mavx512f -mavx512bw -mavx512dq -mavx512vl)
elseif(EVELINE_ARM64)
  eveline_add_kernels(neon 4)
endif()
