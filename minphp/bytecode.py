"""The command loads minphp's own modules from one file in the cache.

Importing is a third of a short run, and finding and opening each module's files is a quarter of that. This also helps
where Python may not keep bytecode beside the source, and would compile it all at every start.
"""

import marshal
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib.machinery import ModuleSpec, SourceFileLoader
from types import CodeType, ModuleType

from minphp.syntax.cache import PACKAGE, Bundle, folder, own_files, version_stamp


class BundleLoader(SourceFileLoader):
    bundle: Bundle
    paths: dict[str, str]  # of each module

    @classmethod
    def find_spec(cls, name: str, folders: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        if name not in cls.paths:
            return None
        path = cls.paths[name]
        spec = ModuleSpec(name, cls(name, path), origin=path)
        spec.has_location, spec.cached = True, ""
        if path.endswith("__init__.py"):
            spec.submodule_search_locations = [os.path.dirname(path)]
        return spec

    def get_code(self, name: str) -> CodeType | None:
        data = self.bundle.read(name)
        return marshal.loads(data) if data else super().get_code(name)


def install() -> None:
    paths = BundleLoader.paths = {_module_name(file.path): file.path for file in own_files()}

    def compile_all() -> dict[str, bytes]:
        return {name: marshal.dumps(SourceFileLoader(name, path).get_code(name)) for name, path in paths.items()}

    with suppress(OSError, ValueError):
        if home := folder():
            BundleLoader.bundle = Bundle(home, "code", f"{PACKAGE} {version_stamp()} {sys.flags.optimize}", compile_all)
            sys.meta_path.insert(0, BundleLoader)


def _module_name(path: str) -> str:
    return "minphp" + path[len(PACKAGE) : -len(".py")].replace(os.sep, ".").removesuffix(".__init__")
