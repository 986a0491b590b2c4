"""Reads a model file back into PyTorch, so that a run need not start from nothing. The reverse of export.py."""

import json
import struct
from pathlib import Path

import torch
from torch import Tensor, nn

from features import text_hash
from network import Network
from prune import BLOCK_INPUTS, BLOCK_OUTPUTS, as_blocks

SHIPPED = Path(__file__).parent.parent / "model" / "parser.bin"
ONE = 4096
VIEWS = ["arcDependent", "arcHead", "labelDependent", "labelHead"]


def gate_factors(lstm: nn.LSTM) -> Tensor:
    """sigmoid(x) = (1 + tanh(x / 2)) / 2, so halving three gates leaves the kernel one function to compute."""
    return torch.tensor([0.5, 0.5, 1, 0.5]).repeat_interleave(lstm.hidden_size)


class ModelFile:
    def __init__(self, path: Path) -> None:
        content = path.read_bytes()
        [length] = struct.unpack_from("<I", content, 12)
        self.header = json.loads(content[16 : 16 + length])
        self.data = bytearray(content[16 + length :])

    def tensor(self, name: str, dtype: torch.dtype) -> Tensor:
        start, length = self.header["tensors"][name]
        return torch.frombuffer(self.data[start : start + length], dtype=dtype)

    def table(self, name: str) -> Tensor:
        scales = self.tensor(f"{name}.scales", torch.int32)
        return self.tensor(f"{name}.rows", torch.int8).view(len(scales), -1) * (scales / (ONE << 4))[:, None]

    def word_vectors(self, keys: list[str]) -> dict[str, Tensor]:
        """For those of the keys that the model knows. The empty key stands for every other word."""
        vectors = dict(zip(self.tensor("words.hashes", torch.uint32).tolist(), self.table("words")))
        hashes = {key: text_hash(0, key) if key else 0 for key in keys}
        return {key: vectors[value] for key, value in hashes.items() if value in vectors}

    def product(self, name: str, like: Tensor) -> tuple[Tensor, Tensor]:
        """Weights in the shape of `like`, and their bias."""
        scales = self.tensor(f"{name}.scales", torch.int32)
        records = self.tensor(f"{name}.blocks", torch.int8).view(-1, BLOCK_OUTPUTS * BLOCK_INPUTS + 2)
        ends = self.tensor(f"{name}.ends", torch.int32) // records.shape[1]
        panels = torch.bucketize(torch.arange(len(records)), ends, right=True)
        columns = records[:, -2:].contiguous().view(torch.int16).flatten().long() // 4
        weights = torch.zeros(len(scales), like.shape[1])
        as_blocks(weights)[panels, columns] = records[:, :-2].view(-1, BLOCK_OUTPUTS, BLOCK_INPUTS).float()
        bias = self.tensor(f"{name}.bias", torch.int32) / ONE
        return (weights * (scales / (1 << 20))[:, None])[: len(like)], bias[: len(like)]

    @torch.no_grad()
    def fill(self, network: Network) -> None:
        def copy(name: str, weights: Tensor, bias: Tensor, factors: Tensor) -> None:
            saved_weights, saved_bias = self.product(name, weights)
            weights.copy_(saved_weights / factors[:, None])
            bias.copy_(saved_bias / factors)

        for layer, lstm in enumerate(network.lstms):
            for direction, (inputs, states, input_bias, state_bias) in zip(["forward", "backward"], lstm.all_weights):
                copy(f"lstm{layer}.{direction}.input", inputs, input_bias, gate_factors(lstm))
                copy(f"lstm{layer}.{direction}.state", states, state_bias, gate_factors(lstm))
        for name, weights, bias in zip(VIEWS, network.views.weight.chunk(4), network.views.bias.chunk(4)):
            copy(name, weights, bias, torch.ones(1))
        for name, linear in [("query", network.query), ("tagger", network.tagger), ("labeller", network.labeller)]:
            copy(name, linear.weight, linear.bias, torch.ones(1))
        network.distance.copy_(self.tensor("distance", torch.int32) / ONE)
