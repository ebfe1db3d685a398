foreach(suite bus parts pins power traffic)
  eveline_add_suite(core_${suite} ${suite}.c)
endforeach()
