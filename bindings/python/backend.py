"""Maturin's build backend, after the page has been built for `show`."""

import shutil
import subprocess
import sys
from pathlib import Path

import maturin
from maturin import (
    build_editable,
    build_sdist,
    get_requires_for_build_editable,
    get_requires_for_build_sdist,
    get_requires_for_build_wheel,
    prepare_metadata_for_build_wheel,
)

__all__ = [
    "build_editable",
    "build_sdist",
    "build_wheel",
    "get_requires_for_build_editable",
    "get_requires_for_build_sdist",
    "get_requires_for_build_wheel",
    "prepare_metadata_for_build_wheel",
]


def build_wheel(
    wheel_directory: str, config_settings: dict[str, str] | None = None, metadata_directory: str | None = None
) -> str:
    checkout = Path(__file__).resolve().parents[2]
    if shutil.which("npm") and shutil.which("cargo") and (checkout / "www").is_dir():
        subprocess.run(["cargo", "xtask", "player"], cwd=checkout, check=True)
    else:
        print("Without Node.js the page cannot be built, so kappaflow.show may not work.", file=sys.stderr)
    return str(maturin.build_wheel(wheel_directory, config_settings, metadata_directory))
