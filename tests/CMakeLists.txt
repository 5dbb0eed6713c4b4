find_package(Qt6 REQUIRED COMPONENTS Network Test)
find_package(benchmark REQUIRED)

# Tests write their own BAG, S-102 and netCDF files.
find_package(PkgConfig REQUIRED)
pkg_check_modules(ARRAY_FORMATS REQUIRED IMPORTED_TARGET hdf5 netcdf)

leadline_layer(test_support tests/support USES project PUBLIC_LIBS Qt6::Test
               PRIVATE_LIBS ${GMP_LIBRARY} ${MPFR_LIBRARY} GDAL::GDAL PkgConfig::ARRAY_FORMATS)
set_source_files_properties(support/Textbook.cpp PROPERTIES COMPILE_OPTIONS -frounding-math)

# One program for each suite in the folder. LAUNCHER goes before it on the command line.
function(leadline_suites folder)
    cmake_parse_arguments(PARSE_ARGV 1 suite "" "" "LIBS;LAUNCHER")
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*Test.cpp)
    foreach(source IN LISTS sources)
        cmake_path(GET source STEM name)
        add_executable(${name} ${source})
        set_target_properties(${name} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
        target_link_libraries(${name} PRIVATE leadline_test_support ${suite_LIBS})
        target_compile_definitions(${name} PRIVATE LEADLINE_CLI="$<TARGET_FILE:leadline-cli>"
                                                   LEADLINE_FIXTURES="${CMAKE_CURRENT_SOURCE_DIR}/fixtures")
        # The work is done in the libraries; optimising a suite takes longer than it saves.
        target_compile_options(${name} PRIVATE -O0)
        add_dependencies(${name} leadline-cli)
        add_test(NAME ${name} COMMAND ${suite_LAUNCHER} $<TARGET_FILE:${name}>)
        # QtTest's own limit of five minutes is too short for all rows of a function on a slow machine.
        # A suite is skipped whole or not at all: see support/RealData.h.
        set_tests_properties(${name} PROPERTIES LABELS ${folder} TIMEOUT 1800 ENVIRONMENT QTEST_FUNCTION_TIMEOUT=1200000
                                                SKIP_RETURN_CODE 77 FAIL_REGULAR_EXPRESSION "SKIP   : ")
        if(suite_LAUNCHER)
            # Two that start together would choose the same display.
            set_tests_properties(${name} PROPERTIES RESOURCE_LOCK display COST 1000)
        endif()
    endforeach()
endfunction()

leadline_suites(core LIBS Qt6::Network GDAL::GDAL ZLIB::ZLIB SQLite::SQLite3 hwy::hwy)
leadline_suites(app LIBS leadline_render_sheet leadline_series GDAL::GDAL)
# The 3D view needs a real display. Its OpenGL driver leaks, and is unloaded before a suppression could name it.
find_program(XVFB_RUN xvfb-run REQUIRED)
leadline_suites(ui LIBS leadline_ui GDAL::GDAL LAUNCHER ${XVFB_RUN} -a -s "-screen 0 1600x1000x24" env QT_QPA_PLATFORM=xcb
                LSAN_OPTIONS=detect_leaks=0)

file(GLOB benchmarks CONFIGURE_DEPENDS bench/*.cpp)
add_executable(leadline-bench ${benchmarks})
leadline_compile_by_folder(leadline-bench ${benchmarks})
set_target_properties(leadline-bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(leadline-bench PRIVATE leadline_test_support leadline_ui benchmark::benchmark)
target_compile_definitions(leadline-bench PRIVATE LEADLINE_CLI="$<TARGET_FILE:leadline-cli>")
add_dependencies(leadline-bench leadline-cli)

# It is always compiled, so that it stays correct. Linking it takes Clang: see fuzz/run.sh.
option(LEADLINE_FUZZ "Link the libFuzzer target" OFF)
add_library(leadline_fuzzer OBJECT fuzz/Fuzzer.cpp)
target_link_libraries(leadline_fuzzer PUBLIC leadline_test_support)
if(LEADLINE_FUZZ)
    add_executable(leadline-fuzz)
    set_target_properties(leadline-fuzz PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    target_link_libraries(leadline-fuzz PRIVATE leadline_fuzzer -fsanitize=fuzzer)
endif()

# Compiled here too, so that lint sees it.
add_library(leadline_example OBJECT ${PROJECT_SOURCE_DIR}/examples/ChartSummary.cpp)
target_link_libraries(leadline_example PRIVATE leadline_project)
