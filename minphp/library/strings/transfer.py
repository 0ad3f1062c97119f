"""Encodings that carry bytes as plain text: hexadecimal, base64, quoted-printable and uuencode."""

import binascii
import re

from minphp.library.registry import builtin, complain
from minphp.library.strings.basics import chunks
from minphp.runtime.text import from_bytes, to_bytes

_LONGEST_LINE = 75  # of quoted-printable, without the "=" of a soft break
_UU_LINE_BYTES = 45


@builtin("bin2hex(string $string): string")
def bin2hex(string: str) -> str:
    """Write each byte as two hexadecimal digits."""
    return to_bytes(string).hex()


@builtin("hex2bin(string $string): string|false")
def hex2bin(string: str) -> str | bool:
    """Read pairs of hexadecimal digits as bytes."""
    if len(string) % 2:
        complain("Hexadecimal input string must have an even length")
    elif re.search("[^0-9a-fA-F]", string):
        complain("Input string must be hexadecimal string")
    else:
        return from_bytes(bytes.fromhex(string))
    return False


@builtin("base64_encode(string $string): string")
def base64_encode(string: str) -> str:
    """Encode in base64."""
    return from_bytes(binascii.b2a_base64(to_bytes(string), newline=False))


@builtin("base64_decode(string $string, bool $strict = false): string|false")
def base64_decode(string: str, strict: bool) -> str | bool:
    """Decode base64. What does not belong is skipped, or in strict mode refused."""
    digits = re.sub("[^A-Za-z0-9+/]+", "", string)
    has_stray_digit = len(digits) % 4 == 1
    padded = digits + "=" * (-len(digits) % 4)
    if strict and (has_stray_digit or re.sub("[ \t\r\n]+", "", string) not in (digits, padded)):
        return False
    return from_bytes(binascii.a2b_base64(digits[:-1] if has_stray_digit else padded))


@builtin("quoted_printable_encode(string $string): string")
def quoted_printable_encode(string: str) -> str:
    """Encode as quoted-printable, in lines of at most 76 bytes."""
    result, column = [], 0
    for line_end, plain, byte in re.findall(r"(?s)(\r\n)|([!-<>-~]| (?!\r))|(.)", string):
        piece = line_end or plain or f"={ord(byte):02X}"
        column = 0 if line_end else column + len(piece)
        if column + _room_for_the_rest(byte) > _LONGEST_LINE and byte <= "\xf4":
            result.append("=\r\n")
            column = len(piece)
        result.append(piece)
    return "".join(result)


def _room_for_the_rest(byte: str) -> int:
    """Columns to keep free after a byte, so that a UTF-8 character is not split over two lines."""
    return 3 * sum(byte >= lead for lead in "\x80\xe0\xf0")


@builtin("quoted_printable_decode(string $string): string")
def quoted_printable_decode(string: str) -> str:
    """Decode quoted-printable."""
    escape = r"=(?:([0-9a-fA-F]{2})|[ \t]*(?:\r\n?|\n|\Z))"
    return re.sub(escape, lambda match: hex_byte(match) if match[1] else "", string.partition("\0")[0])


def hex_byte(match: re.Match[str]) -> str:
    return chr(int(match[1], 16))


@builtin("convert_uuencode(string $string): string")
def convert_uuencode(string: str) -> str:
    """Encode as uuencode does."""
    lines = [*chunks(string, _UU_LINE_BYTES), ""]
    return from_bytes(b"".join(binascii.b2a_uu(to_bytes(line), backtick=True) for line in lines))


@builtin("convert_uudecode(string $string): string|false")
def convert_uudecode(string: str) -> str | bool:
    """Decode what uuencode made."""
    data = _uudecode([(ord(character) - 32) % 64 for character in string]) if string else None
    if data is None:
        complain("Argument #1 ($data) is not a valid uuencoded string")
    return data is not None and from_bytes(data)


def _uudecode(sextets: list[int]) -> bytes | None:
    result, start = b"", 0
    while start < len(sextets) and (size := sextets[start]):
        groups = (size + 2) // 3
        end = start + 1 + groups * 4
        if end > len(sextets):
            return None
        result += binascii.a2b_uu(bytes(sextet + 32 for sextet in (groups * 3, *sextets[start + 1 : end])))[:size]
        start = end + 1 if size >= _UU_LINE_BYTES else len(sextets)
    return result
