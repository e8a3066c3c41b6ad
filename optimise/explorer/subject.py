"""The study that the explorer starts from. It is read once, and no file is opened after that."""

import re
from pathlib import Path
from typing import Any, NamedTuple

from optimise.study.document import Entry, Faults, from_yaml
from optimise.study.model import Study
from optimise.study.reader import read_study
from optimise.study.writer import write_study
from optimise.units.display import Units


class Subject(NamedTuple):
    study: Study
    document: dict[str, Any]  # the study as text, lists and dicts, with its catalogues written out
    units: Units
    notice: str = ""


def open_subject(location: str, units: Units) -> Subject:
    notice = ""
    if re.match(r"[a-z][a-z0-9+]+://", location, re.IGNORECASE) or Path(location).expanduser().is_dir():
        from optimise.store.folder import Folder
        from optimise.store.stored_run import StoredRun

        result = StoredRun(Folder(location))
        study = result.study
        if result.is_of_other_solver:
            notice = "The solver has changed since this run. What is shown here is solved afresh, and may differ."
    else:
        study = read_study(location)
    return Subject(study, document_of(study), units, notice)


def document_of(study: Study) -> dict[str, Any]:
    return _plain(from_yaml(write_study(study), Faults(study.name)))


def _plain(entry: Entry) -> Any:
    if entry.pairs is not None:
        return {key.text: _plain(value) for key, value in entry.pairs}
    return entry.text if entry.items is None else list(map(_plain, entry.items))
