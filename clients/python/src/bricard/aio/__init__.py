"""The client. It is written once, for asyncio, and the build derives the blocking one from it."""

from bricard.aio.client import Client, connect
from bricard.aio.drag import Drag
from bricard.aio.session import Session

__all__ = ["Client", "Drag", "Session", "connect"]
