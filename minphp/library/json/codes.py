"""The flags and the errors of JSON."""

from minphp.library.registry import constants

HEX_TAG, HEX_AMP, HEX_APOS, HEX_QUOT, FORCE_OBJECT, NUMERIC_CHECK, UNESCAPED_SLASHES = 1, 2, 4, 8, 16, 32, 64
PRETTY_PRINT, UNESCAPED_UNICODE, PARTIAL_OUTPUT, PRESERVE_ZERO_FRACTION = 128, 256, 512, 1024
UNESCAPED_LINE_TERMINATORS = 2048
OBJECT_AS_ARRAY, BIGINT_AS_STRING = 1, 2
INVALID_UTF8_IGNORE, INVALID_UTF8_SUBSTITUTE, THROW_ON_ERROR = 1 << 20, 1 << 21, 1 << 22

MESSAGES = {
    "NONE": "No error",
    "DEPTH": "Maximum stack depth exceeded",
    "STATE_MISMATCH": "State mismatch (invalid or malformed JSON)",
    "CTRL_CHAR": "Control character error, possibly incorrectly encoded",
    "SYNTAX": "Syntax error",
    "UTF8": "Malformed UTF-8 characters, possibly incorrectly encoded",
    "RECURSION": "Recursion detected",
    "INF_OR_NAN": "Inf and NaN cannot be JSON encoded",
    "UNSUPPORTED_TYPE": "Type is not supported",
    "INVALID_PROPERTY_NAME": "The decoded property name is invalid",
    "UTF16": "Single unpaired UTF-16 surrogate in unicode escape",
    "NON_BACKED_ENUM": "Non-backed enums have no default serialization",
}
CODES = {name: code for code, name in enumerate(MESSAGES)}


class JsonError(Exception):
    def __init__(self, name: str) -> None:
        self.name = name  # a key of MESSAGES


constants(
    JSON_HEX_TAG=HEX_TAG,
    JSON_HEX_AMP=HEX_AMP,
    JSON_HEX_APOS=HEX_APOS,
    JSON_HEX_QUOT=HEX_QUOT,
    JSON_FORCE_OBJECT=FORCE_OBJECT,
    JSON_NUMERIC_CHECK=NUMERIC_CHECK,
    JSON_UNESCAPED_SLASHES=UNESCAPED_SLASHES,
    JSON_PRETTY_PRINT=PRETTY_PRINT,
    JSON_UNESCAPED_UNICODE=UNESCAPED_UNICODE,
    JSON_PARTIAL_OUTPUT_ON_ERROR=PARTIAL_OUTPUT,
    JSON_PRESERVE_ZERO_FRACTION=PRESERVE_ZERO_FRACTION,
    JSON_UNESCAPED_LINE_TERMINATORS=UNESCAPED_LINE_TERMINATORS,
    JSON_OBJECT_AS_ARRAY=OBJECT_AS_ARRAY,
    JSON_BIGINT_AS_STRING=BIGINT_AS_STRING,
    JSON_INVALID_UTF8_IGNORE=INVALID_UTF8_IGNORE,
    JSON_INVALID_UTF8_SUBSTITUTE=INVALID_UTF8_SUBSTITUTE,
    JSON_THROW_ON_ERROR=THROW_ON_ERROR,
)
constants({f"JSON_ERROR_{name}": code for name, code in CODES.items()})
