"""The release. Every report names it, and asking the installed metadata would slow each run."""

VERSION = "0.1.0"
