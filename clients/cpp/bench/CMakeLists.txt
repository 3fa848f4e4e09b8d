find_program(grpc_cpp_plugin grpc_cpp_plugin REQUIRED)
set(service ${proto_root}/bricard/v1/sketch_service.proto)
set(stub ${CMAKE_CURRENT_BINARY_DIR}/bricard/v1/sketch_service.grpc.pb.cc)
add_custom_command(
  OUTPUT ${stub}
  COMMAND protobuf::protoc -I ${proto_root} --plugin=protoc-gen-grpc=${grpc_cpp_plugin} --grpc_out . ${service}
  DEPENDS ${service})

add_executable(frames frames.cc ${stub})
target_include_directories(frames PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(frames PRIVATE client PkgConfig::BricardGrpc)
