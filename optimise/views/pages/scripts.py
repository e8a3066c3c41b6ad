"""Joins a page's JavaScript modules into one script.

A report is one file, and a browser would fetch the explorer's imports without its token. The modules end up in one
scope, so no two may use the same top-level name. They are read as `deno fmt` lays them out.
"""

import re
from functools import cache
from graphlib import TopologicalSorter
from pathlib import Path
from typing import NamedTuple

_IMPORT = re.compile(r'^import \{([\w\s,]+)\} from "(\.[\w./]+\.js)";\n', re.MULTILINE)
_JSON_IMPORT = re.compile(r'^import (\w+) from "(\.[\w./]+\.json)" with \{ type: "json" \};$', re.MULTILINE)
_DECLARATION = re.compile(r"^(export )?((?:const|let|class|function|async function) (\w+))", re.MULTILINE)
_CANNOT_JOIN = re.compile(
    r"^\s*(?:import|export)\b.*|\bimport\s*(?:\(|\.meta).*"  # any other import or export
    r"|^(?:var\b|(?:const|let) [\[{]|(?:async )?function\*).*"  # top-level names that _DECLARATION would miss
    r"|(?i:</script|<!--)",  # which would break a script that stands in a page
    re.MULTILINE,
)


class _Module(NamedTuple):
    code: str
    names: list[str]
    exports: set[str]
    imports: list[tuple[Path, str]]


def _read(path: Path) -> _Module:
    def as_constant(found: re.Match[str]) -> str:
        return f"const {found[1]} = {(path.parent / found[2]).read_text('utf-8').strip()};"

    source = _JSON_IMPORT.sub(as_constant, path.read_text("utf-8"))
    imports = [
        ((path.parent / target).resolve(), name)
        for names, target in _IMPORT.findall(source)
        for name in names.replace(",", " ").split()
    ]
    if any(name == "as" for _, name in imports):
        raise ValueError(f"{path.name} renames an import, which cannot be joined.")
    declared = _DECLARATION.findall(source)
    code = _DECLARATION.sub(r"\2", _IMPORT.sub("", source))
    if found := _CANNOT_JOIN.search(code):
        raise ValueError(f"{path.name} has a form that cannot be joined: {found[0].strip()}")
    return _Module(code, [name for *_, name in declared], {name for export, _, name in declared if export}, imports)


def _check_names(modules: dict[Path, _Module]) -> None:
    owners: dict[str, Path] = {}
    for path, module in modules.items():
        for name in module.names:
            if name in owners:
                raise ValueError(f"{owners[name].name} and {path.name} both declare {name}. Rename one.")
            owners[name] = path
        for target, name in module.imports:
            if name not in modules[target].exports:
                raise ValueError(f"{path.name} imports {name}, which {target.name} does not export.")


@cache
def joined(entry: Path) -> str:
    """`entry` and all that it imports, each after its own imports."""
    modules: dict[Path, _Module] = {}
    waiting = [entry.resolve()]
    while waiting:
        if (path := waiting.pop()) not in modules:
            modules[path] = _read(path)
            waiting += [target for target, _ in modules[path].imports]
    _check_names(modules)
    order = TopologicalSorter({path: [target for target, _ in module.imports] for path, module in modules.items()})
    code = "\n".join(modules[path].code for path in order.static_order())
    return f'(() => {{\n"use strict";\n{code}}})();\n'
