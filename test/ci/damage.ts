import { inspect } from "node:util";

type Holder = Record<string | number, unknown>;

interface Field {
  holder: Holder;
  key: string | number;
  path: string;
  /** The path without its indexes. */
  shape: string;
}

const REMOVE = Symbol("remove");

/** Values of the schema's enums that a valid document may happen not to use. */
const RARE_WORDS = [
  "no_host",
  "copula",
  "negation",
  "modality",
  "compare_gt",
  "file",
  "actor",
  "patient",
  "recipient",
  "modality_moved_to_lexical",
  "role_carrier_suppressed",
  "copula_bucket_sink_suppressed",
];

function* fieldsOf(holder: Holder, path = "", shape = ""): Generator<Field> {
  const list = Array.isArray(holder);
  for (const [name, value] of Object.entries(holder)) {
    const field = list
      ? { holder, key: Number(name), path: `${path}[${name}]`, shape: `${shape}[]` }
      : { holder, key: name, path: `${path}.${name}`, shape: `${shape}.${name}` };
    yield field;
    if (typeof value === "object" && value !== null) yield* fieldsOf(value as Holder, field.path, field.shape);
  }
}

/** At most `count` items, evenly spread. */
function spread<T>(items: T[], count: number): T[] {
  if (items.length <= count) return items;
  return Array.from({ length: count }, (_, at) => items[Math.floor(((at + 0.5) * items.length) / count)]!);
}

/** `peers` are the values of the same field elsewhere, which make the subtle faults. */
function replacementsOf(value: unknown, peers: unknown[], isWord: boolean): unknown[] {
  const always = [REMOVE, undefined, null, ...peers.filter((peer) => peer !== value)];
  if (typeof value === "string")
    return [...always, "", " ", "unknown", "€", value.toUpperCase(), 7, ...(isWord ? RARE_WORDS : [])];
  if (typeof value === "number") return [...always, -1, 0, value - 1, value + 1, 0.5, 1e9, Infinity, NaN, "1"];
  if (typeof value === "boolean") return [...always, !value, 0, "true"];
  if (Array.isArray(value)) {
    return [...always, [], {}, value.toReversed(), [value[0], ...value], [...value, value[0]], [...value, "unknown"]];
  }
  return [...always, [], {}, "text", { ...(value as object), unknown: 1 }, { ...(value as object), slots: undefined }];
}

/** Damages one field at a time, in place, and yields a description while the damage lasts. */
export function* damageEachField(document: object, fieldsPerShape: number): Generator<string> {
  const byShape = new Map<string, Field[]>();
  for (const field of fieldsOf(document as Holder))
    byShape.set(field.shape, [...(byShape.get(field.shape) ?? []), field]);
  for (const [shape, fields] of byShape) {
    const peers = spread([...new Set(fields.map(({ holder, key }) => holder[key]))], 4);
    for (const field of spread(fields, fieldsPerShape)) {
      const isWord = /(kind|reason|class|role|buckets\[\])$/.test(shape);
      for (const value of replacementsOf(field.holder[field.key], peers, isWord)) {
        const undo = replace(field, value);
        yield `${field.path} = ${value === REMOVE ? "(removed)" : inspect(value, { depth: 0, breakLength: Infinity })}`;
        undo();
      }
    }
  }
}

function replace({ holder, key }: Field, value: unknown): () => void {
  const old = holder[key];
  if (value === REMOVE && Array.isArray(holder)) {
    holder.splice(Number(key), 1);
    return () => holder.splice(Number(key), 0, old);
  }
  if (value === REMOVE) delete holder[key];
  else holder[key] = value;
  return () => (holder[key] = old);
}
