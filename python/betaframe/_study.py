"""Runs a study, and gives its results as flat rows."""

from __future__ import annotations

import json
import os
import warnings
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Union

from betaframe._engine import EngineError, ask

Value = Union[str, float]
Row = dict[str, Any]


@dataclass(frozen=True)
class Diagnostic:
    """An error, a warning or a note, at its place in the text."""

    severity: str
    file: str
    line: int
    column: int
    message: str

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}: {self.severity}: {self.message}"


class StudyError(ValueError):
    """The study has errors, each with its place."""

    def __init__(self, diagnostics: list[Diagnostic]) -> None:
        super().__init__(diagnostics)
        self.diagnostics = diagnostics

    def __str__(self) -> str:
        return "\n".join(map(str, self.diagnostics))


class StudyWarning(UserWarning):
    """The text has a warning, or some rows have one or lack an answer."""


@dataclass(frozen=True)
class Drawing:
    """A notebook shows it."""

    svg: str = field(repr=False)

    def _repr_svg_(self) -> str:
        return self.svg


@dataclass(frozen=True)
class Results:
    """Each table is a list of rows for pandas.DataFrame. Quantities are in N, m and rad."""

    results: list[Row] = field(repr=False)
    outputs: list[Row] = field(repr=False)
    sensitivities: list[Row] = field(repr=False)
    statistics: list[Row] = field(repr=False)
    updated: list[Row] = field(repr=False)
    diagnostics: list[Diagnostic]
    _arguments: list[str] = field(repr=False)
    _texts: dict[str, str] = field(repr=False)

    def draw(self, **options: Value | bool) -> Drawing:
        """The frame, coloured by β. It takes the options of `betaframe draw`, as in scenario="worst"."""
        flags = [
            "--" + name.replace("_", "-") + ("" if value is True else f"={value}")
            for name, value in options.items()
            if value is not False
        ]
        reply = ask(["draw", *self._arguments, *flags], self._texts)
        if not reply.out:
            raise EngineError(reply.err.partition("Usage:")[0].strip())
        return Drawing(reply.out)


def run(
    file: str | os.PathLike[str] | None = None,
    *,
    text: str | None = None,
    set: Mapping[str, Value | Iterable[Value]] | None = None,
    sweep: Mapping[str, str | Iterable[Value]] | None = None,
) -> Results:
    """Analyses a file, or a text whose imports are relative to the current folder.

    `set` gives lets other values, as in {"h": "50 cm"}. With `sweep`, a let takes each of several in turn.
    """
    if (file is None) == (text is None):
        raise TypeError("give either a file or a text")
    path = os.path.abspath("study.frame" if file is None else file)
    texts = {} if text is None else {path: text}
    settings = {**(set or {}), **{f"sweep {name}": each for name, each in (sweep or {}).items()}}
    arguments = [path, *(f"--set={name}={_written(value)}" for name, value in settings.items())]
    reply = ask(["run", *arguments, "--format=json"], texts)
    if not reply.out:
        raise EngineError(reply.err.strip())
    document = json.loads(reply.out)
    diagnostics = [
        Diagnostic(each["severity"], each["file"], each["line"], each["column"], each["message"])
        for each in document["diagnostics"]
    ]
    if any(each.severity == "error" for each in diagnostics):
        raise StudyError(diagnostics)
    tables = {
        name: [_flat(row) for row in document.get(name, [])]
        for name in ("results", "outputs", "sensitivities", "statistics", "updated")
    }
    _warn(diagnostics, [row for table in tables.values() for row in table])
    return Results(**tables, diagnostics=diagnostics, _arguments=arguments, _texts=texts)


def _written(value: Value | Iterable[Value]) -> str:
    if isinstance(value, str) or not isinstance(value, Iterable):
        return str(value)
    return "[" + ", ".join(map(str, value)) + "]"


def _flat(row: Row, prefix: str = "") -> Row:
    flat: Row = {}
    for name, value in row.items():
        if isinstance(value, dict):
            flat.update(_flat(value, f"{prefix}{name}."))
        else:
            flat[prefix + name] = " ".join(value) if name == "warnings" else value
    return flat


def _warn(diagnostics: list[Diagnostic], rows: list[Row]) -> None:
    """A script that reads only β must still learn that one is in doubt."""
    messages = [str(each) for each in diagnostics if each.severity == "warning"]
    doubted = sum(
        "warnings" in row or row.get("status", "ok") not in ("ok", "removed") for row in rows
    )
    if doubted:
        messages.append(
            f"{doubted} of {len(rows)} rows have a warning or no number; "
            "see their 'status', 'reason' and 'warnings'"
        )
    for message in messages:
        warnings.warn(message, StudyWarning, stacklevel=3)
