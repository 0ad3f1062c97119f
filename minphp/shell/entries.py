"""Whether what was typed is a whole entry. The parser decides."""

import re
from collections.abc import Iterator
from contextlib import suppress

from minphp.dialects.reader import Reader, Source
from minphp.shell.highlighting import Scan, is_file
from minphp.syntax import nodes
from minphp.syntax.errors import ParseError

COMMAND = re.compile(r"\s*:(?!:)(\S*)\s*(.*)", re.DOTALL | re.ASCII)
CONTINUES_A_STATEMENT = re.compile(r"(?:\s|\xc2\xa0)*(?:else|elseif|catch|finally)\b", re.IGNORECASE | re.ASCII)

_COMMAND_LINE = re.compile(r":[a-z]+(?:\s|\Z)")
_MARGIN = re.compile(r"\A(?:\s|\xc2\xa0|\xef\xbb\xbf)+", re.ASCII)


def trim(text: str) -> str:
    """Without the spaces around it, and the byte-order mark that a paste may bring."""
    return _MARGIN.sub("", text).rstrip(" \t\r\n")


def has_attributes(node: nodes.Node) -> bool:
    return any(isinstance(each, nodes.AttributeGroup) for each in node.walk())


def finish(text: str, reader: Reader) -> tuple[Source, nodes.File]:
    """The entry with its last `;`, which may have been left out. What is wrong is raised as a `ParseError`."""
    in_php = not is_file(text)
    try:
        return (source := Source(text, in_php)), reader.parse(source)
    except ParseError as error:
        if error.incomplete and not _awaits_a_body(Source(text, in_php), reader):
            for ending in (";", "\n;"):  # the first may fall into a comment
                with suppress(ParseError):
                    return (source := Source(text + ending, in_php)), reader.parse(source)
        raise


def _awaits_a_body(source: Source, reader: Reader) -> bool:
    """After `while ($a)` a `;` would parse, but it is not what was left out."""
    try:
        last = reader.parse(source._replace(text=source.text + "\n{}")).body[-1]
    except ParseError:
        return False
    return not isinstance(last, nodes.Namespace | nodes.Declare)


def is_complete(text: str, reader: Reader) -> bool:
    """Whether to stop reading. An entry that no further line could mend is complete."""
    text = trim(text)
    if command := COMMAND.match(text):
        return command[1] not in ("ast", "time") or is_complete(command[2], reader)
    if not text:
        return True
    try:
        _, tree = finish(text, reader)
    except ParseError as error:
        return not error.incomplete
    match tree.body:
        case [] if is_file(text):
            return False
        case [*_, nodes.Try(catches=[], finally_=None)]:
            return False
    return Scan.through(text).last.type != "DOC_COMMENT"


def split(text: str, reader: Reader) -> Iterator[str]:
    """A paste may have commands among its code, each on a line of its own."""
    entry = ""
    for line in re.findall(r".+\n?|\n", text):
        if (COMMAND.match(entry) or _COMMAND_LINE.match(line)) and is_complete(entry, reader):
            yield trim(entry)
            entry = ""
        entry += line
    yield trim(entry)


def may_go_on(text: str, reader: Reader) -> bool:
    """Whether a complete entry ends in a statement that an `else` or a `catch` on the next line would belong to."""
    try:
        body = finish(trim(text), reader)[1].body
    except ParseError:
        return False
    return bool(body) and any(
        isinstance(node, nodes.If | nodes.Try) and node.end == body[-1].end for node in body[-1].walk()
    )
