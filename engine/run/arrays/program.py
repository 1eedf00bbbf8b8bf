"""The straight-line programs that back ends run."""

import os
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

if TYPE_CHECKING:
    from numpy.typing import NDArray

TRUTH_OPS = frozenset({"<", "<=", ">", ">=", "==", "!=", "isnan", "and", "or", "not"})


class Op(NamedTuple):
    """One element-wise operation on the results of earlier ones, which `arguments` index.

    Numbers are float64, and NaN stands for no value; `min` and `max` must pass NaN on.

    | `name` | Meaning |
    |---|---|
    | `input`, `const` | The column whose index is `payload`; the float or bool `payload` |
    | `+ - * / ^ neg` | IEEE arithmetic, never raising, reordered or fused |
    | `sqrt abs min max exp ln log10 floor` | As in C |
    | `sin cos tan asin acos atan atan2 sinh cosh tanh` | As in C |
    | `finite`, `nonzero` | The number, or NaN where it is infinite; where it is zero |
    | `< <= > >= == != isnan` | IEEE tests, giving truths |
    | `and or not` | On truths |
    | `where` | A truth, then the number if it holds, then the number if not |
    | `pick` | Truths. The whole number in `payload` at the first that holds, else its last |

    The engine runs two more itself, so a back end never sees them: `call`, whose `payload` is a
    function of floats, and `root`, of low, high and parameters, whose `payload` is the program of
    the residual, with the unknown and the parameters as its inputs.
    """

    name: str
    arguments: tuple[int, ...] = ()
    payload: Any = None

    @property
    def is_truth(self) -> bool:
        return self.name in TRUTH_OPS or (self.name == "const" and isinstance(self.payload, bool))


class ArrayProgram(NamedTuple):
    """`outputs` index the ops to return: numbers, and any `pick`, which no other op reads."""

    ops: tuple[Op, ...]
    outputs: tuple[int, ...]


Kernel = Callable[[Sequence["NDArray[Any]"], Sequence["NDArray[Any]"]], None]


def usable_cores() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


class Backend(NamedTuple):
    """`compile` makes a kernel, which reads a list of input columns and fills a list of outputs.

    The columns are contiguous, of one length and never empty; they are float64, but int32 for a
    `pick`. The engine calls a kernel on parts of a table from at most `threads()` threads at once,
    and never from more than there are cores.
    """

    name: str
    compile: Callable[[ArrayProgram], Kernel]
    threads: Callable[[], int] = usable_cores


def needed(ops: Sequence[Op], outputs: Sequence[int], is_known: Callable[[int], bool]) -> list[int]:
    """The ops, in order, that lead from known ones to the outputs, both included."""
    found, pending = set(outputs), list(outputs)
    while pending:
        index = pending.pop()
        if not is_known(index):
            fresh = set(ops[index].arguments) - found
            found |= fresh
            pending += fresh
    return sorted(found)


def extract(ops: Sequence[Op], inputs: Sequence[int], outputs: Sequence[int]) -> ArrayProgram:
    """The program that computes some ops from others."""
    position = {index: number for number, index in enumerate(inputs)}
    indices = needed(ops, outputs, position.__contains__)
    renumbered = {old: new for new, old in enumerate(indices)}
    kept = [
        Op("input", (), position[index])
        if index in position
        else ops[index]._replace(arguments=tuple(renumbered[each] for each in ops[index].arguments))
        for index in indices
    ]
    return ArrayProgram(tuple(kept), tuple(renumbered[each] for each in outputs))
