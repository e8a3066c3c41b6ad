"""A Plotly figure whose pages have no button that uploads it. Since version 7, Plotly's own have one."""

from typing import Any

import plotly.graph_objects
import plotly.io

_PRIVATE = {"showSendToCloud": False}


def _private(arguments: tuple[Any, ...], options: dict[str, Any]) -> dict[str, Any]:
    """The options, with the user's own `config` on top of ours. Among `arguments`, it is left as they gave it."""
    return options if arguments else options | {"config": _PRIVATE | (options.get("config") or {})}


class Figure(plotly.graph_objects.Figure):
    def show(self, *arguments: Any, **options: Any) -> Any:
        return super().show(*arguments, **_private((), options))

    def to_html(self, *arguments: Any, **options: Any) -> Any:
        return super().to_html(*arguments, **_private(arguments, options))

    def write_html(self, file: Any, *arguments: Any, **options: Any) -> Any:
        return super().write_html(file, *arguments, **_private(arguments, options))

    def _repr_mimebundle_(self, *arguments: Any, **options: Any) -> Any:
        return super()._repr_mimebundle_(*arguments, **_private((), options))

    def _ipython_display_(self) -> None:
        if plotly.io.renderers.render_on_display and plotly.io.renderers.default:
            self.show()
        else:
            print(repr(self))
