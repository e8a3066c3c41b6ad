"""The colours and series styles of every plot. The pages' scripts read the same table, through styles.js."""

import json
from pathlib import Path
from typing import Any

_TABLE = (Path(__file__).parents[1] / "templates" / "styles.json").read_text("utf-8")
COLOURS: dict[str, str] = json.loads(_TABLE)["colours"]


def _with_colour(style: dict[str, Any]) -> dict[str, Any]:
    """The table gives each style's colour by name."""
    return style | {"color": COLOURS[style["color"]]} if "color" in style else style


STYLES: dict[str, Any] = json.loads(_TABLE, object_hook=_with_colour)
