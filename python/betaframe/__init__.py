"""Structural reliability of frames. The first call starts an engine, which later ones share."""

from betaframe._engine import EngineError, close
from betaframe._study import Diagnostic, Drawing, Results, StudyError, StudyWarning, run

__all__ = [
    "Diagnostic",
    "Drawing",
    "EngineError",
    "Results",
    "StudyError",
    "StudyWarning",
    "close",
    "run",
]
