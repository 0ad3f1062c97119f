"""Lawrence Philips's Metaphone, with PHP's amendments."""

import re

from minphp.library.registry import BadArgument, builtin
from minphp.runtime.text import upper

# What is spelled, and how it sounds. At each place the first rule that matches applies.
_AT_THE_START = (
    ("AE", "E"),
    ("[GKP]N", "N"),
    ("WR", "R"),
    ("W[HAEIOU]", "W"),
    ("X", "S"),
    *((vowel, vowel) for vowel in "AEIOU"),
)
_ANYWHERE = (
    ("|".join(f"(?<={letter}){letter}" for letter in "BDFGHJKLMNPQRSTVWXYZ"), ""),
    ("(?<=M)B", ""),
    ("CI(?=A)|CH", "X"),
    ("(?<=S)C[EIY]", ""),
    ("C[EIY]", "S"),
    ("DG(?=[EIY])", "J"),
    ("D", "T"),
    ("(?:(?<=[BDH]..)|(?<=H...))G(?=H)", ""),
    ("GH", "F"),
    ("G(?=N(?![A-Z])|NED)", ""),
    ("G(?=[EIY])", "J"),
    ("(?<![CGPST])H(?=[AEIOU])", "H"),
    ("(?<=C)K", ""),
    ("[CGKQ]", "K"),
    ("P(?=H)|V", "F"),
    ("[ST](?=I[AO])|SH", "X"),
    ("TH", "0"),
    ("T(?=CH)", ""),
    ("W(?=[AEIOU])", "W"),
    ("X", "KS"),
    ("Y(?=[AEIOU])", "Y"),
    ("Z", "S"),
    *((consonant, consonant) for consonant in "BFJLMNPRST"),
)
_RULES = (*((f"^{spelling}", sound) for spelling, sound in _AT_THE_START), *_ANYWHERE)
_SPELLINGS = re.compile("|".join(f"({spelling})" for spelling, _ in _RULES), re.S)


@builtin("metaphone(string $string, int $max_phonemes = 0): string")
def metaphone(string: str, limit: int) -> str:
    """A key that is the same for English words that sound alike."""
    if limit < 0:
        raise BadArgument(2, "must be greater than or equal to 0")
    key = ""
    for match in _SPELLINGS.finditer(re.sub("^[^A-Z]+", "", upper(string.partition("\0")[0]))):
        if 0 < limit <= len(key):
            break
        key += _RULES[(match.lastindex or 0) - 1][1]
    return key
