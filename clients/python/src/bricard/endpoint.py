"""Where a daemon is, and how to be let in."""

import os
import re
from dataclasses import dataclass, field
from pathlib import Path

import grpc

from bricard.errors import InvalidRequest

_LOCAL = re.compile(r"unix:|localhost:|127\.[\d.]+:|\[::1]:")
_FIT_FOR_A_HEADER = re.compile(r"[!-~]{1,4096}")


@dataclass(frozen=True)
class Tls:
    """PEM files. Without `ca` the usual authorities are trusted; `certificate` and `key` are for mutual TLS."""

    ca: str | os.PathLike[str] | None = None
    certificate: str | os.PathLike[str] | None = None
    key: str | os.PathLike[str] | None = None

    def __post_init__(self) -> None:
        if (self.certificate is None) != (self.key is None):
            raise ValueError("Mutual TLS needs both a certificate and its key.")

    def credentials(self) -> grpc.ChannelCredentials:
        ca, key, certificate = (Path(f).read_bytes() if f else None for f in (self.ca, self.key, self.certificate))
        return grpc.ssl_channel_credentials(ca, key, certificate)


@dataclass(frozen=True)
class Endpoint:
    address: str
    token: str | None = field(default=None, repr=False)
    tls: Tls | None = None

    def __post_init__(self) -> None:
        if self.token and not _FIT_FOR_A_HEADER.fullmatch(self.token):
            raise InvalidRequest("A token is at most 4096 visible ASCII characters, with no spaces.")

    @staticmethod
    def at(address: str, token: str | None, tls: Tls | None) -> "Endpoint":
        """Takes what is not given from the environment, as the command line does."""
        if address.startswith("tls://") and tls is None:
            tls = Tls(*(os.environ.get(f"BRICARD_{name}") or None for name in ("CA", "CLIENT_CERT", "CLIENT_KEY")))
        return Endpoint(address.removeprefix("tls://"), token or os.environ.get("BRICARD_TOKEN"), tls)

    def metadata(self, session: str = "") -> tuple[tuple[str, str], ...]:
        """Naming the session lets a proxy keep it on one replica."""
        token = [("authorization", f"Bearer {self.token}")] if self.token else []
        return (*token, ("bricard-session", session)) if _FIT_FOR_A_HEADER.fullmatch(session) else (*token,)

    @property
    def channel_options(self) -> list[tuple[str, int]]:
        return [
            ("grpc.max_receive_message_length", -1),
            ("grpc.enable_http_proxy", int(not _LOCAL.match(self.address))),
            # gRPC's own pauses grow to two minutes, which would hide a daemon that is back.
            ("grpc.initial_reconnect_backoff_ms", 100),
            ("grpc.max_reconnect_backoff_ms", 1000),
            ("grpc.use_local_subchannel_pool", 1),
            # Without pings, a watch would never notice a connection that died in silence.
            ("grpc.keepalive_time_ms", 30_000),
            ("grpc.http2.max_pings_without_data", 0),
        ]
