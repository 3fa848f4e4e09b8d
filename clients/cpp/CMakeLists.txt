cmake_minimum_required(VERSION 3.20)
project(Bricard VERSION 0.1.0 DESCRIPTION "The C++ client of Bricard" LANGUAGES CXX)

option(BRICARD_BENCH "Build the benchmark, which needs gRPC's code generator" OFF)
option(BRICARD_DEVELOP "Build the tests and the conformance adapter, and make warnings errors" OFF)

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)
include(cmake/Dependencies.cmake)
include(cmake/Messages.cmake)

set(generated ${CMAKE_CURRENT_BINARY_DIR}/generated)
get_filename_component(proto_root ../../proto ABSOLUTE)
bricard_generate_messages(${proto_root} ${generated})

add_library(messages ${generated}/messages.cc)
target_include_directories(messages SYSTEM PUBLIC $<BUILD_INTERFACE:${generated}>)
target_link_libraries(messages PUBLIC protobuf::libprotobuf)

add_library(client src/builders.cc src/call.cc src/calls.cc src/client.cc src/drag.cc src/error.cc src/plugin.cc
                   src/session.cc src/views.cc)
target_include_directories(client PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(client PUBLIC messages Threads::Threads PRIVATE PkgConfig::BricardGrpc)
# Most of the time goes into the headers of gRPC and of the messages, so they are read only once.
set_target_properties(client PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

foreach(library IN ITEMS messages client)
  target_compile_features(${library} PUBLIC cxx_std_17)
  set_target_properties(${library} PROPERTIES OUTPUT_NAME bricard_${library} POSITION_INDEPENDENT_CODE ON)
endforeach()
add_library(Bricard::client ALIAS client)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Bricard)
install(TARGETS messages client EXPORT targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/bricard ${generated}/bricard TYPE INCLUDE FILES_MATCHING PATTERN *.h)
install(EXPORT targets NAMESPACE Bricard:: FILE BricardTargets.cmake DESTINATION ${package_folder})
write_basic_package_version_file(BricardConfigVersion.cmake COMPATIBILITY SameMinorVersion)
install(FILES cmake/BricardConfig.cmake cmake/Dependencies.cmake ${CMAKE_CURRENT_BINARY_DIR}/BricardConfigVersion.cmake
        DESTINATION ${package_folder})

if(BRICARD_DEVELOP)
  find_package(GTest REQUIRED)
  add_executable(client_test tests/client_test.cc)
  target_link_libraries(client_test PRIVATE client GTest::gtest_main)
  add_executable(adapter conformance/adapter.cc)
  target_link_libraries(adapter PRIVATE client)
  foreach(target IN ITEMS client client_test adapter)
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wconversion -Werror)
  endforeach()
endif()

if(BRICARD_BENCH)
  add_subdirectory(bench)
endif()
