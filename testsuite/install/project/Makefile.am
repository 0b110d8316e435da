lib_LTLIBRARIES = libsearch.la
libsearch_la_SOURCES = search.c
bin_PROGRAMS = main
main_LDADD = libsearch.la
