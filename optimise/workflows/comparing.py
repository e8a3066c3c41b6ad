"""Opens several runs and compares them."""

import os
import warnings
from collections.abc import Iterable

import pandas as pd

from optimise.analysis.comparison import compare_runs
from optimise.errors import InputError
from optimise.store.compared import Compared
from optimise.store.folder import Location
from optimise.store.stored_run import StoredRun
from optimise.workflows.opening import open_results


def compare(results: Iterable[Location | StoredRun]) -> pd.DataFrame:
    """The fronts of several runs, of any systems, in one table.

    `study` names each design's run. Cases with the same span and loads share a `comparison` number, and `dominated`
    says whether another design of that comparison beats this one. What makes the runs unlike is raised as warnings,
    and kept in `attrs["warnings"]`.
    """
    compared = open_and_compare(results)
    for warning in compared.warnings:
        warnings.warn(warning, stacklevel=2)
    compared.table.attrs = {"warnings": compared.warnings}
    return compared.table


def open_and_compare(results: Iterable[Location | StoredRun]) -> Compared:
    if isinstance(results, str | os.PathLike) or not isinstance(results, Iterable):
        raise InputError('compare takes a list of results, such as ["results/joist", "results/beam"].')
    opened = [open_results(each, must_be_finished=True, warns=False) for each in results]
    compared = compare_runs([each.result for each in opened])
    notices = [f"{run.name}: {each.notice}" for run, each in zip(compared.runs, opened, strict=True) if each.notice]
    return compared._replace(warnings=[*compared.warnings, *notices])
