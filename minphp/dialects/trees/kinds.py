"""The numbers of kinds and flags, under the names that the php-ast extension gives them."""

# Each row counts up from its key. The first text is PHP 7.1's kinds; the second is ours, for later syntax.
_ROWS = {
    0: ("MAGIC_CONST TYPE", "CALLABLE_CONVERT"),
    66: ("FUNC_DECL CLOSURE METHOD CLASS", "ARROW_FUNC PROPERTY_HOOK"),
    128: (
        """ARG_LIST LIST ARRAY ENCAPS_LIST EXPR_LIST STMT_LIST IF SWITCH_LIST CATCH_LIST PARAM_LIST CLOSURE_USES
        PROP_DECL CONST_DECL CLASS_CONST_DECL NAME_LIST TRAIT_ADAPTATIONS USE""",
        "MATCH_ARM_LIST TYPE_UNION TYPE_INTERSECTION ATTRIBUTE_LIST ATTRIBUTE_GROUP",
    ),
    256: (
        """VAR CONST UNPACK UNARY_PLUS UNARY_MINUS CAST EMPTY ISSET SILENCE SHELL_EXEC CLONE EXIT PRINT
        INCLUDE_OR_EVAL UNARY_OP PRE_INC PRE_DEC POST_INC POST_DEC YIELD_FROM GLOBAL UNSET RETURN LABEL REF
        HALT_COMPILER ECHO THROW GOTO BREAK CONTINUE""",
        "NULLABLE_TYPE",
    ),
    512: (
        """DIM PROP STATIC_PROP CALL CLASS_CONST ASSIGN ASSIGN_REF ASSIGN_OP BINARY_OP GREATER GREATER_EQUAL AND OR
        ARRAY_ELEM NEW INSTANCEOF YIELD COALESCE STATIC WHILE DO_WHILE IF_ELEM SWITCH SWITCH_CASE DECLARE USE_TRAIT
        TRAIT_PRECEDENCE METHOD_REFERENCE NAMESPACE USE_ELEM TRAIT_ALIAS GROUP_USE""",
        "NULLSAFE_PROP ASSIGN_COALESCE PIPE NAMED_ARG MATCH MATCH_ARM ENUM_CASE ATTRIBUTE ATTRIBUTED TYPED HOOKED",
    ),
    768: ("METHOD_CALL STATIC_CALL CONDITIONAL TRY CATCH PARAM PROP_ELEM CONST_ELEM", "NULLSAFE_METHOD_CALL"),
    1024: ("FOR FOREACH", ""),
}
KINDS = {name: number for first, row in _ROWS.items() for number, name in enumerate(" ".join(row).split(), first)}
KIND_NAMES = {number: name for name, number in KINDS.items()}
DECLARATIONS = frozenset(" ".join(_ROWS[66]).split())

Flags = dict[str, tuple[str, int]]  # the source's spelling => the constant's name, and its value

_ARITHMETIC = {
    "+": ("ADD", 1),
    "-": ("SUB", 2),
    "*": ("MUL", 3),
    "/": ("DIV", 4),
    "%": ("MOD", 5),
    "<<": ("SHIFT_LEFT", 6),
    ">>": ("SHIFT_RIGHT", 7),
    ".": ("CONCAT", 8),
    "|": ("BITWISE_OR", 9),
    "&": ("BITWISE_AND", 10),
    "^": ("BITWISE_XOR", 11),
}
BINARY: Flags = {sign: (f"BINARY_{name}", flag) for sign, (name, flag) in _ARITHMETIC.items()} | {
    "xor": ("BINARY_BOOL_XOR", 14),
    "===": ("BINARY_IS_IDENTICAL", 15),
    "!==": ("BINARY_IS_NOT_IDENTICAL", 16),
    "==": ("BINARY_IS_EQUAL", 17),
    "!=": ("BINARY_IS_NOT_EQUAL", 18),
    "<": ("BINARY_IS_SMALLER", 19),
    "<=": ("BINARY_IS_SMALLER_OR_EQUAL", 20),
    "**": ("BINARY_POW", 166),
    "<=>": ("BINARY_SPACESHIP", 170),
}
ASSIGN: Flags = {sign: (f"ASSIGN_{name}", flag + 22) for sign, (name, flag) in _ARITHMETIC.items()} | {
    "**": ("ASSIGN_POW", 167)
}
UNARY: Flags = {"~": ("UNARY_BITWISE_NOT", 12), "!": ("UNARY_BOOL_NOT", 13)}
CASTS: Flags = {
    "unset": ("TYPE_NULL", 1),
    "int": ("TYPE_LONG", 4),
    "float": ("TYPE_DOUBLE", 5),
    "string": ("TYPE_STRING", 6),
    "array": ("TYPE_ARRAY", 7),
    "object": ("TYPE_OBJECT", 8),
    "bool": ("TYPE_BOOL", 13),
    "void": ("TYPE_VOID", 18),
}
KEYWORD_TYPES: Flags = {"array": CASTS["array"], "callable": ("TYPE_CALLABLE", 14)}
INCLUDES: Flags = {
    word: (f"EXEC_{word.upper()}", 1 << bit)
    for bit, word in enumerate(("eval", "include", "include_once", "require", "require_once"))
}
MAGIC: Flags = {
    f"__{word}__": (f"MAGIC_{word}", flag)
    for word, flag in (
        *zip(("LINE", "FILE", "DIR", "CLASS", "TRAIT", "METHOD", "FUNCTION"), range(370, 377), strict=True),
        ("NAMESPACE", 389),
        ("PROPERTY", 400),
    )
}
USES: Flags = {"function": ("USE_FUNCTION", 346), "const": ("USE_CONST", 347), "class": ("USE_NORMAL", 361)}
NOTATIONS: Flags = {"#[": ("GROUP_HASH", 0), "<<": ("GROUP_CHEVRONS", 1), "<": ("GROUP_ANGLES", 2)}

# These are bits, of which a node may have several.
MODIFIERS: Flags = {
    "static": ("MODIFIER_STATIC", 1),
    "abstract": ("MODIFIER_ABSTRACT", 2),
    "final": ("MODIFIER_FINAL", 4),
    "public": ("MODIFIER_PUBLIC", 1 << 8),
    "protected": ("MODIFIER_PROTECTED", 1 << 9),
    "private": ("MODIFIER_PRIVATE", 1 << 10),
    "readonly": ("MODIFIER_READONLY", 1 << 16),
    "public(set)": ("MODIFIER_PUBLIC_SET", 1 << 17),
    "protected(set)": ("MODIFIER_PROTECTED_SET", 1 << 18),
    "private(set)": ("MODIFIER_PRIVATE_SET", 1 << 19),
}
ROUTINE: Flags = MODIFIERS | {"by_reference": ("RETURNS_REF", 1 << 26)}
HOOK: Flags = ROUTINE | {"is_arrow": ("HOOK_ARROW", 1 << 20)}
PARAMETER: Flags = {word: flag for word, flag in MODIFIERS.items() if word not in ("static", "abstract")} | {
    "by_reference": ("PARAM_REF", 1),
    "variadic": ("PARAM_VARIADIC", 2),
}
ELEMENT: Flags = {"by_reference": ("ARRAY_ELEM_REF", 1)}
CLASS: Flags = {
    "final": ("CLASS_FINAL", 4),
    "abstract": ("CLASS_ABSTRACT", 32),
    "interface": ("CLASS_INTERFACE", 64),
    "trait": ("CLASS_TRAIT", 128),
    "anonymous": ("CLASS_ANONYMOUS", 256),
    "readonly": ("CLASS_READONLY", 1 << 16),
    "enum": ("CLASS_ENUM", 1 << 17),
}

ONE_OF = {
    "BINARY_OP": BINARY,
    "ASSIGN_OP": ASSIGN,
    "UNARY_OP": UNARY,
    "CAST": CASTS,
    "TYPE": KEYWORD_TYPES,
    "INCLUDE_OR_EVAL": INCLUDES,
    "MAGIC_CONST": MAGIC,
    "USE_ELEM": USES,
    "ATTRIBUTE_GROUP": NOTATIONS,
}
ANY_OF = {
    **dict.fromkeys(("FUNC_DECL", "CLOSURE", "METHOD", "ARROW_FUNC"), ROUTINE),
    **dict.fromkeys(("PROP_DECL", "CLASS_CONST_DECL", "TRAIT_ALIAS"), MODIFIERS),
    "PROPERTY_HOOK": HOOK,
    "PARAM": PARAMETER,
    "ARRAY_ELEM": ELEMENT,
    "CLASS": CLASS,
}
FLAGS = {name: flag for table in (*ONE_OF.values(), *ANY_OF.values()) for name, flag in table.values()}


def spellings(kind: str, flags: int) -> list[str] | None:
    """What the flags of a node stand for. None if they are not ones that its kind has."""
    if kind in ONE_OF:
        return [word for word, (_, flag) in ONE_OF[kind].items() if flag == flags] or None
    words = {word: flag for word, (_, flag) in ANY_OF.get(kind, {}).items() if flag & flags}
    return list(words) if sum(words.values()) == flags else None


def table_of(kind: str) -> Flags:
    return ONE_OF.get(kind) or ANY_OF.get(kind) or {}
