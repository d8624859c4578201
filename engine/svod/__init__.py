"""Checks reinforced-concrete designs against the Russian codes."""

from svod.api import Report, Result, check
from svod.files.problems import InputError

__all__ = ["InputError", "Report", "Result", "check"]
