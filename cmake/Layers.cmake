# Results must be the same on every processor, so products and sums are never fused.
add_compile_options(-Wall -Wextra -Wshadow -Wpedantic -ffp-contract=off -fno-math-errno)
add_compile_definitions(QT_NO_KEYWORDS LEADLINE_VERSION="${PROJECT_VERSION}")
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

# Most of the time of compiling and linting goes on the headers of Qt and the standard library, so a folder is one
# translation unit. Names in anonymous namespaces must therefore be unique within their folder, and within its group in
# packaging/lint.sh.
option(LEADLINE_UNITY "Compile each folder as one translation unit" ON)
function(leadline_compile_by_folder target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${LEADLINE_UNITY} UNITY_BUILD_MODE GROUP)
    foreach(source IN LISTS ARGN)
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(GET folder FILENAME group)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
endfunction()

# Makes a library of the sources in a folder and below. USES names the layers it may include, PRIVATE_LIBS
# and PUBLIC_LIBS the outside libraries. Only the headers of those layers are on its include path.
function(leadline_layer name folder)
    cmake_parse_arguments(PARSE_ARGV 2 layer "" "" "USES;PUBLIC_LIBS;PRIVATE_LIBS")
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${folder}/*.cpp ${PROJECT_SOURCE_DIR}/${folder}/*.h)
    add_library(leadline_${name} STATIC ${sources})
    leadline_compile_by_folder(leadline_${name} ${sources})
    if(folder MATCHES "^core/")
        set_property(GLOBAL APPEND PROPERTY LEADLINE_CORE_LAYERS leadline_${name})
    endif()

    set(view ${PROJECT_BINARY_DIR}/layers/${name})
    cmake_path(GET folder PARENT_PATH parent)
    file(MAKE_DIRECTORY ${view}/${parent})
    file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${view}/${folder} SYMBOLIC)
    target_include_directories(leadline_${name} PUBLIC ${view})

    list(TRANSFORM layer_USES PREPEND leadline_)
    target_link_libraries(leadline_${name} PUBLIC ${layer_USES} ${layer_PUBLIC_LIBS} PRIVATE ${layer_PRIVATE_LIBS})
endfunction()
