"""The manual's commands and examples, run as a reader would."""

import re
import shlex
import shutil
from functools import cache
from pathlib import Path

import click
import pytest
import yaml

import svod
from helpers import ROOT, run, save
from svod.base.loading import load_base
from svod.base.program import Program
from svod.cli.main import cli
from svod.design.schema import schema_of
from svod.evaluate.examples import ExampleRun, trials_of

DOCS = ROOT / "site" / "docs"
PAGES = sorted(DOCS.glob("*/*.md"))


def name_of(page):
    return page.relative_to(ROOT).as_posix()


def test_both_languages_have_the_same_pages():
    assert {page.name for page in DOCS.glob("en/*.md")} == {page.name for page in DOCS.glob("ru/*.md")}


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_examples_run(page, tmp_path, monkeypatch):
    """A block with a title is saved as that file. A command exits 0, unless its comment ends in another code."""
    monkeypatch.chdir(tmp_path)
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    blocks = re.findall(r'(?ms)^```(\w+)(?: title="(.+?)")?\n(.*?)^```', page.read_text(encoding="utf-8"))
    for kind, title, code in blocks:
        if title:
            save(tmp_path / title, code)
        if kind == "python":
            exec(code, {})
        elif kind == "sh":
            for line in code.splitlines():
                program, *arguments = shlex.split(line, comments=True)
                expected = int(match[1]) if (match := re.search(r"#.* (\d)$", line)) else 0
                assert (program, run(*arguments).exit_code) == ("svod", expected), line
        elif kind == "yaml":
            data = yaml.safe_load(code)
            if "forces" in data:
                # It names the reader's own exports, so they are all that may be wrong with it.
                with pytest.raises(svod.InputError) as caught:
                    svod.check(save(tmp_path / "example.yaml", code))
                assert all("no such file" in line for line in str(caught.value).splitlines())
            elif "members" in data:
                assert svod.check(save(tmp_path / "example.yaml", code)).results
            elif "clause" in data:
                assert_verifies(code)


@cache
def assert_verifies(clause):
    """Once for both languages, since it compiles."""
    base = load_base([save(Path.cwd() / "firm" / "clause.yaml", clause).parent])
    document = base.documents["firm"]
    examples = ExampleRun(Program(base, [document]), schema_of(base), trials_of(document.clauses))
    assert examples.expectations
    assert not list(examples.failures())


@pytest.mark.parametrize("page", [ROOT / "README.md", *PAGES], ids=name_of)
def test_the_commands_and_options_that_are_mentioned_exist(page):
    for name, rest in re.findall(r"(?m)(?:`|^)svod ([a-z]+)\b([^`#\n]*)(?=`|#)", page.read_text(encoding="utf-8")):
        command = cli.commands[name]
        options = {flag for one in command.get_params(click.Context(command)) for flag in one.opts}
        assert set(re.findall(r"(?<![\w-])--?[a-z][a-z-]*", rest)) <= options, name


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_the_first_check_is_mended_as_it_says(lang, tmp_path):
    beam = re.search(r'(?s)title="beam.yaml"\n(.*?)```', (DOCS / lang / "first-check.md").read_text(encoding="utf-8"))[
        1
    ]
    failed = {one.clause for one in svod.check(save(tmp_path / "a.yaml", beam)).results if one.status == "fail"}
    assert failed == {"10.3.2"}
    assert svod.check(save(tmp_path / "b.yaml", beam.replace("cover: 18", "cover: 35"))).verdict == "compliant"
