"""Word classes and inflections from WordNet."""

import re
from pathlib import Path

# Bits of a word's classes. src/parser/vocabulary.ts reads them too.
NOUN, VERB, ADJECTIVE, PLURAL, VERB_S, VERB_ED, VERB_ING, ADVERB = (1 << bit for bit in range(8))
# WordNet's frames: "somebody (8) or something (11) does something"; "something (1) happens".
TRANSITIVE, INTRANSITIVE = "08|11", "01"


def with_s(word: str) -> str:
    if re.search(r"(s|x|z|ch|sh)$", word) or word in ("go", "do", "echo", "veto", "undergo", "undo"):
        return f"{word}es"
    return f"{word[:-1]}ies" if re.search(r"[^aeiou]y$", word) else f"{word}s"


def with_ending(word: str, ending: str) -> str:
    """For -ed, -er, -est and -ing. WordNet lists the forms that double a consonant."""
    if word.endswith("e") and not (ending == "ing" and (word == "be" or word.endswith(("ee", "ye", "oe")))):
        return word[:-1] + ending
    return f"{word[:-1]}i{ending}" if ending != "ing" and re.search(r"[^aeiou]y$", word) else word + ending


class Lexicon:
    def __init__(self, sources: Path) -> None:
        self.folder = sources / "wordnet-base/usr/share/wordnet"
        self.classes: dict[str, int] = {}
        self.bases: dict[str, dict[str, list[str]]] = {"noun": {}, "verb": {}, "adj": {}}
        self.irregular: dict[str, set[str]] = {"noun": set(), "verb": set(), "adj": set()}
        self.inflected: dict[tuple[str, int], str] = {}
        for part, bit in [("noun", NOUN), ("verb", VERB), ("adj", ADJECTIVE), ("adv", ADVERB)]:
            for word in self.words(part):
                self.mark(word, bit)
        self.add_irregular()
        self.add_regular()

    def words(self, part: str) -> list[str]:
        return re.findall(r"(?m)^([a-z]{2,}) ", (self.folder / f"index.{part}").read_text())

    def attested(self, part: str) -> list[str]:
        """The words that WordNet's tagged texts use as this part of speech."""
        lines = re.findall(r"(?m)^([a-z]{3,}) [nv] .*? \d+ (\d+) \d{8}", (self.folder / f"index.{part}").read_text())
        return [word for word, senses in lines if senses != "0"]

    def verbs_with(self, frames: str) -> set[str]:
        pattern = rf"(?m)^\d{{8}} \d\d v \w\w ([a-z]+) [^|]*\+ (?:{frames}) 00"
        return set(re.findall(pattern, (self.folder / "data.verb").read_text())) - {"be", "have", "do"}

    def mark(self, word: str, bit: int) -> None:
        self.classes[word] = self.classes.get(word, 0) | bit

    def add(self, part: str, form: str, base: str, bit: int) -> None:
        self.mark(form, bit)
        self.inflected.setdefault((base, bit), form)
        self.bases[part].setdefault(form, []).append(base)

    def add_irregular(self) -> None:
        for part in self.bases:
            for form, base in re.findall(r"(?m)^([a-z]+) ([a-z]+)(?: |$)", (self.folder / f"{part}.exc").read_text()):
                verb_bit = VERB_ING if form.endswith("ing") else VERB_S if form.endswith("s") else VERB_ED
                if form != base:
                    self.add(part, form, base, {"noun": PLURAL, "verb": verb_bit, "adj": ADJECTIVE}[part])
                    self.irregular[part].add(form)

    def add_regular(self) -> None:
        for word in self.words("noun"):
            self.add("noun", with_s(word), word, PLURAL)
        for word in self.words("verb"):
            for bit, form in [
                (VERB_S, with_s(word)),
                (VERB_ED, with_ending(word, "ed")),
                (VERB_ING, with_ending(word, "ing")),
            ]:
                if (word, bit) not in self.inflected or not re.search(r"(?<![aeiou])[aeiou][^aeiouwxyl]$", word):
                    self.add("verb", form, word, bit)
