find_package(Threads REQUIRED)
find_package(Protobuf REQUIRED)
# gRPC's own CMake package insists on its code generators for every language, which the client does not need.
find_package(PkgConfig REQUIRED)
pkg_check_modules(BricardGrpc REQUIRED IMPORTED_TARGET grpc++)
