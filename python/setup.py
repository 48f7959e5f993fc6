"""Puts the engine's jar into the package, so that it needs only Java once it is installed."""

import os
import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py


def engine_jar() -> Path:
    """The one that BETAFRAME_JAR names, or the archive's, or the checkout's once it is built."""
    root = Path(__file__).resolve().parent.parent
    jar = Path(os.environ.get("BETAFRAME_JAR", root / "betaframe.jar"))
    if jar.is_file() or "BETAFRAME_JAR" in os.environ:
        return jar
    subprocess.run([root / "betaframe", "--version"], check=True)
    return root / ".cache" / "cli" / "betaframe.jar"


class BuildWithEngine(build_py):
    def run(self) -> None:
        super().run()
        shutil.copyfile(engine_jar(), Path(self.build_lib) / "betaframe" / "betaframe.jar")


setup(cmdclass={"build_py": BuildWithEngine})
