# Defines OpenGlClearIcd::GL, which is the whole driver (GL, EGL, GLX and OSMesa), and the program OpenGlClearIcd::clearicd.
if(TARGET OpenGlClearIcd::GL)
  return()
endif()
get_filename_component(_clearicd_root "${CMAKE_CURRENT_LIST_DIR}" REALPATH)
get_filename_component(_clearicd_root "${_clearicd_root}/../../.." ABSOLUTE)

add_library(OpenGlClearIcd::GL SHARED IMPORTED)
set_target_properties(OpenGlClearIcd::GL PROPERTIES IMPORTED_LOCATION "${_clearicd_root}/driver/libGL.so.1" IMPORTED_SONAME libGL.so.1)

add_executable(OpenGlClearIcd::clearicd IMPORTED)
set_target_properties(OpenGlClearIcd::clearicd PROPERTIES IMPORTED_LOCATION "${_clearicd_root}/bin/clearicd")
unset(_clearicd_root)
