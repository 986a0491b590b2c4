"""Writes model/parser.bin, and the scores that a test holds the kernels to. Usage: export.py TREEBANK WORK"""

import json
import struct
import sys
import zlib
from dataclasses import asdict
from pathlib import Path

import torch
from torch import Tensor, nn
from torch.nn import functional

from examples import Examples, pack
from features import text_hash
from inventory import Inventory
from prune import BLOCK_OUTPUTS, as_blocks
from restore import ONE, VIEWS, gate_factors
from student import Student
from treebank import Sentence, read_legal, read_split, split_for_calibration
from vocabulary import Vocabulary, load_vocabulary

ROOT = Path(__file__).parent.parent
MAGIC, VERSION = b"EAPM", 1
PROBES = [
    "The system must not store or share card numbers unless the user agrees .",
    "Zoë 's café in Łódź re-encrypts 1,024 max_idle_conns 🙂 before v2.1.0 — or DOES it ?",
    "Stop",
    "Tenants who sublet a flat that the owner has not inspected may , after 30 days , be asked to leave , "
    "although the deposit they paid remains theirs until the agent has sent both parties a written report .",
]

Tensors = dict[str, Tensor]


def quantize_rows(values: Tensor, factor: int) -> tuple[Tensor, Tensor]:
    """Eight bits a value, and for each row its scale times `factor`."""
    scales = (values.abs().amax(1) / 127 * factor).ceil().clamp_min(1)
    return (values / (scales / factor)[:, None]).round().to(torch.int8), scales.int()


def product(name: str, weights: Tensor, bias: Tensor) -> Tensors:
    padding = -len(weights) % BLOCK_OUTPUTS
    values, scales = quantize_rows(functional.pad(weights, (0, 0, 0, padding)), 1 << 20)
    blocks = as_blocks(values).flatten(2)
    kept = (blocks != 0).any(2)
    offsets = (kept.nonzero()[:, 1] * 4).short().view(torch.int8).view(-1, 2)
    records = torch.cat([blocks[kept], offsets], 1)  # see kernels/multiply.ts
    return {
        f"{name}.blocks": records,
        f"{name}.ends": (kept.sum(1).cumsum(0) * records.shape[1]).int(),
        f"{name}.scales": scales,
        f"{name}.bias": (functional.pad(bias, (0, padding)) * ONE).round().int(),
    }


def table(name: str, values: Tensor) -> Tensors:
    rows, scales = quantize_rows(values, ONE << 4)
    return {f"{name}.rows": rows, f"{name}.scales": scales}


def lstm_tensors(layer: int, lstm: nn.LSTM) -> Tensors:
    halves = gate_factors(lstm)
    tensors: Tensors = {}
    for direction, (inputs, states, input_bias, state_bias) in zip(["forward", "backward"], lstm.all_weights):
        tensors |= product(
            f"lstm{layer}.{direction}.input", inputs * halves[:, None], (input_bias + state_bias) * halves
        )
        tensors |= product(f"lstm{layer}.{direction}.state", states * halves[:, None], torch.zeros_like(state_bias))
    return tensors


def temperatures(model: Student, held_out: Examples) -> list[float]:
    """For tags, arcs and labels: the divisor of the scores that makes the held-out trees likeliest."""
    candidates = torch.arange(0.8, 2.5, 0.05)
    losses = torch.zeros(3, len(candidates))
    for length in held_out.by_length:
        features, rows = held_out.pick(length, slice(None))
        tags, arcs, views = model.network(model.embed(features))
        for task, scores in enumerate([tags, arcs, model.network.score_labels(views, rows[..., 1].long())]):
            wanted = rows[..., task].flatten().long()
            losses[task] += torch.stack(
                [
                    functional.cross_entropy(scores.flatten(0, 1) / value, wanted, reduction="sum")
                    for value in candidates
                ]
            )
    return candidates[losses.argmin(1)].tolist()


def penalties(treebank: list[Sentence], inventory: Inventory) -> Tensors:
    """For a tag with a label of its own or of a dependent: zero where the treebank has the pair often, else less."""
    counts = torch.full((2, len(inventory.tags), len(inventory.labels)), 0.05).numpy()
    for sentence in treebank:
        for word in sentence:
            counts[0, inventory.tag_id(word), inventory.label_id(word)] += 1
            if word.head:
                counts[1, inventory.tag_id(sentence[word.head - 1]), inventory.label_id(word)] += 1
    pairs = torch.from_numpy(counts)
    by_chance = pairs.sum(2, keepdim=True) * pairs.sum(1, keepdim=True) / pairs.sum((1, 2), keepdim=True)
    own, dependent = ((pairs / by_chance * 5).log().clamp(-4, 0) * ONE).round().int()
    return {"penalties.own": own, "penalties.dependent": dependent}


def model_tensors(model: Student, vocabulary: Vocabulary, heat: list[float]) -> Tensors:
    network, (tag_heat, arc_heat, label_heat) = model.network, heat
    hashes = torch.tensor([0] + [text_hash(0, key) for key in vocabulary.keys[1:]])
    order = hashes.argsort()
    tensors = {
        "words.hashes": hashes[order].to(torch.uint32),
        "words.classes": torch.tensor(vocabulary.classes)[order].to(torch.uint8),
    }
    tensors |= table("words", model.word_vectors(order)) | table("spelling", model.spelling)
    for layer, lstm in enumerate(network.lstms):
        tensors |= lstm_tensors(layer, lstm)
    for name, weights, bias in zip(VIEWS, network.views.weight.chunk(4), network.views.bias.chunk(4)):
        tensors |= product(name, weights, bias)
    for name, linear, divisor in [
        ("query", network.query, 1),
        ("tagger", network.tagger, tag_heat),
        ("labeller", network.labeller, label_heat),
    ]:
        tensors |= product(name, linear.weight / divisor, linear.bias / divisor)
    return tensors | {
        "distance": (network.distance * ONE).round().int(),
        "arcScale": torch.tensor([round(256 / arc_heat)]).int(),
    }


def serialize(header: dict[str, object], tensors: Tensors) -> bytes:
    """Magic, version, CRC-32 of the rest, the header's length; then the header as JSON, and tensors aligned to 16."""
    data, places = bytearray(), {}
    for name, tensor in tensors.items():
        values = tensor.contiguous().numpy().tobytes()
        places[name] = [len(data), len(values)]
        data += values + bytes(-len(values) % 16)
    text = json.dumps(header | {"tensors": places}, separators=(",", ":")).encode()
    text += b" " * (-len(text) % 16)
    rest = struct.pack("<I", len(text)) + text + data
    return MAGIC + struct.pack("<II", VERSION, zlib.crc32(rest)) + rest


def probe(model: Student, vocabulary: Vocabulary, text: str, heat: list[float]) -> dict[str, object]:
    forms = text.split()
    tags, arcs, views = model.network(model.embed(torch.tensor([[vocabulary.features(form) for form in forms]])))
    labels = model.network.score_labels(views, arcs.argmax(-1))
    result: dict[str, object] = {"forms": forms}
    for name, scores, divisor in zip(["tags", "heads", "labels"], [tags, arcs, labels], heat):
        chances, best = (scores[0] / divisor).softmax(-1).max(-1)
        result[name] = [[index, round(chance, 3)] for index, chance in zip(best.tolist(), chances.tolist())]
    return result


@torch.no_grad()
def main(treebank: Path, work: Path) -> None:
    training = read_split(treebank, "train")
    inventory, vocabulary = Inventory(training), load_vocabulary(work)
    model = Student(inventory, vocabulary).eval()
    model.load_state_dict(torch.load(work / "student.pt")["model"])
    held_out = split_for_calibration(training)[1] + split_for_calibration(read_legal(treebank, "train"))[1]
    heat = temperatures(model, pack(held_out, inventory, vocabulary))
    print("temperatures", heat)
    header = {
        "shape": asdict(model.network.shape),
        "tags": inventory.tags,
        "labels": inventory.labels,
        "lemmas": vocabulary.lemmas,
    }
    (ROOT / "model" / "parser.bin").write_bytes(
        serialize(header, model_tensors(model, vocabulary, heat) | penalties(training, inventory))
    )
    lines = [json.dumps(probe(model, vocabulary, text, heat), ensure_ascii=False) for text in PROBES]
    (ROOT / "test" / "parser" / "training-output.jsonl").write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
