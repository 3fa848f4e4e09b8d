"""For `bench/run clients`: prints the seconds of each frame through the client and through the bare stub."""

import asyncio
import math
import queue
import sys
from time import perf_counter

import grpc

import bricard
import bricard.aio
from bricard import v1
from bricard.v1.sketch_service_pb2_grpc import SketchServiceStub


def places(count: int) -> list[tuple[float, float]]:
    return [(50 * math.cos(i / 200), 50 * math.sin(i / 200)) for i in range(1, count + 1)]


def start(source: v1.Source) -> v1.DragRequest:
    return v1.DragRequest(start=v1.DragStart(source=source, grips=[v1.Grip(entity="tip")]))


def frame(x: float, y: float) -> v1.DragRequest:
    return v1.DragRequest(frame=v1.DragFrame(targets=[v1.Target(place=v1.Vector(x=x, y=y))]))


def blocking(id: str, count: int) -> None:
    with bricard.connect() as client, grpc.insecure_channel(client.endpoint.address) as channel:
        session = client.open(id)
        drag = session.drag("tip")
        requests: queue.SimpleQueue[v1.DragRequest] = queue.SimpleQueue()
        answers = SketchServiceStub(channel).Drag(iter(requests.get, None), metadata=client.endpoint.metadata())
        requests.put(start(session.source()))
        next(answers)
        for place in places(count):
            began = perf_counter()
            drag.move(place)
            between = perf_counter()
            requests.put(frame(*place))
            next(answers)
            print(between - began, perf_counter() - between)


async def awaiting(id: str, count: int) -> None:
    async with await bricard.aio.connect() as client, grpc.aio.insecure_channel(client.endpoint.address) as channel:
        session = await client.open(id)
        drag = await session.drag("tip")
        call = SketchServiceStub(channel).Drag(metadata=client.endpoint.metadata())
        await call.write(start(session.source()))
        await call.read()
        for place in places(count):
            began = perf_counter()
            await drag.move(place)
            between = perf_counter()
            await call.write(frame(*place))
            await call.read()
            print(between - began, perf_counter() - between)


if "asyncio" in sys.argv[3:]:
    asyncio.run(awaiting(sys.argv[1], int(sys.argv[2])))
else:
    blocking(sys.argv[1], int(sys.argv[2]))
