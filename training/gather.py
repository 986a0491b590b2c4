"""Picks the sentences for the teacher to parse. Usage: gather.py TREEBANK SOURCES WORK [LABELS.jsonl…]"""

import json
import random
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path

from sources import SOURCES, Source
from treebank import Sentence, Word, read_split

HERE = Path(__file__).parent
SHORTEST, LONGEST = 4, 120
RUN = 5
ENGLISH = frozenset("the of and to is are in that for with be not this by you it or must can will was on".split())
DEBRIS = re.compile(r"[{}|<>=*#\\\ufffd^~]|\[\[|\]\]|\( ?\)|&\w+;")


def parse_line(line: str) -> Sentence:
    return [Word(form, space_after=gap == " ") for form, gap in re.findall(r"([^ \t\n]+)([ \t])", line)]


def through_script(script: str, lines: Iterable[str]) -> list[str]:
    with tempfile.TemporaryFile("w+") as output:
        text = "".join(f"{line}\n" for line in lines)
        subprocess.run(["npx", "tsx", script], input=text, stdout=output, text=True, check=True, cwd=HERE)
        output.seek(0)
        return output.read().split("\n")[:-1]


def runs_of(text: str) -> set[int]:
    """Each run of five words, by which near copies are known."""
    words = re.findall(r"[a-z]+", text.lower())
    return {hash(tuple(words[start : start + RUN])) for start in range(max(1, len(words) - RUN + 1))}


def evaluated_texts(treebank: Path, labels: list[Path]) -> Iterator[str]:
    for split in ["dev", "test"]:
        yield from (" ".join(word.form for word in sentence) for sentence in read_split(treebank, split))
    for path in [*(HERE.parent / "eval" / "sentences").glob("*.jsonl"), *labels]:
        yield from (json.loads(line)["text"] for line in path.read_text().splitlines())


def is_prose(line: str) -> bool:
    words = line.split()
    plain = sum(word.isalpha() and word.isascii() and word[1:] == word[1:].lower() for word in words)
    return (
        SHORTEST <= len(words) <= LONGEST
        and line.lstrip('"\t')[:1].isupper()
        and (words[-1] in '.?!:;"' or len(words) > 14)
        and plain >= 0.64 * len(words)
        and (len(words) < 10 or not ENGLISH.isdisjoint(words))
        and line.count("(") == line.count(")")
        and not DEBRIS.search(line)
    )


def pick(source: Source, folder: Path, evaluated: set[int], seen: set[int]) -> list[str]:
    paragraphs = [text for text in dict.fromkeys(source.paragraphs(folder)) if 15 < len(text) < 20_000]
    random.Random(0).shuffle(paragraphs)
    lines = through_script("split-sentences.ts", paragraphs[: source.words // 7])
    picked, words = [], 0
    for line in filter(is_prose, lines):
        runs = runs_of(line)
        if len(runs & evaluated) > 0.2 * len(runs) or len(runs & seen) > source.overlap * len(runs):
            continue
        seen |= runs
        picked.append(line)
        words += len(line.split())
        if words >= source.words:
            break
    print(f"{source.name}: {len(picked)} sentences, {words} words", flush=True)
    return picked


def main(treebank: Path, folder: Path, work: Path, *labels: Path) -> None:
    evaluated = set().union(*map(runs_of, evaluated_texts(treebank, list(labels))))
    seen: set[int] = set()
    lines = [line for source in SOURCES for line in pick(source, folder, evaluated, seen)]
    random.Random(0).shuffle(lines)
    (work / "corpus.txt").write_text("".join(f"{line}\n" for line in lines))


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
