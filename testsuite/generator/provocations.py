"""Small C functions that GCC's middle end would warn about, if it knew less or saw other paths.

They are only compiled. Some deserve a warning: what matters is that the plugin adds none.
"""

import random
from collections.abc import Callable

from .language.syntax import Lines, block

PRELUDE = """\
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void use(const void *), note(long);
_Noreturn void fail(void);
"""

_FUNCTIONS = 5
_INDEX_TYPES = ("int", "int", "unsigned", "size_t", "long")


def _require(rng: random.Random, condition: str) -> str:
    return rng.choice((f"assert({condition});", f"assert({condition});", *(
        f"if (!({condition})) {ending}();" for ending in ("abort", "fail", "__builtin_trap"))))


def _loop(rng: random.Random, body: Lines, end: str = "n") -> Lines:
    type_ = rng.choice(_INDEX_TYPES)
    return block(rng.choice((*[f"for ({type_} i = 0; i < ({type_}){end}; i++)"] * 4,
                             f"for ({type_} i = 1; i <= ({type_}){end}; i++)",
                             f"for ({type_} i = 0; i < ({type_}){end}; i += 2)",
                             f"for (int i = {end} - 1; i >= 0; i--)")), body)


def _checked_loop(rng: random.Random) -> Lines:
    return _loop(rng, [_require(rng, "(long)i < room"), "to[i] = from[i];"])


def _function(rng: random.Random, name: str, body: Lines) -> Lines:
    """One signature serves all."""
    count = rng.choice((*_INDEX_TYPES, "unsigned char"))
    return block(f"void {name}(char *to, const char *from, {count} n, int k, int room, int flag)",
                 ["(void)to, (void)from, (void)n, (void)k, (void)room, (void)flag;", *body])


def _fill(rng: random.Random, length: str) -> str:
    return rng.choice((f"memcpy(buffer, from, {length});", f"memcpy(buffer, from + k, {length});",
                       f"memset(buffer, ' ', {length});", f"strncpy(buffer, from, {length});",
                       f'snprintf(buffer, {length}, "%s", from);', f"buffer[{length}] = 0;",
                       f"memmove(buffer + 1, buffer, {length});"))


def _copy_in_loop(rng: random.Random, name: str) -> Lines:
    size, length = rng.choice((4, 8, 16, 64)), rng.choice(("k", "k", "i", "i + 1", "k + i"))
    check = [_require(rng, f"(size_t)({length}) < sizeof buffer")] if rng.random() < 0.5 else []
    return _function(rng, name, [f"char buffer[{size}];",
                                 *_loop(rng, [*check, _fill(rng, length), "use(buffer);"])])


def _copy_after_checks(rng: random.Random, name: str) -> Lines:
    """The last check follows from the others, but only by a relation that GCC does not keep."""
    size = rng.choice((8, 16, 32))
    facts = rng.choice((["k >= 0", "k < room", f"room <= {size}"],
                        ["flag >= 0", "flag <= k", f"k - flag < {size}", "flag < 1"],
                        ["room >= 0", "k >= 0", f"k < {size} - room"]))
    return _function(rng, name, [
        f"char buffer[{size}];", f"if (!({' && '.join(facts)})) return;",
        _require(rng, "(size_t)k < sizeof buffer"), _fill(rng, "k"), "use(buffer);"])


def _format(rng: random.Random, name: str) -> Lines:
    digits, prefix = rng.randint(1, 3), "device"[:rng.randint(0, 6)]
    call = rng.choice(("snprintf(buffer, sizeof buffer, ", "sprintf(buffer, "))
    in_loop = rng.random() < 0.7
    value = "i" if in_loop else "k"
    body = [_require(rng, f"(unsigned){value} < {10 ** digits}"),
            f'{call}"{prefix}%d", (int){value});', "use(buffer);"]
    screen = f"if (k < 0 || k >= room || room > {10 ** digits}) return;"
    body = _loop(rng, body) if in_loop else [screen, *body]
    return _function(rng, name, [f"char buffer[{len(prefix) + digits + 1}];", *body])


def _small_array(rng: random.Random, name: str) -> Lines:
    size, type_ = rng.choice((1, 2, 3, 4, 8, 16)), rng.choice(("char", "char", "int", "double"))
    index = rng.choice(("i", "i", "k", "k", "i + k", "i + 1", "2 * i"))
    array, is_local = f"{name}_table", rng.random() < 0.4
    bound = rng.choice((None, f"(size_t)({index}) < {size}", f"(long)({index}) < room"))
    check = [_require(rng, bound)] if bound else []
    declaration = [f"{type_} {array}[{size}] = {{0}};"]
    store = f"{array}[{index}] {rng.choice(('=', '+='))} from[i];"
    body = _loop(rng, check + [store]) + [f"use({array});"]
    return (_function(rng, name, declaration + body) if is_local
            else declaration + _function(rng, name, body))


def _correlated(rng: random.Random, name: str) -> Lines:
    """A variable is set and used under the same test, with something between to edit."""
    test, stronger = rng.choice((("flag", "flag == 3"), ("flag & 4", "flag == 4"),
                                 ("k < room", "flag > 0 && room - k >= flag"),
                                 ("k <= room", "k < flag && flag <= room")))
    calls = [" ".join(f"note({number});" for number in range(rng.randint(1, 9)))]
    between = rng.choice((_checked_loop(rng), _checked_loop(rng) + calls, calls))
    two_sided = rng.random() < 0.3
    use = [f"note({test} ? first : second);" if two_sided else f"if ({test}) note(first);"]
    if rng.random() < 0.4:
        use = block(f"if ({stronger})", ["note(0);", *use])
    elif rng.random() < 0.5:
        use = [f"if ({test}) use(to); else use(from);", "if (*to) return;", *use]
    return _function(rng, name, [
        f"int first{', second' if two_sided else ''};",
        f"if ({test}) first = from[k];{' else second = from[1];' if two_sided else ''}",
        *between, *use])


def _callee(rng: random.Random, name: str) -> Lines:
    """The callers see to what the callee asserts, and GCC needs the assertion."""
    size = rng.choice((8, 16))
    contract, body = rng.choice((
        ("k < room", ["int last;", "for (int i = k; i < room; i++) last = from[i] * 2;",
                      "note(last);"]),
        (f"k >= 0 && k < {size}", [f"char buffer[{size}];", _fill(rng, "k"), "use(buffer);"]),
        ("k >= 0 && k < 100", ["char buffer[3];", 'snprintf(buffer, 3, "%d", k & 255);',
                               "use(buffer);"]),
        ("k == 1 || k == 2", ["int size;", "if (k == 1) size = *from;",
                              "if (k == 2) size = room;", "note(size);"])))
    callee = block(f"static __attribute__((noinline)) void {name}_callee(const char *from, int k, "
                   "int room)", ["(void)from, (void)room;", _require(rng, contract), *body])
    return callee + [line for number in range(2) for line in _function(rng, f"{name}_{number}", [
        f"if ({contract}) {name}_callee(from + {number}, k, room);"])]


_KINDS: dict[str, Callable[[random.Random, str], Lines]] = {
    "copy_in_loop": _copy_in_loop, "copy_after_checks": _copy_after_checks, "format": _format,
    "small_array": _small_array, "correlated": _correlated, "callee": _callee}


def generate(seed: int) -> dict[str, str]:
    """Texts by name. Each compiles alone, after PRELUDE."""
    rng = random.Random(f"{seed}/provocations")
    kinds = {f"{kind}{number}": _KINDS[kind]
             for number, kind in enumerate(rng.choices(list(_KINDS), k=_FUNCTIONS))}
    return {name: "\n".join(write(rng, name)) + "\n" for name, write in kinds.items()}
