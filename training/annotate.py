"""The teacher parses the start of corpus.txt, shard by shard; finished shards are kept. Usage: annotate.py TREEBANK WORK"""

import sys
from pathlib import Path

import torch
from torch import Tensor

from gather import parse_line
from inventory import Inventory
from roberta import Encoder
from teacher import STATE_SCALE, Teacher, spellings_of
from treebank import Sentence, equal_length_batches, format_conllu, read_split
from workers import WORKERS, run_workers

SENTENCES_A_SHARD = 2500
SHARDS = 12


class Annotator:
    def __init__(self, treebank: Path, work: Path) -> None:
        self.inventory = Inventory(read_split(treebank, "train"))
        self.encoder = Encoder()
        self.teacher = Teacher(self.inventory).eval()
        self.teacher.load_state_dict(torch.load(work / "teacher.pt")["model"])

    @torch.no_grad()
    def annotate(self, sentences: list[Sentence]) -> Tensor:
        """Gives each word its likeliest head, tree or not. Returns the teacher's state for each word."""
        vectors = self.encoder.encode(sentences)
        parsed: dict[int, Tensor] = {}
        for batch in equal_length_batches([len(sentence) for sentence in sentences], 1500):
            spellings = torch.stack([spellings_of(sentences[index]) for index in batch])
            x = self.teacher.embed(torch.stack([vectors[index] for index in batch]), spellings)
            states = self.teacher.network.encode(x)
            tags, arcs, views = self.teacher.network.score(states)
            labels = self.teacher.network.score_labels(views, arcs.argmax(-1))
            arcs = arcs.softmax(-1)
            sureness, label_ids = labels.softmax(-1).max(-1)
            confidences = sureness * arcs.amax(-1)
            for row, index in enumerate(batch):
                columns = zip(
                    sentences[index],
                    tags[row].argmax(-1).tolist(),
                    arcs[row].argmax(-1).tolist(),
                    label_ids[row].tolist(),
                    confidences[row].tolist(),
                )
                for place, (word, tag, head, label, confidence) in enumerate(columns):
                    word.upos, word.xpos = self.inventory.tags[tag].split()
                    word.head = 0 if head == place else head + 1
                    word.label = "root" if head == place else self.inventory.labels[label]
                    word.confidence = confidence
                parsed[index] = (states[row] * STATE_SCALE).round().to(torch.int8)
        return torch.cat([parsed[index] for index in range(len(sentences))])


def annotate_shards(rank: int, treebank: Path, work: Path) -> None:
    annotator = Annotator(treebank, work)
    lines = (work / "corpus.txt").read_text().split("\n")[:-1][: SHARDS * SENTENCES_A_SHARD]
    for start in range(rank * SENTENCES_A_SHARD, len(lines), WORKERS * SENTENCES_A_SHARD):
        shard = work / f"silver-{start // SENTENCES_A_SHARD:03}.conllu"
        if not shard.exists():
            sentences = [parse_line(line) for line in lines[start : start + SENTENCES_A_SHARD]]
            torch.save(annotator.annotate(sentences), shard.with_suffix(".states"))
            draft = shard.with_suffix(".draft")
            draft.write_text(format_conllu(sentences))
            draft.replace(shard)


if __name__ == "__main__":
    run_workers(annotate_shards, Path(sys.argv[1]), Path(sys.argv[2]))
