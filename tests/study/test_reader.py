import codecs
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from optimise import InputError
from optimise.study.reader import read_study
from optimise.study.writer import write_study
from tests.support import ROOT, cli, study_of

CLEAN = """\
# Étude: loads in kN/m²
system: embedded_joist
given:
  dead_load: 1 kN/m²
  live_load: 50 psf
  fy: 345 MPa
  fc: 30 MPa
  embedment: 38 mm
  slab_thickness: 64 mm
  spacing: 24 in
  connector: holes
  hole_diameter: 25 mm
cases:
  span: [4 m, 5 m]
vary:
  section: [800S162-54, 1000S200-68]
  hole_spacing: {from: 75 mm, to: 300 mm, step: 25 mm}
minimise: [steel, total_depth]
require:
  total_depth: {max: 350 mm}
search: {method: optuna, seed: 3}
"""


def read(content):
    Path("joist.yaml").write_bytes(content.encode() if isinstance(content, str) else content)
    return read_study("joist.yaml")


def faults(content):
    with pytest.raises(InputError) as caught:
        read(content)
    return caught.value.faults


def test_the_reference_study_has_its_stated_size():
    assert (
        read_study(ROOT / "studies" / "reference.yaml").space_size
        == 116 * 12 * 6 * 6 * 4 * 9 * 9 * 5 * 11
        == 892_995_840
    )


@pytest.mark.parametrize(
    "saved",
    [
        codecs.BOM_UTF8 + CLEAN.encode(),
        CLEAN.encode("utf-16"),
        CLEAN.encode("utf-16-be"),
        CLEAN.encode("cp1252"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.upper(),
        CLEAN.title(),
        "---\n" + CLEAN.replace("  ", "\xa0\xa0") + "...\n",
    ],
)
def test_a_study_reads_the_same_however_it_was_saved(saved):
    study, clean = read(saved), read(CLEAN)
    assert write_study(study).casefold() == write_study(clean).casefold()
    np.testing.assert_equal([axis.values for axis in study.axes], [axis.values for axis in clean.axes])


@pytest.mark.parametrize(
    ("old", "new", "line", "message"),
    [
        ("24 in", "24", 10, "with no unit"),
        ("24 in", "24 MPa", 10, "not a length"),
        ("24 in", "-24 in", 10, "negative"),
        ("24 in", ".nan", 10, "not a number"),
        ("24 in", "", 10, "empty"),
        ("24 in", "[24 in, 16 in]", 10, "go under vary or cases"),
        ("  spacing:", "  spacnig:", 10, "Did you mean spacing?"),
        ("  spacing: 24 in\n", "", 3, "spacing is missing"),
        ("  hole_diameter: 25 mm\n", "", 3, "this connector needs it"),
        ("  fc: 30 MPa\n", "  fc: 30 MPa\n  FC: 35 MPa\n", 8, "given twice (first on line 7)"),
        ("  fc: 30 MPa\n", "  fc: 30 MPa\n  span: 3 m\n", 15, "span is set twice"),
        ("  fc: 30 MPa\n", "  fc: 30 MPa\n  depth: 200 mm\n", 17, "depth is set twice"),
        ("  fc: 30 MPa\n", "  fc: 30 MPa\n  rib_width: 50 mm\n", 8, "rib_width is an input of ribbed_deck_beam"),
        ("  fc: 30 MPa\n", "  fc: 30 MPa\n  shape: W8X10\n", 8, "shape is an input of ribbed_deck_beam"),
        ("  fc: 30 MPa\n", "  fc: 30 MPa\n  steel: 5\n", 8, "is an output"),
        ("  fc: 30 MPa\n", "\tfc: 30 MPa\n", 7, "spaces, not tabs"),
        ("embedded_joist", "embeded_joist", 2, "Did you mean embedded_joist?"),
        ("minimise", "minimse", 18, "Did you mean minimise?"),
        ("vary", "very", 15, "Did you mean vary?"),
        ("from: 75 mm, to: 300 mm", "from: 300 mm, to: 75 mm", 17, "backwards"),
        ("step: 25 mm", "step: 0 mm", 17, "above zero"),
        (", step: 25 mm", "", 17, 'no "step"'),
        ("[4 m, 5 m]", "[]", 14, "empty"),
        ("[4 m, 5 m]", "[4,5 m]", 14, 'YAML splits 4,5 m at the comma. Put it in quotes, "4,5 m"'),
        ("800S162-54", "800S162-55", 16, "Did you mean 800S162-54?"),
        ("[800S162-54, 1000S200-68]", "absent.csv", 16, "no such table"),
        ("[steel, total_depth]", "[steal]", 18, "Did you mean steel?"),
        ("[steel, total_depth]", "[steel, carbon, depth, concrete]", 18, "may have 3 objectives"),
        ("[steel, total_depth]", "[radius]", 18, "Use radius_used"),
        ("[steel, total_depth]", "[tab_angle]", 18, "blank in some"),
        ("{max: 350 mm}", "350 mm", 20, "needs a limit"),
        ("{max: 350 mm}", "{min: 400 mm, max: 350 mm}", 20, "above its max"),
        ("optuna", "swep", 21, "Did you mean sweep?"),
        ("optuna", "sample", 21, "needs a number of designs"),
        ("seed: 3", "seed: -1", 21, "whole number"),
        ("seed: 3", "seed: !!python/object/apply:os.getcwd []", 21, "no meaning in a study"),
        ("search:", "scatter: {thicknes: 2 %}\nsearch:", 21, "Did you mean thickness?"),
    ],
)
def test_a_fault_is_reported_once_with_its_line(old, new, line, message):
    (fault,) = faults(CLEAN.replace(old, new))
    assert fault.startswith(f"joist.yaml:{line}: ")
    assert message in fault


def test_all_faults_come_at_once_and_the_command_exits_2():
    Path("joist.yaml").write_text(CLEAN.replace("345 MPa", "345").replace("24 in", "2 in").replace("seed", "sead"))
    done = cli("run", "joist.yaml")
    assert done.returncode == 2
    assert [line.split()[0] for line in done.stderr.splitlines()] == [
        "joist.yaml:6:",
        "joist.yaml:10:",
        "joist.yaml:21:",
    ]
    assert not Path("results").exists()


@pytest.mark.parametrize("arguments", [["--help"], ["run", "absent.yaml"], ["run", "bad.yaml"]])
def test_help_and_refusals_import_nothing_heavy(arguments):
    Path("bad.yaml").write_text(CLEAN.replace("345 MPa", "345"))
    imported = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "optimise", *arguments], capture_output=True, text=True
    ).stderr
    modules = {line.rpartition("|")[2].strip() for line in imported.splitlines()}
    assert "typer" in modules
    assert not modules & {"pandas", "ray", "optuna", "pyarrow", "scipy", "llvmlite"}


@pytest.mark.parametrize(
    ("written", "count", "last"),
    [
        ("{from: 3 in, to: 12 in, step: 0.1 in}", 91, 304.8),
        ("{from: 3 in, to: 13 in, step: 1/3 in}", 31, 330.2),
        ("{from: 100 mm, to: 200 mm, step: 30 mm}", 4, 190),
        ("{from: 4 in, to: 101.6 mm, step: 1 mm}", 1, 101.6),
        ("[4 in, 101.6 mm, 0.2 m]", 2, 200),
    ],
)
def test_a_range_holds_both_ends_when_the_step_divides_it(written, count, last):
    values = read(CLEAN.replace("{from: 75 mm, to: 300 mm, step: 25 mm}", written)).vary[1].values["hole_spacing"]
    assert (len(values), round(values[-1], 6)) == (count, last)


def test_minimise_comes_before_maximise_and_each_system_has_defaults():
    study = read(CLEAN.replace("minimise: [steel, total_depth]", "maximise: frequency\nminimise: carbon"))
    assert study.objectives == (("carbon", 1), ("frequency", -1))
    assert read_study(study_of("soffit_column")).objectives == (("member_steel", 1),)


def test_an_unknown_shape_suggests_the_nearest():
    with pytest.raises(InputError, match="Did you mean W14X22"):
        read_study(study_of("ribbed_deck_beam", given={"shape": "W14X21"}))
    assert read_study(study_of("ribbed_deck_beam", given={"shape": "w6 x 8.5"})).labels(0)["shape"] == "W6X8.5"


def test_a_catalogue_file_is_found_beside_the_study_and_written_into_it():
    Path("studies").mkdir()
    Path("studies/tooling.csv").write_text(
        'Name;Depth (in);flange_mm;lip_mm;thickness_mil;Price\n"=É ""8""";8;41,3;12,7;54;3\nC2;10;51;16;68;4\n',
        "cp1252",
    )
    Path("studies/a.yaml").write_text(CLEAN.replace("[800S162-54, 1000S200-68]", "tooling.csv"))
    study = read_study("studies/a.yaml")
    again = read(write_study(study))
    for axis in (study.vary[0], again.vary[0]):
        assert axis.labels == ('=É "8"', "C2")
        np.testing.assert_array_equal(
            [axis.values[name] for name in ("depth", "flange", "thickness")],
            [[203.2, 254], [41.3, 51], [1.43764, 1.81102]],
        )


def test_a_catalogue_row_that_contradicts_its_name_or_lacks_a_size_is_refused():
    rows = "[{name: 800S162-54, depth: 250 mm}]"
    assert "has a depth of 203.2 mm" in faults(CLEAN.replace("[800S162-54, 1000S200-68]", rows))[0]
    rows = "[800S162-54, {name: ours, depth: 250 mm, flange: 50 mm, lip: 15 mm}]"
    assert "the row ours of section has no thickness" in faults(CLEAN.replace("[800S162-54, 1000S200-68]", rows))[0]


@pytest.mark.parametrize("path", sorted((ROOT / "studies").glob("*.yaml")), ids=lambda path: path.stem)
def test_a_resolved_study_reads_back_as_itself(path):
    written = write_study(read_study(path))
    assert write_study(read(written)) == written


ALIASES = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}]\n" for n in range(1, 30)
)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CLEAN + "#" * 10**6, "at most 1 MB"),
        (ALIASES, "counting what aliases repeat"),
        ("a: &a [*a]", "no finished anchor"),
        ("a: " + "[" * 400_000, "nested more than 10 deep"),
        (CLEAN.replace("step: 25 mm", "step: 1e-300 mm"), "an axis may hold 1,000,000"),
        (CLEAN.replace("step: 25 mm", "step: 0.0002 mm"), "an axis may hold 1,000,000"),
        (CLEAN.replace("[4 m, 5 m]", "{from: 4 m, to: 14 m, step: 1 mm}"), "10,001 cases"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\x81\x8d" * 9, "not a text file"),
        ("", "names no system"),
        ("- a list", "name: value"),
    ],
    ids=lambda value: value if len(value) < 40 and isinstance(value, str) else "",
)
def test_runaway_and_broken_files_are_refused(content, message):
    found = "\n".join(faults(content))
    assert message in found
    assert len(found) < 600
