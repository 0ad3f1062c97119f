"""Numbers, strings, heredocs, and the variables inside them."""

from minphp.syntax import literals, nodes
from minphp.syntax.grammar.base import Rules, appending, listed, pick
from minphp.syntax.tables import Symbols, choice, rule
from minphp.syntax.tokens import Token

# Text stays a token until the string is whole, as what it means depends on the quotes and the indentation.
Parts = list[Token | nodes.Expression]


class Strings(Rules):
    shorthands = [
        choice("embedded", "plain_variable"),
        pick(1, "embedded", "CURLY_OPEN variable '}'"),
        listed("parts", "embedded", "text embedded"),
        appending("parts", "parts embedded", "parts text"),
        listed("command", "", "text"),
        choice("command", "parts"),
        choice("offset", "plain_variable"),
    ]

    @rule("number", "LNUMBER", "DNUMBER")
    def number(self, p: Symbols) -> nodes.Literal:
        return nodes.Literal(literals.number(p[0]))

    @rule("string", "CONSTANT_ENCAPSED_STRING")
    def plain_string(self, p: Symbols) -> nodes.Literal:
        return nodes.Literal(literals.quoted(self.token(p, 0), self.diagnostics))

    @rule("string", "'\"' parts '\"'")
    def interpolation(self, p: Symbols) -> nodes.Interpolation:
        return nodes.Interpolation(self.unescaped(p[1], '"'))

    @rule("expression", "'`' command '`'")
    def shell_command(self, p: Symbols) -> nodes.ShellCommand:
        self.deprecate("The backtick (`) operator is deprecated, use shell_exec() instead", self.token(p, 0).lineno)
        return nodes.ShellCommand(self.unescaped(p[1], "`"))

    @rule("heredoc", "START_HEREDOC END_HEREDOC")
    def empty_heredoc(self, p: Symbols) -> nodes.Literal:
        literals.closing_indentation(self.token(p, 1), self.token(p, 1))
        return nodes.Literal("")

    @rule("heredoc", "START_HEREDOC text END_HEREDOC")
    def plain_heredoc(self, p: Symbols) -> nodes.Literal:
        return nodes.Literal(self.document([p[1]], p)[0].value)

    @rule("heredoc", "START_HEREDOC parts END_HEREDOC")
    def heredoc(self, p: Symbols) -> nodes.Interpolation:
        parts = self.document(p[1], p)
        return nodes.Interpolation([part for part in parts if type(part) is not nodes.Literal or part.value])

    @rule("text", "ENCAPSED_AND_WHITESPACE")
    def raw_text(self, p: Symbols) -> Token:
        return self.token(p, 0)

    def unescaped(self, parts: Parts, quote: str) -> list[nodes.Expression]:
        return [part if isinstance(part, nodes.Expression) else self.literal(part, part.value, quote) for part in parts]

    def document(self, parts: Parts, p: Symbols) -> Symbols:
        """The parts of a heredoc or nowdoc, less their indentation."""
        first, last = parts[0], parts[-1]
        closer = self.token(p, 2)
        indentation = literals.closing_indentation(closer, closer if isinstance(last, nodes.Expression) else last)
        if indentation and isinstance(first, nodes.Expression):
            raise literals.bad_indentation("", indentation, first.line, first.start)

        def finish(part: Token) -> nodes.Literal:
            text = literals.dedent(part, indentation, is_first=part is first, is_last=part is last)
            return self.literal(part, text, None if "'" in p[0] else "")

        return [part if isinstance(part, nodes.Expression) else finish(part) for part in parts]

    def literal(self, part: Token, text: str, quote: str | None) -> nodes.Literal:
        """With no quote at all, as in a nowdoc, nothing is an escape."""
        node = nodes.Literal(text if quote is None else literals.unescape(text, quote, part, self.diagnostics))
        node.line, node.end_line, node.start, node.end = part.lineno, part.lineno, part.index, part.end
        return node

    # Variables in strings

    @rule("embedded", "plain_variable '[' offset ']'")
    def embedded_index(self, p: Symbols) -> nodes.Index:
        return nodes.Index(p[0], p[2])

    @rule("embedded", "plain_variable arrow STRING")
    def embedded_property(self, p: Symbols) -> nodes.Property:
        return nodes.Property(p[0], self.place(nodes.Identifier(p[2]), p, 2), p[1] == "?->")

    @rule("offset", "STRING", "NUM_STRING", "'-' NUM_STRING")
    def offset(self, p: Symbols) -> nodes.Literal:
        return nodes.Literal(literals.offset("".join(p)))

    @rule("embedded", "DOLLAR_OPEN_CURLY_BRACES STRING_VARNAME '}'")
    @rule("embedded", "DOLLAR_OPEN_CURLY_BRACES STRING_VARNAME '[' expression ']' '}'")
    def braced_name(self, p: Symbols) -> nodes.Expression:
        self.deprecate("Using ${var} in strings is deprecated, use {$var} instead", self.token(p, 0).lineno)
        variable = nodes.Variable(p[1])
        return variable if len(p) == 3 else nodes.Index(self.place(variable, p, 1), p[3])

    @rule("embedded", "DOLLAR_OPEN_CURLY_BRACES expression '}'")
    def braced_expression(self, p: Symbols) -> nodes.VariableVariable:
        message = "Using ${expr} (variable variables) in strings is deprecated, use {${expr}} instead"
        self.deprecate(message, self.token(p, 0).lineno)
        return nodes.VariableVariable(p[1])
