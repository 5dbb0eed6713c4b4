file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(leadline-cli ${cli_sources})
leadline_compile_by_folder(leadline-cli ${cli_sources})
target_link_libraries(leadline-cli PRIVATE leadline_render_sheet leadline_series CLI11::CLI11)

add_executable(leadline gui/main.cpp)
target_link_libraries(leadline PRIVATE leadline_ui)
