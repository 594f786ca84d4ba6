# Defines OpenGlClearIcd::GL, which links as any OpenGL program does, OpenGlClearIcd::clearicd, which is the command, and the paths of
# the two DLLs, one of which goes beside the program.
get_filename_component(OpenGlClearIcd_DRIVER "${CMAKE_CURRENT_LIST_DIR}/../../../driver/opengl32.dll" ABSOLUTE)
get_filename_component(OpenGlClearIcd_LAYER "${CMAKE_CURRENT_LIST_DIR}/../../../layer/opengl32.dll" ABSOLUTE)
if(NOT TARGET OpenGlClearIcd::GL)
  add_library(OpenGlClearIcd::GL INTERFACE IMPORTED)
  set_target_properties(OpenGlClearIcd::GL PROPERTIES INTERFACE_LINK_LIBRARIES "opengl32;gdi32")
  get_filename_component(_clearicd "${CMAKE_CURRENT_LIST_DIR}/../../../bin/clearicd.exe" ABSOLUTE)
  add_executable(OpenGlClearIcd::clearicd IMPORTED)
  set_target_properties(OpenGlClearIcd::clearicd PROPERTIES IMPORTED_LOCATION "${_clearicd}")
  unset(_clearicd)
endif()
