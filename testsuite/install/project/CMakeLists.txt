cmake_minimum_required(VERSION 3.13)
project(search C)
add_executable(main main.c search.c)
target_compile_options(main PRIVATE -UNDEBUG)
