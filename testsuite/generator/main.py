"""Print the C test program of SEED.

The program is deterministic and needs no other file. It calls each of its functions with
thousands of argument tuples, and prints a checksum and how often each check failed. Each function
has an unoptimized twin, which screens out the arguments that would make it undefined and gives the
expected result: on a difference the program prints the arguments and exits with status 1.

Every fourth function is three small ones, named after their idioms. The first line of the program
gives the flags that it needs.
"""

from eratools import cli

from . import program


def main() -> int:
    options = cli.parser(__doc__)
    options.add_argument("seed", type=cli.natural, metavar="SEED")
    options.add_argument("--functions", type=cli.positive, default=program.DEFAULT_FUNCTIONS,
                         metavar="N", help="how many functions to write (default: %(default)s)")
    options.add_argument("--no-int128", action="store_true",
                         help="leave out __int128, for 32-bit targets")
    options.add_argument("--undefined", choices=["trap", "recover"],
                         help="add operations that are sometimes undefined, for UBSan to catch in "
                         "this mode; the program's first line gives the flags it needs")
    args = options.parse_args()
    print(program.generate(args.seed, args.functions, not args.no_int128, args.undefined), end="")
    return 0
