"""Compiles a JSON Lines corpus on Apache Spark, with one `batch` process for each partition.

    spark-submit --master 'local[2]' statements.py corpus.jsonl statements/

Every executor needs Node and `elementary-assertions` on its PATH. The parts of the output, in the order of their names,
hold the same lines as a single `batch` run.
"""

import argparse
import os

from pyspark import SparkContext

# Spark already runs one task a core. Its `pipe` starts a command with an empty environment unless it is given one.
COMMAND = "elementary-assertions batch --jobs 1"


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("corpus", help='a file or folder of {"id", "text"} lines, in UTF-8')
    parser.add_argument("output", help="a folder that does not exist yet")
    parser.add_argument("--partitions", type=int, help="at least this many (default: one a core)")
    parser.add_argument("--path", default=os.environ["PATH"], help="PATH on the executors (default: the driver's)")
    arguments = parser.parse_args()

    with SparkContext(appName="elementary-assertions") as spark:
        documents = spark.textFile(arguments.corpus, arguments.partitions or spark.defaultParallelism)
        # With checkCode, a bad document fails the job instead of going missing. The executor's log names it.
        statements = documents.pipe(COMMAND, env={"PATH": arguments.path}, checkCode=True)
        statements.saveAsTextFile(arguments.output)


if __name__ == "__main__":
    main()
