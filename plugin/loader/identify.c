/* Prints the identity of the GCC whose plugin headers it was compiled with. */
#include "plugin/loader/abi.h"

#include <plugin-version.h>
#include <stdlib.h>

int main(void)
{
    char *identity = era_identify_compiler(&gcc_version);
    int failed = !identity || fputs(identity, stdout) < 0 || fflush(stdout);
    free(identity);
    return failed;
}
