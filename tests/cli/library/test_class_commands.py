"""enumerate and fermionic."""

from collections import Counter

import pytest

from bbs_verify.errors import InputError


def test_enumerate(output, records):
    assert output("enumerate --n 4 --balls 1") == "00001\n00010\n00100\n"
    assert output("enumerate --n 4 --lambda 1,1 --riggings") == "00011  {}  {0}\n"
    assert records("enumerate --n 10 --lambda 2,2 --nu 2,1 --riggings --limit 1") == [
        {"n": 10, "count": 3, "states": ["0001100111"], "riggings": [[[], [3, 1]]]}
    ]
    assert output("enumerate --n 3 --lambda 2") == ""


def test_a_huge_class_is_counted_or_sampled(output):
    assert output("enumerate --n 60 --balls 30 --count") == "3814986502092304\n"
    draw = "enumerate --n 60 --balls 30 --sample 3 --seed 1"
    assert output(draw) == output(draw)
    assert [word.count("1") for word in set(output(draw).split())] == [30] * 3


def test_fermionic(output, records):
    assert output("fermionic --n 10 --lambda 2,2,1") == (
        "Z = q^9 [6, 0] [3, 1] [1, 1]\n  = q^9 + q^10 + q^11\n"
    )
    [found] = records("fermionic --n 10 --lambda '(2, 2)' --nu 2,1")
    assert (found["coefficients"], found["count"]) == ([0] * 8 + [1] * 3, 3)


@pytest.mark.parametrize("shape", ["--lambda 2,1", "--lambda 2,2 --nu 2,1", "--lambda 1,0 --nu ''"])
def test_an_empty_class_names_the_least_n(output, records, shape):
    least = int(output(f"fermionic --n 0 {shape}").rpartition(">=")[2].strip(" .\n"))
    below, at = (records(f"enumerate --n {n} {shape} --count")[0] for n in (least - 1, least))
    assert below["count"] == 0 < at["count"]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("enumerate --n 9 --balls 2 --lambda 2", "either --balls"),
        ("enumerate --n 9 --balls 2 --nu 1", "either --balls"),
        ("enumerate --n 9 --balls 2 --seed 1", "for --sample"),
        ("enumerate --n 60 --balls 30", "use --count"),
        ("enumerate --n 10^12 --balls 1 --count", "past the limit"),
        ("fermionic --n 9 --lambda 1,2", "not a partition: entry 2"),
        ("fermionic --n 9 --lambda 2^3", "repeated parts"),
        ("fermionic --n 9 --lambda 2,,1", "entry 2 of --lambda"),
        ("fermionic --n 9 --lambda 2,2 --nu 3", "ν has length 1, but must have length 2"),
        ("fermionic --n 9000 --lambda 2000", "the degree"),
    ],
)
def test_refusals(output, line, message):
    with pytest.raises(InputError, match=message):
        output(line)


def test_enumerate_needs_only_n(output):
    by_balls = "".join(output(f"enumerate --n 6 --balls {k}") for k in range(4))
    assert output("enumerate --n 6") == by_balls
    assert output("enumerate --n 6 --count") == "20\n"
    drawn = Counter(output("enumerate --n 4 --sample 1200 --seed 1").split())
    assert set(drawn) == set(output("enumerate --n 4").split())
    assert min(drawn.values()) > 150


def test_formats(output):
    table = "enumerate --n 4 --balls 2 --riggings --format"
    assert (
        output(f"{table} csv") == '"state","J_1","J_2"\n"00011","{}","{0}"\n"00101","{0, 0}","{}"\n'
    )
    assert output(f"{table} markdown").splitlines()[2] == "| 00011 | {} | {0} |"
    assert r"00011 & \{\} & \{0\} \\" in output(f"{table} latex")
    assert output(f"{table} json") == output("enumerate --n 4 --balls 2 --riggings --json")
    assert "$q^{9} + q^{10} + q^{11}$" in output("fermionic --n 10 --lambda 2,2,1 --format latex")
