"""Pictures for Jupyter. The daemon draws them: the one last connected to, or else one found as `connect` finds it."""

from bricard import v1
from bricard.endpoint import Endpoint

open_endpoints: list[Endpoint] = []


def svg(source: v1.Source) -> str:
    from bricard.blocking import Client, connect

    with Client(open_endpoints[-1]) if open_endpoints else connect() as client:
        return client.export(source, "svg").data.decode()
