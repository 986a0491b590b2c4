import type { AssertionsDocument } from "../../src/document/assertions.ts";
import { runElementaryAssertions } from "../../src/index.ts";
import { docx, paragraph } from "../readers/make/office.ts";

export const SENTENCE = "The vendor must not sell the data.";
export const WORD = Buffer.from(docx(paragraph(SENTENCE)));

export const SPEC = `# Payment rules

## 1. Storage

### 1.1 Vaults

- **REQ-1:** If the key expires, the server must reject the request.
- **REQ-2:** The vendor may not sell the data.
- **REQ-3:** The vendor may notify the *bank*.

## 2. Duties

The customer shall:

1. pay the fee; and
1. return the \`token\`.

The customer may delete files that the vendor does not need.

The customer must sign the form and keep a copy.

| Id    | Requirement                    | Note |
| ----- | ------------------------------ | ---- |
| REQ-4 | The auditor must read the log. | TBD  |
| REQ-5 | Guests must not share keys.    |      |

\`\`\`
rotate --all
\`\`\`

The sky is blue.
`;

export const compileMarkdown = (text: string, seedId = "spec.md"): Promise<AssertionsDocument> =>
  runElementaryAssertions(text, { offline: true, markup: "markdown", seedId });
