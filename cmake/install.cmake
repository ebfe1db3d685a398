# Every installed file finds the others by a relative path, so the prefix can be moved.
include(CMakePackageConfigHelpers)

set(module_dir "${CMAKE_INSTALL_LIBDIR}/eveline-modules")
set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/eveline")
set(arduino_dir "${CMAKE_INSTALL_DATADIR}/eveline/arduino")
set(staging "${PROJECT_BINARY_DIR}/installable")
file(RELATIVE_PATH bin_to_lib "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_LIBDIR}")
file(RELATIVE_PATH bin_to_data "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_DATADIR}")
file(RELATIVE_PATH lib_to_include "${CMAKE_INSTALL_FULL_LIBDIR}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")

# The command, the libraries and the modules
set_target_properties(eveline PROPERTIES INSTALL_RPATH "$ORIGIN/${bin_to_lib}")
set_target_properties(eveline_host eveline_arduino eveline_bt8xxemu PROPERTIES
                      INSTALL_RPATH "$ORIGIN")
set_target_properties(${modules} PROPERTIES INSTALL_RPATH "$ORIGIN/..")
install(TARGETS ${public_targets} EXPORT eveline)
install(TARGETS ${modules} DESTINATION "${module_dir}")
install(DIRECTORY emu/include/ TYPE INCLUDE)

# The Arduino layer. Its headers have such common names that they stay out of include/.
target_include_directories(eveline_arduino INTERFACE "$<INSTALL_INTERFACE:${arduino_dir}/include>")
install(DIRECTORY emu/arduino/include DESTINATION "${arduino_dir}")
install(FILES emu/arduino/prototypes.awk DESTINATION "${arduino_dir}")
set(SKETCH_LIB_DIR "${bin_to_lib}")
set(SKETCH_DATA_DIR "${bin_to_data}/eveline/arduino")
configure_file(emu/arduino/eveline-sketch.in "${staging}/eveline-sketch" @ONLY)
install(PROGRAMS "${staging}/eveline-sketch" TYPE BIN)

# The stand-in for the vendor's library. Its header is found only by those who ask for it.
set(vendor_dir "${CMAKE_INSTALL_INCLUDEDIR}/eveline/bt8xxemu")
target_include_directories(eveline_bt8xxemu INTERFACE "$<INSTALL_INTERFACE:${vendor_dir}>")
install(DIRECTORY emu/bt8xxemu/include/ DESTINATION "${vendor_dir}")

# find_package(eveline)
install(EXPORT eveline NAMESPACE eveline:: FILE eveline-targets.cmake DESTINATION "${package_dir}")
write_basic_package_version_file("${staging}/eveline-config-version.cmake"
                                 COMPATIBILITY SameMajorVersion)
install(FILES cmake/eveline-config.cmake "${staging}/eveline-config-version.cmake"
        DESTINATION "${package_dir}")

# pkg-config
function(eveline_install_pc name library description private_libraries)
  configure_file(cmake/eveline.pc.in "${staging}/${name}.pc" @ONLY)
  install(FILES "${staging}/${name}.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
endfunction()
eveline_install_pc(eveline eveline "${PROJECT_DESCRIPTION}" "-lpng -ljpeg -lz -lm")
eveline_install_pc(eveline-host eveline_host "The SPI layer of firmware that runs on eveline" "")

# The manual and the licences
install(FILES README.md DESTINATION "${CMAKE_INSTALL_DOCDIR}")
install(DIRECTORY docs rom/licences DESTINATION "${CMAKE_INSTALL_DOCDIR}" PATTERN "*.1" EXCLUDE)
install(FILES LICENSE DESTINATION "${CMAKE_INSTALL_DOCDIR}" RENAME copyright)
install(FILES docs/eveline.1 DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
