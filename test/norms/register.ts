import { runElementaryAssertions } from "../../src/index.ts";
import { toRegister } from "../../src/norms/register.ts";

export const registerOf = async (text, options = {}) =>
  toRegister(await runElementaryAssertions(text, { offline: true, ...options }));

/** `Vendor | must not | sell it | unless we agree`: the party's name, the force, the action, and each limit. */
export async function linesOf(text) {
  return (await registerOf(text)).norms.map(({ party, force, action, conditions, exceptions, times }) =>
    [
      party.map(({ name }) => name).join(" + ") || "-",
      force,
      action.text,
      ...[...conditions, ...exceptions, ...times].map((limit) => limit.text),
    ].join(" | "),
  );
}
