/* The matcher of the paper's appendix with GCC's own passes on. There remain the nine length tests
 * that can succeed. */
// { dg-do run }
// { dg-options "-fno-tree-tail-merge" }
// { dg-era-count {if \((?!ls_\d+ == 20).*\mls_\d} 9 }
// { dg-era-fails 1 "out of range" }
#include "matcher.c"
