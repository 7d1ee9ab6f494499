"""Watches the servers behind layers while they are drawn. QGIS draws a failed tile as blank."""

from __future__ import annotations

import time
from collections.abc import Iterable
from urllib.parse import unquote, urlsplit

from qgis.core import (
    QgsMapLayer,
    QgsNetworkAccessManager,
    QgsNetworkReplyContent,
    QgsNetworkRequestParameters,
    QgsProviderRegistry,
)
from qgis.PyQt.QtNetwork import QNetworkReply, QNetworkRequest

from ...core.errors import SheetFitError
from ...core.messages import Message
from .links import Links

#: Their tile policy forbids fetching what the user is not viewing.
_ON_VIEW_ONLY = ("openstreetmap.org", "osm.org")
#: In seconds. QGIS itself waits a minute, and then asks again.
_SILENCE = 15.0
#: A server may fail on a tile or two. A refusal, though, stops the work at once.
_MOST_FAULTS = 3
_REFUSALS = {
    401: Message("it wants a login"),
    403: Message("it forbids access"),
    429: Message("it has had too many requests"),
}
#: Tile sets answer so where they have nothing.
_NO_TILE = 404


class ServerError(SheetFitError):
    """The server behind a reference does not deliver."""


def host_of(layer: QgsMapLayer) -> str:
    """Empty for a layer that is not on a web server."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    for value in (parts.get("url"), parts.get("path")):
        address = unquote(str(value or ""))
        if address.lower().startswith(("http://", "https://")):
            return urlsplit(address).hostname or ""
    return ""


def is_on_view_only(host: str) -> bool:
    return any(f".{host}".endswith(f".{each}") for each in _ON_VIEW_ONLY)


class Watch:
    """It starts and stops on the GUI thread, and is asked from any."""

    def __init__(self, layers: Iterable[QgsMapLayer]) -> None:
        self._names = {host: layer.name() for layer in layers if (host := host_of(layer))}
        self._links = Links()
        self._waiting: dict[int, str] = {}
        self._heard = 0.0
        self._faults: list[ServerError] = []
        self._delivered: set[str] = set()
        self._failure: ServerError | None = None

    @property
    def has_servers(self) -> bool:
        return bool(self._names)

    def start(self) -> None:
        manager = QgsNetworkAccessManager.instance()
        self._waiting, self._faults, self._heard = {}, [], time.monotonic()
        if self._names:
            asked = manager.requestAboutToBeCreated[QgsNetworkRequestParameters]
            self._links.connect(asked, self._asked)
            self._links.connect(manager.finished[QgsNetworkReplyContent], self._answered)

    def stop(self) -> None:
        self._links.close()

    def _asked(self, request: QgsNetworkRequestParameters) -> None:
        host = request.request().url().host()
        if host in self._names:
            self._heard = self._heard if self._waiting else time.monotonic()
            self._waiting[request.requestId()] = host

    def _answered(self, reply: QgsNetworkReplyContent) -> None:
        host, errors = self._waiting.pop(reply.requestId(), ""), QNetworkReply.NetworkError
        if not host or reply.error() == errors.OperationCanceledError:
            return
        self._heard = time.monotonic()
        status = reply.attribute(QNetworkRequest.Attribute.HttpStatusCodeAttribute)
        if reply.error() == errors.NoError:
            self._delivered.add(host)
        elif not status:
            self._faults.append(self._error(host, Message("it cannot be reached")))
        elif status != _NO_TILE:
            reason = _REFUSALS.get(status, Message("it has a fault"))
            told = Message("{reason} (HTTP {status})", reason=reason, status=status)
            self._faults.append(self._error(host, told))
            self._failure = self._failure or (self._faults[-1] if status in _REFUSALS else None)

    def _error(self, host: str, reason: Message) -> ServerError:
        # Only the host is named, as an address may hold a key.
        return ServerError(
            "The server of {name}, {host}, gives no map: {reason}. Try later, or choose another layer.",
            name=self._names[host],
            host=host,
            reason=reason,
        )

    def check(self, is_drawn: bool = False) -> None:
        """Once it has raised, it does so again, and nothing more is asked of the server."""
        waiting, faults = list(self._waiting.values()), list(self._faults)
        got_nothing = is_drawn and any(vars(f)["host"] not in self._delivered for f in faults)
        if self._failure is None and (len(faults) > _MOST_FAULTS or got_nothing):
            self._failure = faults[0]
        if self._failure is None and waiting and time.monotonic() - self._heard > _SILENCE:
            silence = Message("it has not answered for {seconds:.0f} s", seconds=_SILENCE)
            self._failure = self._error(waiting[0], silence)
        if self._failure:
            raise self._failure
