include(CheckCXXCompilerFlag)

add_executable(skewcodes_baselines main.cpp commutative.cpp plain_search.cpp)
target_link_libraries(skewcodes_baselines PRIVATE skewcodes_core)
# The baselines get the machine's popcount instruction and the best scalar code.
target_compile_options(skewcodes_baselines PRIVATE -O3)
check_cxx_compiler_flag(-mpopcnt has_popcnt)
if(has_popcnt)
  target_compile_options(skewcodes_baselines PRIVATE -mpopcnt)
endif()
