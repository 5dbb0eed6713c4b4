leadline_layer(ui ui USES render_scene render_sheet series PUBLIC_LIBS Qt6::Widgets Qt6::PrintSupport Qt6::Charts)
set_target_properties(leadline_ui PROPERTIES AUTOMOC ON)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(leadline_ui icons PREFIX /icons BASE ${PROJECT_SOURCE_DIR}/resources/icons FILES ${icons})

file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*.png)
qt_add_resources(leadline_ui manual PREFIX /docs BASE ${PROJECT_SOURCE_DIR}/docs FILES ${manual})

# packaging/update-translations.sh gathers the strings of all layers into these catalogues.
file(GLOB catalogues CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_translation(compiled_catalogues ${catalogues} OPTIONS -silent -nounfinished)
qt_add_resources(leadline_ui translations PREFIX /i18n BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled_catalogues})
