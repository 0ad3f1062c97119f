"""The named entities of each kind of document, and the characters that it may hold."""

import re
from functools import cache

ENT_HTML401, ENT_XML1, ENT_XHTML, ENT_HTML5 = 0, 16, 32, 48

_BASIC = {"quot": '"', "amp": "&", "lt": "<", "gt": ">"}
_NONCHARACTERS = "\ufdd0-\ufdef" + "".join(chr(plane << 16 | low) for plane in range(17) for low in (0xFFFE, 0xFFFF))
_FORBIDDEN_IN_XML = "[\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]"
_FORBIDDEN = {
    ENT_HTML401: "[\0-\x08\v\f\x0e-\x1f\x7f-\x9f\ud800-\udfff]",
    ENT_HTML5: f"[\0-\x08\v\x0e-\x1f\x7f-\x9f\ud800-\udfff{_NONCHARACTERS}]",
    ENT_XHTML: _FORBIDDEN_IN_XML,
    ENT_XML1: _FORBIDDEN_IN_XML,
}

# Of several HTML 5 names for one character, PHP writes the first in ASCII order, unless it is one of these.
_PREFERRED = """
af aleph amp angle approx awconint bbrk bcong bigcap bigcup Bscr bsim bump Cfr coloneq compfn complexes copy curlyeqprec
curvearrowleft cwconint darr dashv dharl diamond divide divonx dot doublebarwedge DoubleContourIntegral DoubleDot
Downarrow downdownarrows drbkarow eqcolon esdot esim expectation exponentiale fallingdotseq forall gammad ge geqq ges gg
gl gneqq grave gt gtrdot gtreqless hairsp half harr hArr hyphen ic imagline Implies inodot iprod isinv lAarr lagran
langle larr larrhk lceil lE leftharpoondown leftharpoonup leftrightharpoons leq les lesseqgtr lesseqqgtr lessgtr ll
llarr llcorner lneqq longleftarrow lowbar lozenge lozf lrarr lt lthree maltese map mid minusd mumap nabla napprox
naturals nbsp nbump nbumpe ncong nesim nexist ngeq nges ngsim ngtr nhArr nleftarrow nleftrightarrow nles nlsim nltri
nltrie nLtv notin notniva nparallel npr nrArr nshortmid nsime nsupset nsupseteqq ntlg ntriangleright nwarrow oast ocir
odash olarr oline ominus orarr orderof oS part perp pitchfork planck plusdo plusmn prec precapprox preceq precsim primes
prod prop quot rAarr rarrhk rationals rcub rdquo realine reg Rfr rhard rharu rightleftarrows rightleftharpoons
risingdotseq rrarr rsh rsqb rsquo rthree sbquo sdotb searhk shortparallel sigmav sim simeq spadesuit sqcap sqcup sqsub
sqsupset squarf srarr ssetmn starf straightepsilon straightphi subsetneq subsetneqq succ succapprox succcurlyeq
succnapprox sum sup supe Supset supseteqq supsetneq swarhk swarr there4 timesb tint toea trade triangledown
twoheadrightarrow uarr udarr udhar uharl ulcorner Updownarrow upsih urcorner varkappa vartriangleleft vdash vert vnsub
vrtri vsubne vsubnE vsupne wp wr xhArr xlArr xmap xodot xvee xwedge ZeroWidthSpace
"""


def forbidden(doctype: int) -> re.Pattern[str]:
    return re.compile(_FORBIDDEN[doctype])


@cache
def characters_by_name(doctype: int, is_complete: bool) -> dict[str, str]:
    """The entities to read: all of them, or only those of the characters that markup is made of."""
    basic = _BASIC if doctype == ENT_HTML401 else _BASIC | {"apos": "'"}
    if not is_complete or doctype == ENT_XML1:
        return basic
    from html import entities

    if doctype == ENT_HTML5:
        return {name[:-1]: text for name, text in entities.html5.items() if name.endswith(";")}
    return basic | {name: chr(code) for name, code in entities.name2codepoint.items()}


@cache
def entities_by_character(doctype: int, is_complete: bool) -> dict[str, str]:
    """The entities to write, in the order of their characters. A few in HTML 5 stand for two characters."""
    characters = characters_by_name(doctype, is_complete)
    preferred = set(_PREFERRED.split())
    best_last = sorted(characters, key=lambda name: (name not in preferred, name), reverse=True)
    table = {characters[name]: f"&{name};" for name in best_last}
    if doctype == ENT_HTML401 or (doctype == ENT_XHTML and is_complete):
        table["'"] = "&#039;"
    return dict(sorted(table.items()))
