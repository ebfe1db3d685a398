# `cpack` in the build folder makes a Debian package of everything that is installed.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The eveline developers")
set(CPACK_PACKAGE_DESCRIPTION
    "Runs firmware for the FT80x, FT81x and BT88x without hardware, tests its
screens against golden pictures, and explains its mistakes.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
    "g++, gcc-avr, avr-libc, arduino-core-avr, libpng-dev, libjpeg-dev, zlib1g-dev")
include(CPack)
