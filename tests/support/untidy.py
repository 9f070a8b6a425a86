"""Files as people keep them: comments, odd indents, flow style, quotes, anchors, line ends and encodings.

Each permission's key is unique, so that a test can tell whose line is whose.
"""

import json
from itertools import count


class Untidy:
    def __init__(self, chance):
        self.chance = chance
        self._numbers = count()
        self._step = " " * chance.choice([1, 2, 2, 4])
        self._dash = chance.choice(["", self._step])

    def own_subject(self):
        chance = self.chance
        parts = [["name: Someone" + self._remark()], *self._own_sections("")]
        if chance.random() < 0.7:
            blocks = []
            for when in chance.sample(["{world: x}", "{world: [x, y]}", "{server: s}"], chance.randint(1, 2)):
                inner = [line for section in self._own_sections(self._dash + "  ") for line in section]
                blocks += [f"{self._dash}- when: {when}{self._remark()}", *inner, *self._aside()]
            parts.append(["contexts:", *blocks])
        elif chance.random() < 0.5:
            parts = [
                [
                    "permissions: &same",
                    f"{self._step}{self._key()}: true",
                    "contexts:",
                    "- {when: {world: y}, permissions: *same}",
                ]
            ]
            return self._joined(parts)
        chance.shuffle(parts)
        return self._joined(parts)

    def luckperms_holder(self, margin=""):
        chance, step = self.chance, self._step

        def item():
            key, roll = self._key(), chance.random()
            if roll < 0.4:
                return [f"- {self._quoted(key)}{self._remark()}"]
            if roll < 0.5:
                return [f"- {{{key}: {{value: false}}}}"]
            if roll < 0.6:
                return [f"- permission: {key}", f"  value: {chance.choice(['no', 'true'])}{self._remark()}"]
            if roll < 0.65:
                return [f"- {key}: false{self._remark()}"]
            context = [f"  {step}context:", *self._aside(), f"  {step}{step}world: x"] if chance.random() < 0.5 else []
            return [f"- {key}:{self._remark()}", f"  {step}value: {chance.choice(['false', 'true', 'No'])}", *context]

        items = [
            self._dash + line if line.strip() else line
            for _ in range(chance.randint(1, 4))
            for line in [*item(), *self._aside()]
        ]
        parts = [
            chance.choice(
                [["permissions:" + self._remark(), *items]] * 4
                + [[f"permissions: [{self._key()}, {self._key()}]"], ["permissions: []"]]
            ),
            chance.choice([["parents: [g1]"], ["parents:", f"{self._dash}- g1{self._remark()}"], ["parents:"], []]),
            chance.choice([["meta:", f"{self._dash}- homes:", f"{self._dash}  {step}value: '3'{self._remark()}"], []]),
        ]
        chance.shuffle(parts)
        return [margin + line if line else line for part in parts for line in [*part, *self._aside()]]

    def luckperms_separate(self):
        return self._joined([self.luckperms_holder()])

    def luckperms_combined(self, heads):
        return self._joined(
            [
                [f"{name}:", *(self._step + h for h in head), *self.luckperms_holder(self._step)]
                for name, head in heads.items()
            ]
        )

    def json_holder(self):
        chance = self.chance
        items = [{"permission": self._key(), "value": chance.random() < 0.5} for _ in range(chance.randint(0, 3))]
        return {"permissions": items, **chance.choice([{}, {"parents": [{"group": "g1"}]}])}

    def sponge_subject(self):
        data = {self._key(): True for _ in range(self.chance.randint(0, 3))}
        return {
            "permissions": [{"context": {}, "data": data}],
            **self.chance.choice([{}, {"options": [], "parents": []}]),
        }

    def as_json(self, body):
        text = json.dumps(body, indent=self.chance.choice([None, 2, 2, 4, "\t"]))
        return self._encoded(text + self.chance.choice(["", "\n"]))

    def _own_sections(self, margin):
        chance, step = self.chance, self._step
        pairs = [
            f"{self._quoted(self._key())}: {chance.choice(['true', 'false', 'yes', 'No'])}"
            for _ in range(chance.randint(1, 4))
        ]
        block = [
            "permissions:" + self._remark(),
            *(line for pair in pairs for line in [step + pair + self._remark(), *self._aside()]),
        ]
        tall = ["permissions: {", *(f"{step}{pair},{self._remark()}" for pair in pairs), f"{step}}}"]
        options = chance.choice(
            [
                [f"{step}homes: 007{self._remark()}"],
                [f"{step}motd: |", f"{step}{step}# not a comment", "", f"{step}homes: '2'"],
                [f"{step}homes:"],
            ]
        )
        sections = [
            chance.choice(
                [
                    block,
                    block,
                    block,
                    tall,
                    [f"permissions: {{{', '.join(pairs)}}}"],
                    ["permissions: {}"],
                    ["permissions:"],
                ]
            ),
            chance.choice(
                [
                    ["parents:", f"{self._dash}- group:g1{self._remark()}"],
                    ["parents: [group:g1, g2]"],
                    ["parents: []"],
                    [],
                ]
            ),
            chance.choice([["options:", *options], ["options: {homes: 3}"], []]),
        ]
        return [[margin + line if line else line for line in section] for section in sections]

    def _key(self):
        return f"k{next(self._numbers)}x.use"

    def _quoted(self, key):
        return self.chance.choice(["{}", "{}", "'{}'", '"{}"']).format(key)

    def _remark(self):
        return f"  # remark {next(self._numbers)}: é" if self.chance.random() < 0.25 else ""

    def _aside(self):
        return self.chance.choice([[], [], [], [], [""], [f"# aside {next(self._numbers)}"]])

    def _joined(self, parts):
        lines = [*self.chance.choice([[], ["# aside at the top"], ["---"]]), *(line for part in parts for line in part)]
        return self._encoded("\n".join(lines) + self.chance.choice(["\n", "\n", ""]))

    def _encoded(self, text):
        text = text.replace("\n", self.chance.choice(["\n", "\n", "\r\n"]))
        return text.encode(self.chance.choice(["utf-8"] * 4 + ["utf-8-sig", "utf-16"]))
