"""`list`, `show` and `plugins`."""

import click

from clausewise.authoring.describe import Description
from clausewise.authoring.graph import Graph
from clausewise.authoring.listing import Listing
from clausewise.authoring.template import case_template
from clausewise.cli.options import common_options, files_of
from clausewise.cli.output import Output, print_verbatim, show
from clausewise.errors import InputError, Place
from clausewise.host.engine import Engine
from clausewise.host.inventory import Inventory


@click.command("list")
@click.argument("words", nargs=-1, metavar="[WORD]...")
@common_options
def list_provisions(engine: Engine, output: Output, words: list[str]) -> None:
    """List the provisions, by document and member kind.

    With words, list in full those whose id, title, document, kind or status has them all.

    \b
      clausewise list i-shape current
    """
    listing = Listing(engine.library, engine.plan, words)
    output.send(listing)
    for id, message in listing.faults.items():
        show(f"Warning: {id} is left out. {message}", to_stderr=True)


@click.command("show")
@click.argument("provision", metavar="ID")
@click.option("--template", is_flag=True, help="Give a case file to fill in.")
@click.option("--graph", is_flag=True, help="Draw which step reads which; -o takes .svg too.")
@common_options
def show_provision(
    engine: Engine, output: Output, provision: str, template: bool, graph: bool
) -> None:
    """Show a provision's source, inputs, formulas and limits."""
    plan = engine.plan(provision)
    if template and graph:
        raise InputError("Give --template or --graph, not both.")
    if not template:
        output.send(Graph(plan) if graph else Description(plan), files_of([plan]))
        return
    if output.as_json:
        raise InputError("A template is YAML; leave out --json.")
    from clausewise.host.writing import write_whole

    for path in output.files:
        if path.exists():
            raise InputError("this file exists, and a template replaces none.", Place(str(path)))
        write_whole(path, case_template(plan))
        show(f"Wrote {path}", to_stderr=True)
    if not output.files:
        print_verbatim(case_template(plan))


@click.command()
@common_options
def plugins(engine: Engine, output: Output) -> None:
    """List the plugins, and what each offers."""
    output.send(Inventory(engine.registry))
