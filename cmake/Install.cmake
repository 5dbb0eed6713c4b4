# Two components: `runtime` is the programs with all that a desktop and a shell want, `dev` the core as a library.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
set(data ${CMAKE_INSTALL_DATADIR})
set(CMAKE_INSTALL_DOCDIR ${data}/doc/leadline)

set(described ${PROJECT_BINARY_DIR}/described)
add_custom_command(
    OUTPUT ${described}/leadline.1.gz ${described}/leadline-cli.1.gz ${described}/bash ${described}/zsh
    COMMAND ${PROJECT_SOURCE_DIR}/packaging/describe-commands.sh $<TARGET_FILE_DIR:leadline> ${described}
    DEPENDS leadline leadline-cli packaging/describe-commands.sh packaging/describe-commands.awk
    COMMENT "Writing man pages and shell completion from --help")
add_custom_target(describe_commands ALL DEPENDS ${described}/bash)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME runtime)
install(TARGETS leadline leadline-cli)
install(FILES packaging/leadline.desktop DESTINATION ${data}/applications)
install(FILES packaging/org.leadline.Leadline.metainfo.xml DESTINATION ${data}/metainfo)
install(FILES packaging/leadline.mime.xml DESTINATION ${data}/mime/packages RENAME leadline.xml)
install(FILES resources/icons/leadline.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
install(FILES ${described}/leadline.1.gz ${described}/leadline-cli.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
foreach(program leadline leadline-cli)
    install(FILES ${described}/bash DESTINATION ${data}/bash-completion/completions RENAME ${program})
endforeach()
install(FILES ${described}/zsh DESTINATION ${data}/zsh/vendor-completions RENAME _leadline)
install(FILES README.md packaging/copyright DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY resources/profiles DESTINATION ${data}/leadline OPTIONAL)

# One shared library of all core layers, so that its users need not find GDAL, GEOS and the rest.
get_property(core_layers GLOBAL PROPERTY LEADLINE_CORE_LAYERS)
list(TRANSFORM core_layers REPLACE ".+" "$<TARGET_OBJECTS:\\0>" OUTPUT_VARIABLE core_objects)
add_library(leadline-core SHARED ${core_objects})
set_target_properties(leadline-core PROPERTIES EXPORT_NAME core LINKER_LANGUAGE CXX VERSION ${PROJECT_VERSION}
                                               SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})
target_link_libraries(leadline-core PUBLIC Qt6::Core PRIVATE ${core_layers})
target_link_options(leadline-core PRIVATE LINKER:--no-undefined)
target_compile_features(leadline-core INTERFACE cxx_std_20)
target_compile_options(leadline-core INTERFACE -ffp-contract=off)

# All that is installed, without the tests.
add_custom_target(product)
add_dependencies(product leadline leadline-cli leadline-core describe_commands)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME dev)
set(package ${CMAKE_INSTALL_LIBDIR}/cmake/Leadline)
install(TARGETS leadline-core EXPORT LeadlineTargets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/leadline)
install(CODE "cmake_policy(VERSION 3.25)
set(source \"${PROJECT_SOURCE_DIR}\")
cmake_path(APPEND CMAKE_INSTALL_PREFIX \"${CMAKE_INSTALL_INCLUDEDIR}\" leadline OUTPUT_VARIABLE destination)
include(\"${PROJECT_SOURCE_DIR}/cmake/InstallHeaders.cmake\")")
install(EXPORT LeadlineTargets NAMESPACE Leadline:: DESTINATION ${package})
write_basic_package_version_file(LeadlineConfigVersion.cmake COMPATIBILITY SameMinorVersion)
install(FILES cmake/LeadlineConfig.cmake ${PROJECT_BINARY_DIR}/LeadlineConfigVersion.cmake DESTINATION ${package})
install(FILES packaging/copyright DESTINATION ${CMAKE_INSTALL_DOCDIR}-dev)
install(DIRECTORY examples DESTINATION ${CMAKE_INSTALL_DOCDIR}-dev)
