"""One vector a word from the frozen RoBERTa inside spaCy's en_core_web_trf."""

import warnings

import spacy
import torch
from torch import Tensor, nn
from torch.ao.quantization import per_channel_dynamic_qconfig, quantize_dynamic

from treebank import Sentence, equal_length_batches

WIDTH = 768
BEGIN, END = 0, 2
PIECES_A_WORD = 6
PIECES_A_BATCH = 700


class RowScaledLinear(nn.Module):
    """An 8-bit product with a scale for each token: one scale a batch is ruined by RoBERTa's outliers."""

    def __init__(self, linear: nn.Linear) -> None:
        super().__init__()
        self.bias, linear.bias = linear.bias, None
        self.product = quantize_dynamic(nn.Sequential(linear), {"0": per_channel_dynamic_qconfig})

    def forward(self, x: Tensor) -> Tensor:
        scale = x.amax(-1, keepdim=True).clamp_min(0.2)
        return torch.addcmul(self.bias, self.product(x / scale), scale)


class Encoder:
    def __init__(self) -> None:
        warnings.simplefilter("ignore")
        pipeline = spacy.load("en_core_web_trf", exclude=["parser", "ner", "tagger", "lemmatizer", "attribute_ruler"])
        nodes = list(pipeline.get_pipe("transformer").model.walk())
        self.pieces = next(node.attrs["byte_bpe_processor"] for node in nodes if "byte_bpe_processor" in node.attrs)
        network = next(shim._model for node in nodes for shim in node.shims).eval()
        for layer in network.curated_encoder.layers:
            layer.ffn.output = RowScaledLinear(layer.ffn.output)
        linears = {
            name: per_channel_dynamic_qconfig for name, module in network.named_modules() if type(module) is nn.Linear
        }
        self.network = quantize_dynamic(network, linears, inplace=True)

    def split(self, sentence: Sentence) -> list[list[int]]:
        spaces = [False] + [word.space_after for word in sentence]
        return [
            self.pieces.encode_as_ids(" " * space + word.form)[:PIECES_A_WORD] for space, word in zip(spaces, sentence)
        ]

    @torch.no_grad()
    def encode(self, sentences: list[Sentence]) -> list[Tensor]:
        """The last hidden layer, averaged over each word's pieces."""
        splits = [self.split(sentence) for sentence in sentences]
        rows = [[BEGIN, *(piece for word in split for piece in word), END] for split in splits]
        vectors: dict[int, Tensor] = {}
        for batch in equal_length_batches([len(row) for row in rows], PIECES_A_BATCH):
            states = self.network(torch.tensor([rows[index] for index in batch])).all_outputs[-1]
            for index, state in zip(batch, states):
                lengths = torch.tensor([len(word) for word in splits[index]])
                vectors[index] = torch.segment_reduce(state[1:-1], "mean", lengths=lengths).bfloat16()
        return [vectors[index] for index in range(len(sentences))]
