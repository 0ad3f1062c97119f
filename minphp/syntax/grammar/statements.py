"""A file and its statements."""

from minphp.syntax import nodes
from minphp.syntax.errors import CatchableError, CompileError
from minphp.syntax.grammar.base import (
    Rules,
    appending,
    fixed,
    listed,
    optional,
    optional_list,
    pick,
    repeated,
    separated,
)
from minphp.syntax.grammar.classes import first_doc_comment
from minphp.syntax.tables import Action, Symbols, choice, rule


def flatten(statement: nodes.Statement | None) -> list[nodes.Statement]:
    """A body is a list, with or without braces."""
    if statement is None:
        return []
    return statement.body if type(statement) is nodes.Block else [statement]


def _body(symbol: str, closer: str) -> list[Action]:
    """One statement, or the alternative syntax."""
    return [*choice(symbol, "body"), *pick(1, symbol, f"':' inner_statements {closer} ';'")]


class Statements(Rules):
    shorthands = [
        choice("program", "top_statements"),
        repeated("top_statements", "top_statement"),
        choice("top_statement", "statement", "top_declaration"),
        choice("top_declaration", "declaration"),
        repeated("inner_statements", "inner_statement"),
        choice("inner_statement", "statement", "declaration"),
        fixed(None, "statement", "';'"),
        separated("constants", "constant_item"),
        # Namespaces
        choice("namespace_name", "identifier", "NAME_QUALIFIED"),
        choice("relative_name", "STRING", "NAME_QUALIFIED"),
        choice("imported_name", "relative_name", "NAME_FULLY_QUALIFIED"),
        choice("use_kind", "FUNCTION", "CONST"),
        separated("use_items", "use_item"),
        separated("grouped_items", "grouped_item"),
        separated("mixed_items", "mixed_item"),
        choice("mixed_item", "grouped_item"),
        # Control flow
        _body("while_body", "ENDWHILE"),
        _body("for_body", "ENDFOR"),
        _body("foreach_body", "ENDFOREACH"),
        listed("for_tests", "", "expression"),
        appending("for_tests", "for_step_list ',' expression"),
        choice("for_step", "expression"),
        separated("for_step_list", "for_step"),
        optional_list("for_steps", "for_step_list"),
        pick(-2, "switch_body", "'{' cases '}'", "'{' ';' cases '}'"),
        pick(-3, "switch_body", "':' cases ENDSWITCH ';'", "':' ';' cases ENDSWITCH ';'"),
        repeated("cases", "case"),
        choice("case_separator", "':'", "';'"),
        repeated("catches", "catch"),
        separated("caught_classes", "class_name", "'|'"),
        optional("caught_variable", "plain_variable"),
        optional("finally", "FINALLY braced_statements"),
        # Variables
        separated("global_variables", "simple_variable"),
        separated("static_variables", "static_variable"),
        separated("variables", "variable"),
    ]

    @rule("statement", "expression ';'")
    def expression_statement(self, p: Symbols) -> nodes.ExpressionStatement:
        return nodes.ExpressionStatement(p[0])

    @rule("statement", "VOID_CAST expression ';'")
    def discard(self, p: Symbols) -> nodes.ExpressionStatement:
        return nodes.ExpressionStatement(self.place(nodes.Cast("void", p[1]), p, 0, 1))

    @rule("statement", "braced_statements")
    def block(self, p: Symbols) -> nodes.Block:
        return nodes.Block(p[0])

    @rule("body", "statement")
    def body(self, p: Symbols) -> list[nodes.Statement]:
        return flatten(p[0])

    @rule("statement", "ECHO expressions ';'")
    def echo(self, p: Symbols) -> nodes.Echo:
        return nodes.Echo(p[1])

    @rule("statement", "INLINE_HTML")
    def inline_html(self, p: Symbols) -> nodes.InlineHtml:
        return nodes.InlineHtml(p[0])

    @rule("statement", "GLOBAL global_variables ';'")
    def global_(self, p: Symbols) -> nodes.Global:
        return nodes.Global(p[1])

    @rule("statement", "STATIC static_variables ';'")
    def static(self, p: Symbols) -> nodes.Static:
        return nodes.Static(p[1])

    @rule("static_variable", "VARIABLE default")
    def static_variable(self, p: Symbols) -> nodes.Initializer:
        return nodes.Initializer(p[0][1:], p[1])

    @rule("statement", "UNSET '(' variables trailing_comma ')' ';'")
    def unset(self, p: Symbols) -> nodes.Unset:
        return nodes.Unset(p[2])

    @rule("statement", "DECLARE '(' constants ')' statement")
    def declare(self, p: Symbols) -> nodes.Declare:
        return nodes.Declare(p[2], None if p[4] is None else flatten(p[4]))

    @rule("statement", "DECLARE '(' constants ')' ':' inner_statements ENDDECLARE ';'")
    def alternative_declare(self, p: Symbols) -> nodes.Declare:
        return nodes.Declare(p[2], p[5])

    # Branches

    @rule("statement", "branches %prec NO_ELSE", "branches ELSE body")
    def if_(self, p: Symbols) -> nodes.If:
        return nodes.If(p[0], p[2] if len(p) > 1 else None)

    @rule("statement", "colon_branches ENDIF ';'", "colon_branches ELSE ':' inner_statements ENDIF ';'")
    def alternative_if(self, p: Symbols) -> nodes.If:
        return nodes.If(p[0], p[3] if len(p) > 3 else None)

    @rule("branches", "IF '(' expression ')' body")
    @rule("colon_branches", "IF '(' expression ')' ':' inner_statements")
    def first_branch(self, p: Symbols) -> list[nodes.Branch]:
        return [self.place(nodes.Branch(p[2], p[-1]), p, 0, len(p) - 1)]

    @rule("branches", "branches ELSEIF '(' expression ')' body")
    @rule("colon_branches", "colon_branches ELSEIF '(' expression ')' ':' inner_statements")
    def next_branch(self, p: Symbols) -> list[nodes.Branch]:
        p[0].append(self.place(nodes.Branch(p[3], p[-1]), p, 1, len(p) - 1))
        return p[0]

    @rule("statement", "SWITCH '(' expression ')' switch_body")
    def switch(self, p: Symbols) -> nodes.Switch:
        return nodes.Switch(p[2], p[4])

    @rule("case", "CASE expression case_separator inner_statements", "DEFAULT case_separator inner_statements")
    def case(self, p: Symbols) -> nodes.SwitchCase:
        if p[-2] != ":":
            message = "Case statements followed by a semicolon (;) are deprecated, use a colon (:) instead"
            self.deprecate(message, self.token(p, 0).lineno)
        return nodes.SwitchCase(p[1] if len(p) > 3 else None, p[-1])

    # Loops

    @rule("statement", "WHILE '(' expression ')' while_body")
    def while_(self, p: Symbols) -> nodes.While:
        return nodes.While(p[2], p[4])

    @rule("statement", "DO body WHILE '(' expression ')' ';'")
    def do_while(self, p: Symbols) -> nodes.DoWhile:
        return nodes.DoWhile(p[1], p[4])

    @rule("statement", "FOR '(' for_steps ';' for_tests ';' for_steps ')' for_body")
    def for_(self, p: Symbols) -> nodes.For:
        return nodes.For(p[2], p[4], p[6], p[8])

    @rule("statement", "FOREACH '(' expression AS foreach_target ')' foreach_body")
    def foreach(self, p: Symbols) -> nodes.Foreach:
        return nodes.Foreach(p[2], None, p[4][0], p[4][1], p[6])

    @rule("statement", "FOREACH '(' expression AS foreach_target DOUBLE_ARROW foreach_target ')' foreach_body")
    def foreach_with_key(self, p: Symbols) -> nodes.Foreach:
        key, key_by_reference = p[4]
        if key_by_reference:
            raise CompileError("Key element cannot be a reference", p[2].line)
        return nodes.Foreach(p[2], key, p[6][0], p[6][1], p[8])

    @rule("foreach_target", "variable", "ampersand variable", "list_pattern", "short_array")
    def foreach_target(self, p: Symbols) -> tuple[nodes.Expression, bool]:
        return p[-1], len(p) > 1

    # Jumps

    @rule("statement", "BREAK optional_expression ';'", "CONTINUE optional_expression ';'")
    def break_(self, p: Symbols) -> nodes.Break:
        return nodes.Break(p[0].lower(), p[1])

    @rule("statement", "RETURN optional_expression ';'")
    def return_(self, p: Symbols) -> nodes.Return:
        return nodes.Return(p[1])

    @rule("statement", "GOTO STRING ';'")
    def goto(self, p: Symbols) -> nodes.Goto:
        return nodes.Goto(p[1])

    @rule("statement", "STRING ':'")
    def label(self, p: Symbols) -> nodes.Label:
        return nodes.Label(p[0])

    @rule("statement", "TRY braced_statements catches finally")
    def try_(self, p: Symbols) -> nodes.Try:
        return nodes.Try(p[1], p[2], p[3])

    @rule("catch", "CATCH '(' caught_classes caught_variable ')' braced_statements")
    def catch(self, p: Symbols) -> nodes.Catch:
        return nodes.Catch(p[2], p[3], p[5])

    # The top level

    @rule("top_declaration", "CONST constants ';'")
    def constants(self, p: Symbols) -> nodes.Constants:
        return nodes.Constants([], [], first_doc_comment(p[1]), p[1])

    @rule("top_statement", "HALT_COMPILER '(' ')' ';'")
    def halt_compiler(self, p: Symbols) -> nodes.HaltCompiler:
        self.scanned.close()
        return nodes.HaltCompiler()

    @rule("inner_statement", "HALT_COMPILER '(' ')' ';'")
    def inner_halt_compiler(self, p: Symbols) -> None:
        raise CatchableError("__HALT_COMPILER() can only be used from the outermost scope", self.token(p, 3).lineno)

    @rule("top_statement", "NAMESPACE namespace_name ';'")
    def namespace(self, p: Symbols) -> nodes.Namespace:
        self.doc_comment = None
        return nodes.Namespace(p[1], None)

    @rule("top_statement", "NAMESPACE doc_comment '{' top_statements '}'")
    @rule("top_statement", "NAMESPACE namespace_name doc_comment '{' top_statements '}'")
    def braced_namespace(self, p: Symbols) -> nodes.Namespace:
        return nodes.Namespace(p[1] if len(p) > 5 else None, p[-2])

    @rule("top_statement", "USE use_items ';'", "USE use_kind use_items ';'")
    def use(self, p: Symbols) -> nodes.Use:
        return nodes.Use(None, _of_kind(p[1], p[2]) if len(p) > 3 else p[1])

    @rule("top_statement", "USE imported_name NS_SEPARATOR '{' mixed_items trailing_comma '}' ';'")
    @rule("top_statement", "USE use_kind imported_name NS_SEPARATOR '{' grouped_items trailing_comma '}' ';'")
    def group_use(self, p: Symbols) -> nodes.Use:
        return nodes.Use(p[-7].lstrip("\\"), _of_kind(p[1], p[-4]) if len(p) > 8 else p[-4])

    @rule("use_item", "imported_name", "imported_name AS STRING")
    @rule("grouped_item", "relative_name", "relative_name AS STRING")
    def use_item(self, p: Symbols) -> nodes.UseItem:
        return nodes.UseItem("class", p[0].lstrip("\\"), p[2] if len(p) > 1 else None)

    @rule("mixed_item", "use_kind grouped_item")
    def mixed_item(self, p: Symbols) -> nodes.UseItem:
        return nodes.UseItem(p[0].lower(), p[1].name, p[1].alias)


def _of_kind(keyword: str, items: list[nodes.UseItem]) -> list[nodes.UseItem]:
    for item in items:
        item.kind = keyword.lower()
    return items
