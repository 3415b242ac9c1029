"""Runs mutmut over the checker, in a copy: python -m tools.mutate FOLDER [JOBS]

mutmut passes over decorated functions, and every rule is one. So in the copy each decorator
becomes a call after the function. Afterwards `mutmut results` in FOLDER lists the survivors.
"""

import ast
import shutil
import subprocess
import sys
from collections import Counter
from pathlib import Path

ROOT = Path(__file__).parent.parent
SETTINGS = """
[tool.mutmut]
source_paths = ["checker"]
also_copy = ["certgen", "templates", "coq"]
pytest_add_cli_args = ["-p", "no:unraisableexception", "-m", "not (meta or slow or thorough)"]
pytest_add_cli_args_test_selection = [
    "tests/test_checker/test_frozen.py",
    "tests/test_checker/test_facts.py",
    "tests/test_checker/test_hypotheses.py",
    "tests/test_checker/test_files.py",
    "tests/test_checker/test_arithmetic.py",
    "tests/test_checker/test_edges.py",
    "tests/test_checker/test_criteria_exhaustively.py",
]
timeout_multiplier = 3.0
"""


def undecorated(source: str) -> str:
    module, body = ast.parse(source), list[ast.stmt]()
    for statement in module.body:
        body.append(statement)
        if isinstance(statement, ast.FunctionDef):
            calls = [f"{ast.unparse(each)}({statement.name})" for each in statement.decorator_list]
            body += ast.parse("\n".join(calls)).body
            statement.decorator_list = []
    return ast.unparse(ast.Module(body, []))


def main() -> None:
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    folder, jobs = Path(sys.argv[1]), (sys.argv[2:] or ["2"])[0]
    for name in ("checker", "certgen", "templates", "coq", "tests"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    (folder / "pyproject.toml").write_text((ROOT / "pyproject.toml").read_text() + SETTINGS)
    for path in (folder / "checker" / "_rules").rglob("*.py"):
        path.write_text(undecorated(path.read_text()))
    mutmut = [sys.executable, "-m", "mutmut"]
    subprocess.run([*mutmut, "run", "--max-children", jobs], cwd=folder, check=True)
    listed = subprocess.check_output([*mutmut, "results", "--all", "true"], cwd=folder, text=True)
    print(dict(Counter(line.rpartition(": ")[2] for line in listed.splitlines() if line.strip())))


if __name__ == "__main__":
    main()
