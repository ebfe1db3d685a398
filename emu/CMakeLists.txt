if(TARGET eveline_shared)
  add_subdirectory(board)
  add_subdirectory(host)
endif()
