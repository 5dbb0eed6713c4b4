# Builds the example, the core's tests and every header of an earlier release against an installed Leadline.
# packaging/check-released.sh unpacks that release into the folder RELEASE.
cmake_minimum_required(VERSION 3.25)
project(LeadlineReleased LANGUAGES CXX)

find_package(Leadline 0.1 REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Network Test)
foreach(package GDAL ZLIB SQLite3 hwy)
    find_package(${package} REQUIRED)
endforeach()
add_compile_definitions(QT_NO_KEYWORDS LEADLINE_CLI="" LEADLINE_FIXTURES="" LEADLINE_VERSION="")
add_subdirectory(${RELEASE}/examples examples)

file(STRINGS ${RELEASE}/headers.txt headers)
list(TRANSFORM headers REPLACE ".+" "#include \"\\0\"\n")
file(WRITE ${PROJECT_BINARY_DIR}/Headers.cpp ${headers})

file(GLOB support ${RELEASE}/tests/support/*.cpp)
add_library(support STATIC ${support} ${PROJECT_BINARY_DIR}/Headers.cpp)
target_include_directories(support PUBLIC ${RELEASE})
target_link_libraries(support PUBLIC Leadline::core Qt6::Network Qt6::Test GDAL::GDAL ZLIB::ZLIB SQLite::SQLite3 hwy::hwy gmp mpfr)

file(GLOB suites ${RELEASE}/tests/core/*Test.cpp)
foreach(source IN LISTS suites)
    cmake_path(GET source STEM name)
    add_executable(${name} ${source})
    set_target_properties(${name} PROPERTIES AUTOMOC ON)
    target_link_libraries(${name} PRIVATE support)
endforeach()
