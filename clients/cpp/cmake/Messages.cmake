# Generates from the .proto files, again whenever one changes:
#   bricard/v1/*.pb.{h,cc}  protoc's messages
#   bricard/v1/api.h        all of those headers, and for each request its RPC's path and the type of its answer
#   messages.cc             all of those sources as one translation unit, which compiles several times faster
function(bricard_generate_messages proto_root out)
  file(GLOB protos CONFIGURE_DEPENDS ${proto_root}/bricard/v1/*.proto)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${protos})

  foreach(proto IN LISTS protos)
    get_filename_component(name ${proto} NAME_WE)
    list(APPEND outputs ${out}/bricard/v1/${name}.pb.h ${out}/bricard/v1/${name}.pb.cc)
    string(APPEND headers "#include \"bricard/v1/${name}.pb.h\"\n")
    # protoc gives these two tables the same name in every file.
    string(APPEND sources "#define schemas schemas_${name}\n#define file_default_instances defaults_${name}\n"
           "#include \"bricard/v1/${name}.pb.cc\"\n#undef schemas\n#undef file_default_instances\n")

    file(READ ${proto} text)
    string(REGEX MATCHALL "\n(service [A-Za-z0-9]+|  rpc [^;{]+)" declarations "${text}")
    foreach(declaration IN LISTS declarations)
      string(REGEX REPLACE "stream |[ \n]" "" declaration "${declaration}")
      if(declaration MATCHES "^service(.+)")
        set(service ${CMAKE_MATCH_1})
      elseif(declaration MATCHES "^rpc(.+)\\((.+)\\)returns\\((.+)\\)")
        string(APPEND rpcs "template <>\nstruct Rpc<${CMAKE_MATCH_2}> {\n  using Answer = ${CMAKE_MATCH_3};\n"
               "  static constexpr const char* kPath = \"/bricard.v1.${service}/${CMAKE_MATCH_1}\";\n};\n")
      else()
        message(FATAL_ERROR "Cannot read '${declaration}' in ${proto}.")
      endif()
    endforeach()
  endforeach()

  file(CONFIGURE OUTPUT ${out}/bricard/v1/api.h CONTENT "// Generated. Do not edit.\n#pragma once\n${headers}
namespace bricard::v1 {\ntemplate <class Request>\nstruct Rpc;\n${rpcs}}\n")
  file(CONFIGURE OUTPUT ${out}/messages.cc CONTENT "// Generated. Do not edit.\n#include \"bricard/v1/api.h\"\n${sources}")
  add_custom_command(
    OUTPUT ${outputs}
    COMMAND protobuf::protoc -I ${proto_root} --cpp_out ${out} ${protos}
    DEPENDS ${protos}
    COMMENT "Generating messages from proto/")
  set_source_files_properties(${out}/messages.cc PROPERTIES OBJECT_DEPENDS "${outputs}")
endfunction()
