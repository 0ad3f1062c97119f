"""Which machine runs on this thread, so that every conversion need not be handed one in case it warns."""

from __future__ import annotations

import threading
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from minphp.runtime.machine import Machine


class Running(threading.local):
    machine: Machine = None  # type: ignore[assignment]


running = Running()


def current() -> Machine:
    return running.machine
