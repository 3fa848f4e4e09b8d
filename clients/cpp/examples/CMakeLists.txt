cmake_minimum_required(VERSION 3.20)
project(Quickstart LANGUAGES CXX)

find_package(Bricard 0.1 REQUIRED)
add_executable(quickstart quickstart.cc)
target_link_libraries(quickstart PRIVATE Bricard::client)
