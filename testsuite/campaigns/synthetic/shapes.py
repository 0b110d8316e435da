"""Very large functions. Each is full of comparisons, so that the analysis cannot pass it by."""

from collections.abc import Callable

_HEAD = """\
_Noreturn void fail(void);
#define CHECK(condition) if (!(condition)) fail()

long large(int *a, const unsigned short *code, int n, int length)
{
long sum = 0;
int x = n, y = length;
"""


def _loops(count: int) -> list[str]:
    return [f"for (int i = {k % 3}, j = 0; i < n - {k % 5}; i++, j++) "
            f"{{ CHECK(j <= i); CHECK(i < length); sum += a[i]; a[j] = {k}; }}"
            for k in range(count)]


def _switch(cases: int) -> list[str]:
    return ["for (int i = 0; i < n; i++) switch (a[i]) {",
            *(f"case {k}: CHECK(i - {k % 7} < n); x += a[i + {k}]; break;" if k % 10 == 0
              else f"case {k}: y = x + {k}; break;" for k in range(cases)), "}"]


def _straight_line(statements: int) -> list[str]:
    def statement(k: int) -> str:
        if k % 1000 == 999:
            return "CHECK(x < y);"
        return (f"x = y + {k % 11};", f"y = x ^ a[{k % 61}];", "sum += x < y;",
                f"x = (x >> 1) - {k % 13};", "y = y - x;")[k % 5]

    return [statement(k) for k in range(statements)]


def _nest(depth: int) -> list[str]:
    return ["int i0 = 0;",
            *(f"for (int i{k + 1} = i{k}; i{k + 1} < n; i{k + 1}++) "
              f"{{ CHECK(i{k} < length); sum += a[i{k + 1}];" for k in range(depth)),
            f"CHECK(i{depth} >= 0); a[i{depth}] = 0;", "}" * depth]


def _interpreter(opcodes: int) -> list[str]:
    def handler(k: int) -> str:
        effect = ("CHECK(top < length); a[top++] = x;", "CHECK(top > 0); x = a[--top];",
                  f"if (x < y) pc += {k};", f"CHECK(top > 1); y = a[top - 1] + a[top - 2] * {k};")
        return f"op{k}: {effect[k % 4]} sum += {k}; NEXT;"

    labels = ", ".join(f"&&op{k}" for k in range(opcodes))
    return [f"static void *const handlers[] = {{{labels}}};",
            "#define NEXT if (pc >= n) goto end; goto *handlers[code[pc++]]",
            "int pc = 0, top = 0;", "NEXT;", *map(handler, range(opcodes)), "end:;"]


# Each shape, with its full size.
SHAPES: dict[str, tuple[Callable[[int], list[str]], int]] = {
    "straight-line": (_straight_line, 100_000), "switch": (_switch, 10_000), "loops": (_loops, 400),
    "interpreter": (_interpreter, 500), "nest": (_nest, 50)}


def source(shape: str, divisor: int) -> str:
    body, size = SHAPES[shape]
    return _HEAD + "\n".join([*body(size // divisor), "return sum + x + y;", "}\n"])
