"""Which of the dialects that share `<<` and `>>` a file is likely to be in."""

from minphp.dialects import dialect_named
from minphp.dialects.sites import Site, as_attribute, find_sites
from minphp.syntax import nodes
from minphp.syntax.names import last_part, lower

_CLASSES_OF_2020 = {"Attribute", "PhpAttribute", "ReflectionAttribute"}
_METHODS_OF_2020 = {"newinstance", "getarguments", "gettarget", "isrepeated"}


def guess_among_chevrons(files: list[nodes.File]) -> str:
    """The trees are as the parser left them. What any of them shows counts."""
    signs = {sign for file in files for sign in _signs_in(file)}
    return next((name for name in ("annotations-2016", "attributes-2020") if name in signs), "attributes-2016")


def _signs_in(file: nodes.File) -> set[str | None]:
    sites = list(find_sites(file))
    signs = {_sign_of_use(node) for node in file.walk()} | {_sign_of_form(site) for site in sites}
    if {"<<", "#["} <= {group.opener for site in sites for group in site.node.attributes}:
        signs.add("attributes-2020")
    return signs


def _sign_of_use(node: nodes.Node) -> str | None:
    match node:
        case nodes.MethodCall(_, nodes.Identifier(method)) | nodes.StaticCall(_, nodes.Identifier(method)):
            if lower(method) == "getannotations":
                return "annotations-2016"
            if lower(method) in _METHODS_OF_2020:
                return "attributes-2020"
        case nodes.Name(name) | nodes.UseItem("class", name) if name.removeprefix("\\") in _CLASSES_OF_2020:
            return "attributes-2020"
    return None


def _sign_of_form(site: Site) -> str | None:
    groups = [group for group in site.node.attributes if group.opener == "<<"]
    items = [item for group in groups for item in group.items]
    attributes = [attribute for item in items if (attribute := as_attribute(item))]
    if len(attributes) < len(items):
        return "annotations-2016"
    is_newer = (
        site.place not in dialect_named("attributes-2016").places
        or any(group.trailing_comma for group in groups)
        or any(map(_has_newer_arguments, attributes))
        or _repeats_a_class(attributes)
    )
    return "attributes-2020" if groups and is_newer else None


def _has_newer_arguments(attribute: nodes.Attribute) -> bool:
    if not attribute.arguments:
        return attribute.has_parentheses
    return any(argument.name for argument in attribute.arguments)


def _repeats_a_class(attributes: list[nodes.Attribute]) -> bool:
    """Both proposals show a repeat: `test` as an error in 2016, and `Route`, spelled like a class, as valid in 2020."""
    names = [attribute.name.text for attribute in attributes if last_part(attribute.name.text)[0].isupper()]
    return len(set(names)) < len(names)
