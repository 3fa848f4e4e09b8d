import pytest

import bricard
from bricard import v1
from bricard.kinds import Kind


def test_keywords_go_to_the_constraint_or_to_its_kind(arm: bricard.Sketch) -> None:
    arm.distance("gap", "a", "b", value=3, reference=True)

    assert arm.constraints["gap"] == v1.Constraint(
        id="gap", reference=True, distance=v1.Dimension(entities=["a", "b"], value=3)
    )


@pytest.mark.parametrize(("builder", "items"), [(bricard.Sketch, "constraints"), (bricard.Model, "nodes")])
def test_every_named_kind_is_one_of_the_api(builder: type, items: str) -> None:
    built = builder()
    kinds = [name for name, member in vars(builder).items() if isinstance(member, Kind)]

    assert "offset" in kinds
    for kind in kinds:
        getattr(built, kind)(kind)
        assert getattr(built, items)[kind].WhichOneof("kind") == kind


def test_operands_go_to_the_field_that_the_kind_has() -> None:
    model = bricard.Model()
    model.union("all", model.extrusion("slab", "outline", max=2))

    assert model.nodes["slab"].extrusion == v1.Extrusion(operand="outline", max=2)
    assert model.nodes["all"].union.operands == ["slab"]


def test_an_id_given_twice_is_refused(arm: bricard.Sketch) -> None:
    with pytest.raises(bricard.InvalidRequest) as raised:
        arm.point("a", 1, 1)

    assert (raised.value.reason, raised.value.id) == ("DUPLICATE_ID", "a")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_reads_in_any_unicode_encoding(encoding: str) -> None:
    text = '{"entities": [{"id": "é", "point": {"x": 1}}]}'

    assert bricard.Sketch.from_json(text.encode(encoding)).place("é") == (1, 0)
