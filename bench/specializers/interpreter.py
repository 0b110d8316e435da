"""An interpreter of a small stack language, specialized to one program.

The program counter and the stack's height are static; the stack and the variables are dynamic.
"""

from collections.abc import Mapping

from . import layout

# Labelled blocks of instructions. Each ends in a jump, or returns the top of the stack.
Code = Mapping[int, str]

FIBONACCI: Code = {
    0: "input; store n; push 0; store a; push 1; store b; goto 1",
    1: "push 0; load n; less; branch 2 3",
    2: "load a; load b; add; load b; store a; store b; load n; push 1; subtract; store n; goto 1",
    3: "load a; return",
}


def _instruction(words: list[str], height: int, variables: list[str]) -> tuple[str, int]:
    """The residual statement, and the stack's height after it."""
    free, top, second = (f"stack[{height - depth}]" for depth in range(3))
    match words:
        case ["input"]:
            return f"{free} = input;", height + 1
        case ["push", number]:
            return f"{free} = {number};", height + 1
        case ["load", name]:
            return f"{free} = memory[{variables.index(name)}];", height + 1
        case ["store", name]:
            return f"memory[{variables.index(name)}] = {top};", height - 1
        case ["add" | "subtract" as operation]:
            return f"{second} = {operation}({second}, {top});", height - 1
        case ["less"]:
            return f"{second} = {second} < {top};", height - 1
        case ["goto", label]:
            return f"cfg_counter = {label};", height
        case ["branch", if_true, if_false]:
            return f"cfg_counter = {top} ? {if_true} : {if_false};", height - 1
        case ["return"]:
            return f"return {top};", height - 1
    raise ValueError(f"unknown instruction: {' '.join(words)}")


def specialize(code: Code) -> str:
    """The stack must be empty between blocks."""
    parsed = {label: [each.split() for each in block.split(";")] for label, block in code.items()}
    variables = sorted({words[1] for block in parsed.values() for words in block
                        if words[0] == "store"})
    blocks: dict[int, list[str]] = {label: [] for label in code}
    height = highest = 0
    for label, block in parsed.items():
        for words in block:
            statement, height = _instruction(words, height, variables)
            blocks[label].append(statement)
            highest = max(highest, height)
    return layout.source([
        f"static int stack[{highest}], memory[{len(variables)}];", "",
        *layout.function("int interpret(int input)", layout.dispatch(blocks))])
