"""Dropping the tests for infinity and zero that a later test makes needless."""

from clausewise.run.arrays.program import ArrayProgram, extract

# These give infinity or NaN wherever an argument is infinite, and NaN wherever one is NaN.
_KEEP_INFINITY = frozenset({"+", "-", "*", "neg", "abs", "sqrt", "nonzero", "where"})


def without_idle_guards(program: ArrayProgram) -> ArrayProgram:
    """`finite(a / nonzero(b) + finite(c))`, for one, is the same as `finite(a / b + c)`."""
    ops = list(program.ops)
    # The ops whose readers would tell infinity from NaN.
    exposed = set(program.outputs)

    def bare(index: int, guard: str) -> int:
        return ops[index].arguments[0] if ops[index].name == guard else index

    for index in reversed(range(len(ops))):
        op = ops[index]
        if op.name == "finite" or (op.name in _KEEP_INFINITY and index not in exposed):
            arguments = tuple(bare(each, "finite") for each in op.arguments)
        elif op.name == "/" and index not in exposed:
            arguments = bare(op.arguments[0], "finite"), bare(op.arguments[1], "nonzero")
            exposed.add(arguments[1])
        else:
            arguments = op.arguments
            exposed.update(arguments)
        ops[index] = op._replace(arguments=arguments)
    return extract(ops, [], program.outputs)
