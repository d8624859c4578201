"""`site/reference.yaml`: the titles, synonyms and ready tables that no clause file holds."""

from functools import cache
from typing import Any

import yaml

from svod.language.text import Text
from svod.resources import shipped


@cache
def _settings() -> Any:
    """Every scalar is text, so that section 10.10 is not the number 10.1."""
    return yaml.load((shipped("site") / "reference.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)


def setting(key: str) -> Any:
    return _settings()[key]


def topic_title(topic: str) -> Text:
    titles = setting("topics")
    return Text(**titles[topic]) if topic in titles else Text.same(topic.replace("_", " ").capitalize())
