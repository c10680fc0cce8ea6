import { checkFonts, readSpans, type TextSpan } from "../../graphics/text/spans";
import { checkStyle } from "../../graphics/text/style";
import { describe, wrongType } from "../../support/errors";
import type { Runner } from "../../support/handlers";
import type { Paragraph } from "./TextBuffer";

export type Highlight = (line: string, index: number) => readonly TextSpan[];

interface Answer {
  text: string;
  spans: readonly TextSpan[];
  pass: number;
}

const MOST_KEPT = 1000;

/** The program's spans for the lines of an area. Each line in view is asked for once in a pass. */
export class Highlights {
  /** It changes whenever a line gets other spans. */
  version = 0;
  readonly #answers = new Map<number, Answer>();
  readonly #runner: Runner;
  readonly #isGiven: () => boolean;
  #highlight: Highlight | undefined;
  #pass = 0;

  /** The program is not asked about a text that it has not been given yet. */
  constructor(runner: Runner, isGiven: () => boolean) {
    this.#runner = runner;
    this.#isGiven = isGiven;
  }

  startPass(highlight: Highlight | undefined): void {
    this.#highlight = highlight;
    this.#pass++;
    if (!highlight || this.#answers.size > MOST_KEPT) this.#forget();
  }

  /** What a line was last given, without asking. */
  known({ index, text }: Paragraph): readonly TextSpan[] | undefined {
    const answer = this.#answers.get(index);
    return answer?.text === text ? answer.spans : undefined;
  }

  /** After a fault, which is reported once, the text is plain for the rest of the pass. */
  ask(paragraph: Paragraph): void {
    const { index, text } = paragraph;
    const highlight = this.#highlight;
    const known = this.known(paragraph);
    if (!highlight || !this.#isGiven() || (known && this.#answers.get(index)?.pass === this.#pass)) return;
    this.#highlight = undefined;
    this.#runner.run(() => {
      const given = highlight(text, index);
      const spans = known && Bun.deepEquals(given, known) ? known : copyChecked(given, text);
      if (spans !== known) this.version++;
      this.#answers.set(index, { text, spans, pass: this.#pass });
      this.#highlight = highlight;
    });
    if (!this.#highlight) this.#forget();
  }

  #forget(): void {
    if (this.#answers.size > 0) this.version++;
    this.#answers.clear();
  }
}

function copyChecked(given: readonly TextSpan[], line: string): TextSpan[] {
  if (!Array.isArray(given)) throw wrongType("the result of highlight", "an array of spans", given);
  const { text, spans } = readSpans(given, {});
  if (text !== line)
    throw new RangeError(`highlight must give spans that join to the line ${describe(line)}, not to ${describe(text)}`);
  checkFonts(spans, checkStyle({}));
  return given.map((span: TextSpan) => (typeof span === "string" ? span : { ...span }));
}
