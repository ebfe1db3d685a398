if(TARGET eveline_shared)
  add_subdirectory(board)
endif()
