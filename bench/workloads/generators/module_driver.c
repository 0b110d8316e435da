/* Usage: driver ROUNDS. Runs wasm2c's translation of module.c that often; prints a checksum. */
#include <stdio.h>
#include <stdlib.h>

#include "translated.h"

int main(int argc, char **argv)
{
    if (argc != 2) {
        puts("Usage: driver ROUNDS");
        return EXIT_FAILURE;
    }
    Z_module_instance_t instance;
    wasm_rt_init();
    Z_module_init_module();
    Z_module_instantiate(&instance);

    unsigned sum = 0;
    for (long rounds = strtol(argv[1], NULL, 10); rounds > 0; rounds--)
        sum = Z_moduleZ_run(&instance, sum);
    printf("%u\n", sum);

    Z_module_free(&instance);
    wasm_rt_free();
    return EXIT_SUCCESS;
}
