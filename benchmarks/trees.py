#!/usr/bin/env python3
"""Writes seeded random fault trees as Open-PSA files, for scram.py to compare the tools on."""

from __future__ import annotations

import argparse
import random
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Shape:
    """The shares are of a gate's inputs; `reach` is how far back a repeated input may lie."""

    name: str
    gates: int
    repeated_events: float
    repeated_gates: float
    reach: int
    operators: tuple[str, ...] = ("or", "or", "and")


SHAPES = [
    Shape("sparse", 3000, 0.03, 0.01, 10**6),
    Shape("local", 10000, 0.3, 0.1, 30),
    Shape("tangled", 300, 0.3, 0.1, 10**6),
    Shape("votes", 500, 0.2, 0.05, 100, ("or", "and", "atleast")),
    Shape("negated", 400, 0.2, 0.05, 100, ("or", "or", "and", "and", "nand", "xor")),
]


def tree(shape: Shape, seed: int) -> str:
    """Builds from the leaves up: a gate takes over some of the newest gates that nothing uses yet."""
    dice = random.Random(seed)
    unused: list[int] = []
    lines: list[str] = []
    events = 0

    def recent(count: int) -> int:
        return dice.randrange(max(0, count - shape.reach), count)

    for gate in range(shape.gates):
        operator = dice.choice(shape.operators)
        wanted = 2 if operator == "xor" else dice.randint(3 if operator == "atleast" else 2, 5)
        inputs: set[str] = set()
        while len(inputs) < wanted:
            roll = dice.random()
            if roll < shape.repeated_events and events:
                inputs.add(f'<basic-event name="e{recent(events)}"/>')
            elif roll < shape.repeated_events + shape.repeated_gates and gate:
                inputs.add(f'<gate name="g{recent(gate)}"/>')
            elif len(unused) > 3 and dice.random() < 0.7:
                inputs.add(f'<gate name="g{unused.pop()}"/>')
            else:
                inputs.add(f'<basic-event name="e{events}"/>')
                events += 1
        head = 'atleast min="2"' if operator == "atleast" else operator
        lines.append(f'<define-gate name="g{gate}"><{head}>{"".join(sorted(inputs))}</{operator}></define-gate>')
        unused.append(gate)
    roots = "".join(f'<gate name="g{gate}"/>' for gate in unused)
    lines.append(f'<define-gate name="root"><or>{roots}</or></define-gate>')
    lines += [
        f'<define-basic-event name="e{event}"><float value="{10 ** dice.uniform(-4, -2):.3g}"/></define-basic-event>'
        for event in range(events)
    ]
    return f'<opsa-mef><define-fault-tree name="{shape.name}">\n' + "\n".join(lines) + "\n</define-fault-tree></opsa-mef>\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--seeds", type=int, default=3, help="trees of each shape (3)")
    options = parser.parse_args()
    options.folder.mkdir(parents=True, exist_ok=True)
    for shape in SHAPES:
        for seed in range(1, options.seeds + 1):
            (options.folder / f"{shape.name}{seed}.xml").write_text(tree(shape, seed), encoding="utf-8")


if __name__ == "__main__":
    main()
