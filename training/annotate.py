"""The teacher and the checkout's model parse corpus.txt together; finished shards are kept. Usage: annotate.py TREEBANK WORK"""

import sys
from pathlib import Path

import torch
from torch import Tensor

from corpus import Judgements, shards_of
from gather import parse_line
from inventory import Inventory
from student import shipped_student
from teacher import STATE_SCALE, Teacher, spellings_of
from treebank import Sentence, equal_length_batches, format_conllu, read_split
from vocabulary import load_vocabulary
from workers import WORKERS, run_workers

TEACHERS_SHARE = 0.7  # the two err in different places, so that their vote beats the teacher


def vote(teachers: Tensor, students: Tensor) -> Tensor:
    return torch.lerp(students, teachers, TEACHERS_SHARE).softmax(-1)


class Annotator:
    def __init__(self, treebank: Path, work: Path) -> None:
        self.inventory, self.vocabulary = Inventory(read_split(treebank, "train")), load_vocabulary(work)
        self.student = shipped_student(self.inventory, self.vocabulary).eval()
        self.teacher = Teacher(self.inventory).eval()
        self.teacher.load_state_dict(torch.load(work / "teacher.pt")["model"])

    def fill(self, sentences: list[Sentence], states: Tensor) -> None:
        """Gives each word its likeliest head, tree or not. The sentences have one length."""
        features = torch.tensor([[self.vocabulary.features(word.form) for word in each] for each in sentences])
        teacher, student = self.teacher.network, self.student.network
        taught, learnt = teacher.score(states), student(self.student.embed(features))
        tags = vote(taught[0], learnt[0]).argmax(-1)
        chances, heads = vote(taught[1], learnt[1]).max(-1)
        sureness, labels = vote(teacher.score_labels(taught[2], heads), student.score_labels(learnt[2], heads)).max(-1)
        for sentence, *columns in zip(
            sentences, *(each.tolist() for each in (tags, heads, labels, chances * sureness))
        ):
            for place, (word, tag, head, label, confidence) in enumerate(zip(sentence, *columns)):
                word.upos, word.xpos = self.inventory.tags[tag].split()
                word.head = 0 if head == place else head + 1
                word.label = "root" if head == place else self.inventory.labels[label]
                word.confidence = confidence

    @torch.no_grad()
    def annotate(self, sentences: list[Sentence], vectors: list[Tensor]) -> Tensor:
        """Returns the teacher's state for each word."""
        parsed: dict[int, Tensor] = {}
        for batch in equal_length_batches([len(sentence) for sentence in sentences], 1500):
            spellings = torch.stack([spellings_of(sentences[index]) for index in batch])
            x = self.teacher.embed(torch.stack([vectors[index] for index in batch]), spellings)
            states = self.teacher.network.encode(x)
            self.fill([sentences[index] for index in batch], states)
            parsed |= zip(batch, (states * STATE_SCALE).round().to(torch.int8))
        return torch.cat([parsed[index] for index in range(len(sentences))])


def annotate_shards(rank: int, treebank: Path, work: Path) -> None:
    annotator, judgements = Annotator(treebank, work), Judgements()
    for shard, lines in shards_of(work)[rank::WORKERS]:
        if shard.with_suffix(".vectors").exists() and not shard.with_suffix(".conllu").exists():
            sentences = [parse_line(line) for line in lines]
            states = annotator.annotate(sentences, torch.load(shard.with_suffix(".vectors")))
            for line, sentence in zip(lines, sentences):
                judgements.apply(line, sentence)
            torch.save(states, shard.with_suffix(".states"))
            shard.with_suffix(".draft").write_text(format_conllu(sentences))
            shard.with_suffix(".draft").replace(shard.with_suffix(".conllu"))


if __name__ == "__main__":
    run_workers(annotate_shards, Path(sys.argv[1]), Path(sys.argv[2]))
