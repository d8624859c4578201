import os
import tempfile

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=100)
settings.load_profile("seeded")


# Started early, so that neither process is left working alone at the end.
SLOW_FIRST = ("test_site", "test_search", "test_installation", "test_clause_", "test_properties")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """A file's tests share their fixtures, and so a process; so do all that need the built site."""
    items.sort(key=lambda item: not item.path.stem.startswith(SLOW_FIRST))
    for item in items:
        name = item.path.stem
        item.add_marker(pytest.mark.xdist_group("site" if name.startswith(("test_site", "test_search")) else name))


@pytest.fixture(scope="session", autouse=True)
def private_cache():
    with tempfile.TemporaryDirectory() as folder:
        os.environ["SVOD_CACHE"] = folder
        os.environ.pop("SVOD_LANG", None)
        # Tests start many processes, and each would otherwise compile the package anew.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        yield


@pytest.fixture(scope="session")
def base(private_cache):
    from svod.base.loading import load_base

    return load_base()
