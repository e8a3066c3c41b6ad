"""Reads parts of a request with the study's own reader, and ties each fault to the field that caused it."""

import contextlib
import re
from collections.abc import Iterator
from typing import Any

from optimise.errors import MOST_FAULTS_SHOWN, InputError
from optimise.study.document import Entry, Faults, from_python

_LINE_NUMBER = re.compile(r" \((?:first on )?line [0-9]+\)")
_DEEPEST_FIELD = 3


class FieldError(InputError):
    """`fields` names the place of each fault, as in `given.live_load`."""

    def __init__(self, *found: tuple[str, str]) -> None:
        self.fields = [field for field, _ in found]
        super().__init__(*(message for _, message in found))


@contextlib.contextmanager
def at_field(field: str) -> Iterator[None]:
    try:
        yield
    except FieldError:
        raise
    except InputError as error:
        raise FieldError(*((field, message) for message in error.faults)) from None


@contextlib.contextmanager
def reading(value: Any, *root: str) -> Iterator[tuple[Entry, Faults]]:
    """The reader reports lines, so each field is given a number in place of one."""
    faults, fields = Faults("the request"), [".".join(root)]

    def number(entry: Entry, path: tuple[str, ...]) -> None:
        entry.line = len(fields)
        fields.append(".".join(path[:_DEEPEST_FIELD]))
        for item in entry.items or ():
            number(item, path)
        for key, held in entry.pairs or ():
            key.line = len(fields)
            number(held, (*path, key.text or ""))

    try:
        entry = from_python(value, faults)
        number(entry, root)
        yield entry, faults
        faults.raise_any()
    except InputError as error:
        found = sorted(dict.fromkeys(faults.found)) or [(0, message) for message in error.faults]
        located = ((fields[line], _LINE_NUMBER.sub("", message)) for line, message in found[:MOST_FAULTS_SHOWN])
        raise FieldError(*located) from None


def patched(document: Any, changes: Any) -> Any:
    """A JSON merge patch (RFC 7396): dicts merge, null removes, and anything else replaces."""
    if not isinstance(changes, dict):
        return changes
    merged = dict(document) if isinstance(document, dict) else {}
    for key, value in changes.items():
        if value is None:
            merged.pop(key, None)
        else:
            merged[key] = patched(merged.get(key), value)
    return merged
