"""Back ends that run a provision on many cases."""

from typing import TYPE_CHECKING

from clausewise import hookimpl

if TYPE_CHECKING:
    from clausewise.plugin_api import ArrayProgram, Backend, Kernel


def _compile_numexpr(program: "ArrayProgram") -> "Kernel":
    from clausewise.plugins.backends.numexpr_kernel import NumexprKernel

    return NumexprKernel(program)


@hookimpl
def clausewise_backends() -> "list[Backend]":
    from clausewise.plugin_api import Backend

    return [Backend("numexpr", _compile_numexpr)]
