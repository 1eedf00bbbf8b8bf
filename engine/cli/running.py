"""`check` and `compare`."""

from pathlib import Path

import click

from clausewise.cli.options import case_option, common_options, files_of, one_provision, split_words
from clausewise.cli.output import Output
from clausewise.errors import InputError
from clausewise.host.engine import Engine
from clausewise.result.status import exit_status


@click.command()
@click.argument("words", nargs=-1, required=True, metavar="ID [NAME=VALUE]...")
@case_option
@common_options
def check(engine: Engine, output: Output, words: list[str], case_file: Path | None) -> int:
    """Check one member under one provision, with its working.

    \b
      clausewise check jec-127/angle --case angle.yaml P=12tf
    """
    advice = ", or several provisions to 'compare'"
    result = engine.check(*one_provision(words, case_file, "'check'", advice))
    output.send(result, [case_file, *files_of([result.plan])])
    return exit_status(result.statuses)


@click.command()
@click.argument("words", nargs=-1, required=True, metavar="ID ID... [NAME=VALUE]...")
@case_option
@common_options
def compare(engine: Engine, output: Output, words: list[str], case_file: Path | None) -> int:
    """Check one member under several provisions, side by side.

    \b
      clausewise compare jec-127/angle jec-127-proposed/angle --case angle.yaml
    """
    provisions, case = split_words(words, case_file)
    if len(provisions) < 2:
        raise InputError("Name two or more provisions to compare.")
    comparison = engine.compare(provisions, case)
    output.send(comparison, [case_file, *files_of(each.plan for each in comparison.results)])
    return exit_status(comparison.statuses)
