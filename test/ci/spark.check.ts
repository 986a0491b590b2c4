import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { paragraphs } from "../../bench/texts.ts";
import { BIN, cli, exec, outputOf, workspace } from "../cli/cli.ts";
import { setting } from "./settings.ts";

test("the Spark example, on two workers, gives the statements of a single run", () => {
  const corpus = paragraphs(10_000).map((text, i) => `${JSON.stringify({ id: `é${i}`, text })}\n`);
  const cwd = workspace({ "corpus.jsonl": corpus.join("") });
  mkdirSync(join(cwd, "bin"));
  symlinkSync(BIN, join(cwd, "bin/elementary-assertions"));

  const prefix = setting("SPARK_PREFIX");
  const env = {
    PATH: [join(cwd, "bin"), join(prefix, "bin"), process.env.PATH].join(delimiter),
    JAVA_HOME: join(prefix, "lib/jvm"),
    PYSPARK_PYTHON: join(prefix, "bin/python"),
    SPARK_LOCAL_IP: "127.0.0.1",
  };
  const spark = ["--master", "local[2]", "--conf", "spark.ui.enabled=false"];
  outputOf(
    exec("spark-submit", [...spark, "spark/statements.py", "corpus.jsonl", "out", "--partitions", "4"], { cwd, env }),
  );

  const names = readdirSync(join(cwd, "out")).filter((name) => name.startsWith("part-"));
  const parts = names.sort().map((name) => readFileSync(join(cwd, "out", name), "utf8"));
  expect(parts.filter(Boolean).length).toBeGreaterThanOrEqual(4);
  expect(parts.join("")).toBe(outputOf(cli(["batch", "corpus.jsonl"], { cwd })));
});
