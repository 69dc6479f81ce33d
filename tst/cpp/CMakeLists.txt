find_package(GTest REQUIRED)

file(GLOB test_sources CONFIGURE_DEPENDS *.cpp)
add_executable(skewcodes_tests ${test_sources})
target_link_libraries(skewcodes_tests PRIVATE skewcodes_core GTest::gtest_main)
set_target_properties(skewcodes_tests PROPERTIES
  UNITY_BUILD ${SKEWCODES_BY_FOLDER} UNITY_BUILD_BATCH_SIZE 7)
target_compile_options(skewcodes_tests PRIVATE -O1)
add_test(NAME cpp COMMAND skewcodes_tests)
