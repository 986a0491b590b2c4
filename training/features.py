"""What the parser sees of a word. src/parser/features.ts computes the same numbers."""

import re

SPELLING_ROWS = 12000
SPELLING_FEATURES = 9

FOLD = str.maketrans("ABCDEFGHIJKLMNOPQRSTUVWXYZ123456789", "abcdefghijklmnopqrstuvwxyz000000000")
SHAPE_STEPS = [(re.compile(pattern), shape) for pattern, shape in [
    ("[a-z\u00df-\u024f]", "x"), ("[A-Z\u00c0-\u00de]", "X"), ("[0-9]", "d"), (r"(.)\1{2,}", r"\1\1"),
]]  # fmt: skip


def word_key(form: str) -> str:
    """Only ASCII is folded, so that no Unicode version changes a result."""
    return form.translate(FOLD)


def word_shape(form: str) -> str:
    for pattern, shape in SHAPE_STEPS:
        form = pattern.sub(shape, form)
    return form[:8]


def text_hash(kind: int, text: str) -> int:
    """FNV-1a over code points."""
    state = 2166136261
    for code in (kind, *map(ord, text)):
        state = ((state ^ code) * 16777619) & 0xFFFFFFFF
    return state


def spelling_rows(form: str, word_classes: int) -> list[int]:
    key, shape = word_key(form), word_shape(form)
    texts = [key[:1], key[:3], key[-1:], key[-2:], key[-3:], key[-4:], shape, shape[:2], str(word_classes)]
    return [text_hash(kind, text) % SPELLING_ROWS for kind, text in enumerate(texts)]
