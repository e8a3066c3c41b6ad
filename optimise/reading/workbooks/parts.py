"""Reads the XML parts of a zipped workbook as a stream, so that none is ever held whole."""

import posixpath
from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple
from xml.parsers import expat
from zipfile import ZipFile

Attributes = dict[str, str]
_BYTES_AT_ONCE = 2**20


class Names(dict[str, str]):
    """Each tag without its prefix, which writers choose freely."""

    def __missing__(self, tag: str) -> str:
        return self.setdefault(tag, tag.rpartition(":")[2])


def chunks(archive: ZipFile, name: str) -> Iterator[bytes]:
    with archive.open(name) as file:
        yield from iter(lambda: file.read(_BYTES_AT_ONCE), b"")


def parse(
    data: Iterable[bytes],
    start: Callable[[str, Attributes], Any],
    end: Callable[[str], Any] | None = None,
    text: Callable[[str], Any] | None = None,
) -> None:
    def refuse(*_: Any) -> None:
        raise ValueError("it declares XML entities")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
    parser.EntityDeclHandler = refuse
    for chunk in data:
        parser.Parse(chunk, False)
    parser.Parse(b"", True)


def elements(archive: ZipFile, name: str) -> list[tuple[str, Attributes]]:
    """Every tag of a small part, in order, with no prefixes."""
    found, names = list[tuple[str, Attributes]](), Names()
    parse(chunks(archive, name), lambda tag, held: found.append((names[tag], {names[k]: v for k, v in held.items()})))
    return found


class Relation(NamedTuple):
    kind: str  # such as worksheet, styles or sharedStrings
    part: str


def relations(archive: ZipFile, name: str) -> dict[str, Relation]:
    """The parts that one part refers to, by their ids."""
    folder, file = posixpath.split(name)
    spelt = {part.casefold().replace("\\", "/"): part for part in archive.namelist()}
    found = {}
    for tag, held in elements(archive, spelt[posixpath.join(folder, "_rels", f"{file}.rels").casefold()]):
        if tag == "Relationship":
            target = posixpath.normpath(posixpath.join(folder, held["Target"])).lstrip("/")
            found[held["Id"]] = Relation(held["Type"].rpartition("/")[2], spelt.get(target.casefold(), target))
    return found


def part_of_kind(related: dict[str, Relation], kind: str) -> str | None:
    return next((relation.part for relation in related.values() if relation.kind == kind), None)
