"""Times spaCy on a text file as job.cjs times us: prints the best seconds, and writes the peak memory to descriptor 3."""

import os
import resource
import sys
import time
from pathlib import Path

import spacy

RUNS = 5

nlp = spacy.load("en_core_web_sm", exclude=["ner"])
paragraphs = Path(sys.argv[1]).read_text(encoding="utf-8").split("\n\n")
times = []
for _ in range(RUNS):
    start = time.perf_counter()
    list(nlp.pipe(paragraphs))
    times.append(time.perf_counter() - start)
print(min(times))
peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
os.write(3, str(peak if sys.platform == "darwin" else 1024 * peak).encode())
