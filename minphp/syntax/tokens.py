"""The kinds of token. Each has the name of PHP's `T_*` constant without the prefix, or is a single character."""

from typing import Protocol


class Token(Protocol):
    """What SLY's lexer yields."""

    type: str
    value: str
    lineno: int
    index: int
    end: int


END = "$end"

# How a syntax error names the tokens whose text varies.
DESCRIPTIONS = {
    "LNUMBER": "integer",
    "DNUMBER": "floating-point number",
    "STRING": "identifier",
    "NAME_FULLY_QUALIFIED": "fully qualified name",
    "NAME_RELATIVE": "namespace-relative name",
    "NAME_QUALIFIED": "namespaced name",
    "VARIABLE": "variable",
    "INLINE_HTML": "T_INLINE_HTML",
    "ENCAPSED_AND_WHITESPACE": "string content",
    "CONSTANT_ENCAPSED_STRING": "quoted string",
    "STRING_VARNAME": "variable name",
    "NUM_STRING": "number",
    "START_HEREDOC": "heredoc start",
    "END_HEREDOC": "heredoc end",
}

MAGIC_CONSTANTS = {
    "__LINE__": "LINE",
    "__FILE__": "FILE",
    "__DIR__": "DIR",
    "__CLASS__": "CLASS_C",
    "__TRAIT__": "TRAIT_C",
    "__METHOD__": "METHOD_C",
    "__FUNCTION__": "FUNC_C",
    "__PROPERTY__": "PROPERTY_C",
    "__NAMESPACE__": "NS_C",
}

_WORDS = """
    include include_once require require_once eval or xor and print yield instanceof new clone exit if elseif else
    endif echo do while endwhile for endfor foreach endforeach declare enddeclare as switch endswitch case default
    match break continue goto function fn const return try catch finally throw use insteadof global static abstract
    final private protected public readonly var unset isset empty __halt_compiler class trait interface enum extends
    implements namespace list array callable
"""
_RESERVED = {
    **{word: f"LOGICAL_{word.upper()}" if word in ("or", "xor", "and") else word.upper() for word in _WORDS.split()},
    "__halt_compiler": "HALT_COMPILER",
    **MAGIC_CONSTANTS,
}
KEYWORDS = {**{word.lower(): kind for word, kind in _RESERVED.items()}, "die": "EXIT"}

PHRASES = {
    "yield from": "YIELD_FROM",
    "private(set)": "PRIVATE_SET",
    "protected(set)": "PROTECTED_SET",
    "public(set)": "PUBLIC_SET",
}

CASTS = {
    "int": "INT_CAST",
    "float": "DOUBLE_CAST",
    "string": "STRING_CAST",
    "array": "ARRAY_CAST",
    "object": "OBJECT_CAST",
    "bool": "BOOL_CAST",
    "unset": "UNSET_CAST",
    "void": "VOID_CAST",
}
OLD_CASTS = {"integer": "int", "double": "float", "real": "float", "binary": "string", "boolean": "bool"}

ASSIGNMENTS = {
    "+=": "PLUS_EQUAL",
    "-=": "MINUS_EQUAL",
    "*=": "MUL_EQUAL",
    "/=": "DIV_EQUAL",
    ".=": "CONCAT_EQUAL",
    "%=": "MOD_EQUAL",
    "&=": "AND_EQUAL",
    "|=": "OR_EQUAL",
    "^=": "XOR_EQUAL",
    "<<=": "SL_EQUAL",
    ">>=": "SR_EQUAL",
    "**=": "POW_EQUAL",
    "??=": "COALESCE_EQUAL",
}

OPERATORS = {
    **ASSIGNMENTS,
    "||": "BOOLEAN_OR",
    "&&": "BOOLEAN_AND",
    "==": "IS_EQUAL",
    "<>": "IS_NOT_EQUAL",
    "!=": "IS_NOT_EQUAL",
    "===": "IS_IDENTICAL",
    "!==": "IS_NOT_IDENTICAL",
    "<=": "IS_SMALLER_OR_EQUAL",
    ">=": "IS_GREATER_OR_EQUAL",
    "<=>": "SPACESHIP",
    "<<": "SL",
    ">>": "SR",
    "++": "INC",
    "--": "DEC",
    "->": "OBJECT_OPERATOR",
    "?->": "NULLSAFE_OBJECT_OPERATOR",
    "=>": "DOUBLE_ARROW",
    "::": "DOUBLE_COLON",
    "\\": "NS_SEPARATOR",
    "...": "ELLIPSIS",
    "??": "COALESCE",
    "**": "POW",
    "|>": "PIPE",
}

REFERENCE = "AMPERSAND_FOLLOWED_BY_VAR_OR_VARARG"
AMPERSAND = "AMPERSAND_NOT_FOLLOWED_BY_VAR_OR_VARARG"

# How a syntax error quotes the tokens that have one spelling.
SPELLINGS = {
    **{kind: word for word, kind in (_RESERVED | PHRASES).items()},
    "ATTRIBUTE": "#[",
    **{kind: f"({word})" for word, kind in CASTS.items()},
    **{kind: text for text, kind in OPERATORS.items()},
    "DOLLAR_OPEN_CURLY_BRACES": "${",
    "CURLY_OPEN": "{$",
    REFERENCE: "&",
    AMPERSAND: "&",
}

# The brackets of the older attribute notations. The lexer sees operators there; `brackets.py` tells them apart.
ATTRIBUTE_BRACKETS = ("OPEN_CHEVRONS", "CLOSE_CHEVRONS", "OPEN_ANGLE", "OPEN_NESTED_ANGLE", "CLOSE_ANGLE")

# PHP's named tokens that reach the parser, and those that do not.
GRAMMAR_TOKENS = (*DESCRIPTIONS, *SPELLINGS)
TRIVIA = ("WHITESPACE", "COMMENT", "DOC_COMMENT", "OPEN_TAG")
