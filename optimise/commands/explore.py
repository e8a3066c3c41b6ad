import contextlib
import sys
import threading
import webbrowser
from typing import Annotated

import typer

from optimise.commands.options import Units, UnitSystem


def explore(
    study: Annotated[str, typer.Argument(metavar="STUDY_OR_RESULTS", help="A study file, or a results folder.")],
    port: Annotated[int, typer.Option(min=0, max=65535, show_default=False, help="A free one by default.")] = 0,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
    units: Units = UnitSystem.si,
) -> None:
    """Change a study in the browser, and see its best designs at once."""
    from optimise.explorer.subject import open_subject

    subject = open_subject(study, units.value)

    from optimise.explorer.server import Server

    with contextlib.closing(Server(subject, port)) as server:
        print(server.address, flush=True)
        print("The explorer is at that address, for this machine only. Ctrl-C ends it.", file=sys.stderr, flush=True)
        if not no_browser:
            threading.Thread(target=webbrowser.open, args=[server.address], daemon=True).start()
        server.serve()
