"""How a page's JavaScript modules become one script."""

from pathlib import Path

import pytest

from optimise.views.pages.scripts import joined


def join(main, **others):
    for name, code in {"main": main, **others}.items():
        Path(f"{name}.js").write_text(f"{code}\n", "utf-8")
    return joined(Path("main.js").resolve())


def test_each_module_comes_once_and_after_its_imports():
    Path("table.json").write_text('{"one": 1}\n', "utf-8")
    script = join(
        'import { two } from "./second.js";\nimport {\n  one,\n} from "./first.js";\nalert(one + two());',
        second='import { one } from "./first.js";\nexport function two() {}',
        first='import table from "./table.json" with { type: "json" };\nexport const one = table.one;',
    )
    assert list(filter(None, script.splitlines())) == [
        "(() => {",
        '"use strict";',
        'const table = {"one": 1};',
        "const one = table.one;",
        "function two() {}",
        "alert(one + two());",
        "})();",
    ]


@pytest.mark.parametrize(
    ("other", "message"),
    [
        ("export const one = 1;\nfunction own() {}", "main.js and other.js both declare own"),
        ("const one = 1;", "imports one, which other.js does not export"),
        ('import { own } from "./main.js";\nexport const one = 1;', "cycle"),
        ('import { own as mine } from "./main.js";', "renames an import"),
        ('import * as all from "./main.js";', "cannot be joined: import \\*"),
        ('import "./main.js";', "cannot be joined: import"),
        ('import { far } from "https://example.invalid/far.js";', "cannot be joined: import"),
        ('export const one = import("./main.js");', "cannot be joined: import"),
        ("export default 1;", "cannot be joined: export default"),
        ("const one = 1;\nexport { one };", "cannot be joined: export"),
        ("const { own } = globalThis;", "cannot be joined: const"),
        ('export const one = "</SCRIPT>";', "cannot be joined: </SCRIPT"),
    ],
)
def test_what_would_run_differently_once_joined_is_refused(other, message):
    with pytest.raises(ValueError, match=message):
        join('import { one } from "./other.js";\nexport function own() {}', other=other)
