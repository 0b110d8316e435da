# Probes that compile, link and run, that succeed and fail, and that mind any message.
AC_INIT([search], [1])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([foreign])
AC_PROG_CC
LT_INIT([disable-static])
AC_CHECK_HEADERS([alloca.h no_such_header.h])
AC_CHECK_FUNCS([memchr strlen no_such_function])
AC_CHECK_SIZEOF([long])
AC_C_BIGENDIAN
AC_FUNC_MALLOC
AC_FUNC_MEMCMP
AC_LANG_WERROR
AC_CHECK_DECLS([abort, no_such_name])
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
