"""Locales. There is only C's, under its several names."""

from minphp.library.registry import BadArgument, builtin, complain, constants
from minphp.library.strings.searching import strcmp
from minphp.runtime.arrays import PhpArray
from minphp.runtime.conversions import to_string
from minphp.runtime.objects import PhpObject, type_name
from minphp.runtime.running import current
from minphp.runtime.values import Resource, Value

LC_CTYPE, LC_ALL = 0, 6
CHAR_MAX = 127
_CATEGORIES = ("LC_CTYPE", "LC_NUMERIC", "LC_TIME", "LC_COLLATE", "LC_MONETARY", "LC_MESSAGES")
constants({name: number for number, name in enumerate(_CATEGORIES)}, LC_ALL=LC_ALL, CHAR_MAX=CHAR_MAX)

_NAMES = {"": "C", "C": "C", "POSIX": "C", "C.UTF-8": "C.UTF-8", "C.utf8": "C.utf8"}
_LONGEST_NAME = 254
_SYMBOLS = (
    "thousands_sep int_curr_symbol currency_symbol mon_decimal_point mon_thousands_sep positive_sign negative_sign"
)
_AMOUNTS = (
    "int_frac_digits frac_digits p_cs_precedes p_sep_by_space n_cs_precedes n_sep_by_space p_sign_posn n_sign_posn"
)

_DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday"
_MONTHS = "January February March April May June July August September October November December"
_CODESET = 14
# What `nl_langinfo` tells, in groups that are numbered on from where glibc starts each.
_GROUPS = {
    0x10000: {"RADIXCHAR": ".", "THOUSEP": ""},
    0x20000: {
        **{
            f"{prefix}_{number}": name[:length]
            for prefix, names, length in (
                ("ABDAY", _DAYS, 3),
                ("DAY", _DAYS, None),
                ("ABMON", _MONTHS, 3),
                ("MON", _MONTHS, None),
            )
            for number, name in enumerate(names.split(), 1)
        },
        "AM_STR": "AM",
        "PM_STR": "PM",
        "D_T_FMT": "%a %b %e %H:%M:%S %Y",
        "D_FMT": "%m/%d/%y",
        "T_FMT": "%H:%M:%S",
        "T_FMT_AMPM": "%I:%M:%S %p",
        **dict.fromkeys(("ERA", "ERA_YEAR", "ERA_D_FMT", "ALT_DIGITS", "ERA_D_T_FMT", "ERA_T_FMT"), ""),
    },
    0x4000F: {"CRNCYSTR": "-"},
    0x50000: {"YESEXPR": "^[yY]", "NOEXPR": "^[nN]"},
}
_ITEMS = {item: text for first, group in _GROUPS.items() for item, text in enumerate(group.values(), first)}
constants({name: item for first, group in _GROUPS.items() for item, name in enumerate(group, first)}, CODESET=_CODESET)


class Locale:
    def __init__(self) -> None:
        self.names = ["C"] * len(_CATEGORIES)

    def choose(self, category: int, name: str) -> bool:
        if name.startswith("LC_") and category == LC_ALL:
            chosen = dict(setting.partition("=")[::2] for setting in name.split(";"))
            return all(self.choose(number, chosen.get(title, "?")) for number, title in enumerate(_CATEGORIES))
        if name in _NAMES:
            self.names = [
                _NAMES[name] if category in (number, LC_ALL) else old for number, old in enumerate(self.names)
            ]
        return name in _NAMES

    def name(self, category: int) -> str:
        if category == LC_ALL and len(set(self.names)) > 1:
            return ";".join(f"{title}={name}" for title, name in zip(_CATEGORIES, self.names, strict=True))
        return self.names[category % LC_ALL]


@builtin("setlocale(int $category, $locales, ...$rest): string|false")
def setlocale(category: int, *choices: Value) -> str | bool:
    """Choose the first locale that exists, and give its name. "0" only asks for the name."""
    locale = current().state(Locale)
    for name in _candidates(choices):
        if len(name) > _LONGEST_NAME:
            complain("Specified locale name is too long")
        elif 0 <= category <= LC_ALL and (name == "0" or locale.choose(category, name)):
            return locale.name(category)
    return False


def _candidates(choices: tuple[Value, ...]) -> list[str]:
    for position, choice in enumerate(choices, 2):
        if isinstance(choice, Resource) or (isinstance(choice, PhpObject) and not choice.cls.is_a("stringable")):
            raise BadArgument(position, f"must be of type array|string|null, {type_name(choice)} given", "TypeError")
    return [
        to_string(name) for choice in choices for name in (choice.values() if type(choice) is PhpArray else [choice])
    ]


@builtin("localeconv(): array")
def localeconv() -> PhpArray:
    """How the locale writes numbers and money."""
    return PhpArray(
        {
            "decimal_point": ".",
            **dict.fromkeys(_SYMBOLS.split(), ""),
            **dict.fromkeys(_AMOUNTS.split(), CHAR_MAX),
            "grouping": PhpArray([]),
            "mon_grouping": PhpArray([]),
        }
    )


@builtin("strcoll(string $string1, string $string2): int")
def strcoll(left: str, right: str) -> int:
    """Compare two strings in the locale's order."""
    return strcmp(left.partition("\0")[0] + "\0", right.partition("\0")[0] + "\0")


@builtin("nl_langinfo(int $item): string|false")
def nl_langinfo(item: int) -> str | bool:
    """One of the locale's words or formats."""
    if item == _CODESET:
        return "ANSI_X3.4-1968" if current().state(Locale).name(LC_CTYPE) == "C" else "UTF-8"
    if item not in _ITEMS:
        complain(f"Item '{item}' is not valid")
    return _ITEMS.get(item, False)
