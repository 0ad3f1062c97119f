"""The commands that look at the program. The work is in modules that are imported when one is first used."""

from __future__ import annotations

from typing import TYPE_CHECKING

from minphp.shell.commands import command
from minphp.shell.commands.teaching import tool_screen
from minphp.shell.entries import finish
from minphp.shell.highlighting import is_file
from minphp.syntax.errors import ParseError

if TYPE_CHECKING:
    from minphp.shell.inspector import Inspector
    from minphp.shell.prompt import Prompt


def _inspector(prompt: Prompt) -> Inspector:
    from minphp.shell.inspector import Inspector

    return Inspector(prompt.session)


@command("ls", "[class or $object]")
def list_names(prompt: Prompt, name: str) -> None:
    """List what is defined, or the members of a class.

    Members are shown with their attributes, and an object's with their values.
    """
    if name:
        _inspector(prompt).list_members(name)
    else:
        _inspector(prompt).list_definitions()


@command("doc", "name")
def document(prompt: Prompt, name: str) -> None:
    """Show a signature, doc comment and attributes.

    The name may be a built-in's. It is written as in
      strlen   Route   Route::match   Route::$path   Route::GET   $route->match
    A variable stands for its closure, or for the class of its object.
    """
    _inspector(prompt).document(name)


@command("show", "name")
def show_source(prompt: Prompt, name: str) -> None:
    """Show the source of a declaration.

    It may be from a file or from the prompt. Names are as for :doc.
    """
    _inspector(prompt).show_source(name)


@command("attributes", "name")
def list_attributes(prompt: Prompt, name: str) -> None:
    """Show attributes, and which are evaluated yet.

    It evaluates none. Those of a class's members and of a function's
    parameters are shown too. Names are as for :doc.
    """
    _inspector(prompt).list_attributes(name)


@command("ast", "code")
def show_tree(prompt: Prompt, code: str) -> None:
    """Show the syntax tree of code, without running it."""
    from minphp.teaching.trees import syntax_tree

    try:
        _, tree = finish(code, prompt.engine.reader)
    except ParseError as error:
        prompt.session.problems.show_syntax_error(code, error)
        return
    for statement in tree.body:
        tool_screen(prompt).show(syntax_tree(statement))


@command("tokens", "code")
def show_tokens(prompt: Prompt, code: str) -> None:
    """Show the tokens of code."""
    from minphp.teaching.trees import token_table

    tool_screen(prompt).show(token_table(code, in_php=not is_file(code)))
