"""Runs work on QGIS's main thread, which alone may touch the project. A model runs all of its steps on another."""
import threading
from collections import deque
from concurrent.futures import Future, wait
from typing import Any, Callable, Deque

from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal

CANCEL_CHECK_SECONDS = 0.1
PATIENCE_SECONDS = 10

Work = Callable[[], None]


class _Bell(QObject):
    rung = pyqtSignal()


_waiting: Deque[Work] = deque()


def catch_up() -> None:
    """On the main thread, does what is waiting for it. On another, does nothing."""
    while _waiting and threading.current_thread() is threading.main_thread():
        _waiting.popleft()()


_bell = _Bell()
_bell.rung.connect(catch_up, Qt.ConnectionType.QueuedConnection)


def post(work: Work) -> None:
    """Never waits, since the main thread may itself be waiting for this one."""
    _waiting.append(work)
    catch_up()
    _bell.rung.emit()


def post_and_wait(work: Work) -> None:
    """Waits for the work, unless the main thread is too long in taking it up. It is done in either case."""
    begun, ended = threading.Event(), threading.Event()

    def attempt() -> None:
        begun.set()
        try:
            work()
        finally:
            ended.set()

    post(attempt)
    if begun.wait(PATIENCE_SECONDS):
        ended.wait()


def call(work: Work, feedback: Any) -> None:
    """Waits for the work, and raises what it raises. Cancelling drops it, unless it has begun."""
    done: "Future[None]" = Future()

    def attempt() -> None:
        if not done.set_running_or_notify_cancel():
            return
        try:
            work()
            done.set_result(None)
        except Exception as error:
            done.set_exception(error)

    post(attempt)
    while wait([done], CANCEL_CHECK_SECONDS).not_done:
        if feedback.isCanceled() and done.cancel():
            return
    done.result()
