import asyncio
import math
from contextlib import aclosing

import pytest

import bricard
import bricard.aio
from bricard import v1


def test_the_copy_follows_edits_and_undo(client: bricard.Client, arm: bricard.Sketch) -> None:
    session = client.create({"arm": arm})
    before = session.state
    more = bricard.Sketch()
    more.horizontal("level", "ab")

    session.edit(*more.additions())
    assert session.state == client.open(session.id).state
    assert not session.state.document().diagnosis.free_entities
    assert "level" not in before.document().sketch.constraints

    session.undo()
    assert session.sketch() == before.document().sketch
    assert set(session.state.document().diagnosis.free_entities) == set(before.document().diagnosis.free_entities)


def test_a_stale_edit_catches_up_and_says_so(client: bricard.Client, arm: bricard.Sketch) -> None:
    session = client.create({"arm": arm})
    client.open(session.id).set_value("width", 3)

    with pytest.raises(bricard.StaleRevision):
        session.set_value("width", 4)

    assert session.sketch().place("b") == pytest.approx((3, 0))


def test_an_exception_abandons_a_drag(client: bricard.Client, arm: bricard.Sketch) -> None:
    session = client.create({"arm": arm})

    with pytest.raises(ValueError, match="two or three"), session.drag("b") as drag:
        drag.move((6, 8))
        drag.move((1,))

    assert drag.sketch.place("b") == pytest.approx((6, 8))
    assert session.sketch().place("b") == pytest.approx((10, 0))
    assert client.open(session.id).state.revision == 1


def test_the_copy_follows_parameters(client: bricard.Client, arm: bricard.Sketch) -> None:
    arm.parameter("height", expression="2 * half")
    arm.parameter("half", 0, free=True)
    arm.distance_y("rise", "b", expression="height")
    session = client.create({"arm": arm})

    with session.drag("b") as drag:
        drag.move((6, 8))

    assert drag.sketch.parameters["half"].value == pytest.approx(4)
    assert session.sketch().parameters["height"].value == pytest.approx(8)


def test_a_model_is_built_kept_and_measured(client: bricard.Client) -> None:
    model = bricard.Model()
    model.difference("plate", model.box("block", min=[0, 0], max=[2, 2]), model.ball("hole", center=[1, 1], radius=0.5))
    model.within([-1, -1], [3, 3])
    session = client.create({"plate": model})

    *_, last = client.rpc.solid.measure(v1.MeasureRequest(source=session.source()))

    assert session.model() == model
    assert last.volume.lower < 4 - math.pi / 4 < last.volume.upper


def test_a_deleted_session_is_not_found(client: bricard.Client) -> None:
    session = client.create({})
    session.delete()

    with pytest.raises(bricard.NotFound):
        client.open(session.id)


def test_asyncio_edits_drags_and_watches(client: bricard.Client, arm: bricard.Sketch) -> None:
    async def scenario() -> None:
        async with await bricard.aio.connect(client.endpoint.address, token=client.endpoint.token) as other:
            session = await other.create({"arm": arm})
            watcher = await other.open(session.id)
            await asyncio.gather(session.set_value("width", 3), session.set_value("width", 5))
            async with await session.drag("b") as drag:
                await drag.move((6, 8))

            revisions = []
            async for state in watcher.watch():
                revisions.append(state.revision)
                if state.revision == 4:
                    watcher.close()
            assert revisions == [2, 3, 4]
            assert watcher.sketch().place("b") == pytest.approx((3, 4))

            with pytest.raises(bricard.InvalidRequest) as raised:
                await session.drag("nothing")
            assert raised.value.reason == "UNKNOWN_ID"

    asyncio.run(scenario())


def test_asyncio_cancels_with_the_task_and_meets_deadlines(client: bricard.Client) -> None:
    async def scenario() -> None:
        async with await bricard.aio.connect(client.endpoint.address, token=client.endpoint.token) as other:
            session = await other.create({})
            with pytest.raises(asyncio.TimeoutError):
                async with aclosing(session.watch()) as states:
                    await asyncio.wait_for(anext(states), 0.05)
            with pytest.raises(bricard.DeadlineExceeded):
                await anext(
                    other.rpc.session.watch(v1.WatchRequest(session=session.id, after_revision=1), timeout=0.05)
                )
            with pytest.raises(bricard.DeadlineExceeded):
                await other.rpc.sketch.drag().receive(0.05)
            watching = asyncio.ensure_future(anext(session.watch(), "ended"))
            await asyncio.sleep(0.05)
        assert await watching == "ended"

    asyncio.run(scenario())
