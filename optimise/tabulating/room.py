"""Says how large a run's samples will be before any work is done, and refuses what the disk cannot hold."""

import logging
import shutil
import tempfile
from pathlib import Path

import pyarrow as pa

from optimise.errors import OptimiseError
from optimise.evaluation.solving import designs_table
from optimise.search.sampling import sobol_blocks
from optimise.store.folder import Folder
from optimise.store.parquet import write_tables_to
from optimise.study.model import Study

log = logging.getLogger(__name__)

_ROWS_WORTH_SAYING, _ROWS_TRIED = 500_000, 2**14
_MARGIN = 1.1


def check_room(study: Study, folder: Folder) -> None:
    rows = study.case_count * (study.search.samples or 0) if study.search.method == "sample" else 0
    if rows < _ROWS_WORTH_SAYING:
        return
    needed = rows * _bytes_a_row(study)
    said = f"The {rows:,} samples of {study.name} will take about {_size(needed)}"
    # For an object store, each file is written in the temporary folder first.
    place = folder.local or Path(tempfile.gettempdir())
    free = shutil.disk_usage(next(path for path in (place, *place.parents) if path.exists())).free
    if _MARGIN * needed > free:
        where, other = (folder, "choose another --out") if folder.local else (place, "set TMPDIR to a larger disk")
        raise OptimiseError(f"{said}, but the disk of {where} has {_size(free)} free. Ask for fewer, or {other}.")
    log.warning(f"{said}.")


def _bytes_a_row(study: Study) -> float:
    indices = next(sobol_blocks(study, 0, min(_ROWS_TRIED, study.search.samples or 0)))
    written = pa.MockOutputStream()
    write_tables_to(written, [designs_table(study, 0, indices)])
    return written.size() / len(indices)


def _size(count: float) -> str:
    return f"{count / 1e9:,.1f} GB" if count >= 1e9 else f"{count / 1e6:,.0f} MB"
