# A user's project, as in docs/packages.md.
cmake_minimum_required(VERSION 3.16)
project(Consumer C)

find_package(OpenGlClearIcd ${WANTED} REQUIRED)
add_executable(program "${SOURCE}")
target_link_libraries(program OpenGlClearIcd::GL)

if(WIN32)
  add_custom_command(TARGET program POST_BUILD COMMAND "${CMAKE_COMMAND}" -E copy "${OpenGlClearIcd_DRIVER}" . VERBATIM)
else()
  add_custom_command(TARGET program POST_BUILD COMMAND OpenGlClearIcd::clearicd --version VERBATIM)
endif()
