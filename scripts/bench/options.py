"""The command line."""

from argparse import ArgumentDefaultsHelpFormatter, ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from pathlib import Path

from . import ROOT
from .queries import KINDS

_ENGINES = ("nomen", "cluster", "sharded", "ceiling", "solr", "zebra")
_USUAL_ENGINES = "nomen,ceiling,solr,zebra"


def parse() -> Namespace:
    parser = ArgumentParser(
        prog="scripts/benchmark",
        description="Measures Nomen beside Solr and Zebra, and prints a Markdown table.",
        epilog="NOMEN chooses Nomen's launcher. Give Java options with an equals sign: --serve-opts=-Xmx2g.",
        formatter_class=ArgumentDefaultsHelpFormatter,
    )
    add, source = parser.add_argument, parser.add_mutually_exclusive_group()
    add("--records", type=_at_least(1), default=1_000_000, metavar="N", help="how many records to generate")
    add("--seed", type=int, default=1, metavar="N", help="for the records and the queries")
    source.add_argument("--file", type=Path, help="use this ISO 2709 file in UTF-8, and generate none")
    source.add_argument("--write", type=Path, metavar="FILE", help="only generate the records, into this file")
    add("--engines", type=_some_of(_ENGINES), default=_USUAL_ENGINES, metavar="LIST", help="which to measure")
    add("--queries", type=_some_of(KINDS), default=",".join(KINDS), metavar="LIST", help="which sets to send")
    add("--warmup", type=_at_least(0), default=30, metavar="SECONDS", help="before each measurement")
    add("--seconds", type=_at_least(1), default=20, help="of each measurement")
    add("--load-opts", default="-Xmx1g", metavar="JAVA", help="for Nomen's load")
    add("--serve-opts", default="-Xmx512m", metavar="JAVA", help="for Nomen's server and the ceiling")
    add("--solr-opts", default="-Xms1g -Xmx1g -XX:+UseG1GC", metavar="JAVA", help="for Solr")
    add("--cluster-opts", default="-Xms2g -Xmx2g -XX:+UseG1GC", metavar="JAVA", help="for both SolrCloud nodes")
    add("--work", type=Path, default=ROOT / "target" / "benchmark", metavar="DIR", help="for records, indexes and logs")
    return parser.parse_args()


def _at_least(least: int) -> Callable[[str], int]:
    def integer(text: str) -> int:
        if int(text) < least:
            raise ArgumentTypeError(f"must be at least {least}")
        return int(text)

    return integer


def _some_of(choices: tuple[str, ...]) -> Callable[[str], list[str]]:
    def some(text: str) -> list[str]:
        if not set(text.split(",")) <= set(choices):
            raise ArgumentTypeError(f"choose among {','.join(choices)}")
        return [choice for choice in choices if choice in text.split(",")]

    return some
