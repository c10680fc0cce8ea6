import type { Composition } from "../../../input/Keyboard";
import { clamp } from "../../../support/geometry";

/** XIMCaretDirection. The others move by words and lines, which a composition does not have. */
const Direction = { forward: 0, backward: 1, lineStart: 8, lineEnd: 9, absolute: 10 } as const;

/** The text that an input method is putting together. The method counts it in code points. */
export class Preedit {
  caret = 0;
  #characters: string[] = [];

  get text(): string {
    return this.#characters.join("");
  }

  get composition(): Composition {
    return { text: this.text, cursor: this.#characters.slice(0, this.caret).join("").length };
  }

  replace(first: number, length: number, text: string, caret: number): void {
    const old = this.#characters;
    const start = clamp(first, 0, old.length);
    this.#characters = [...old.slice(0, start), ...text, ...old.slice(start + Math.max(0, length))];
    this.move(Direction.absolute, caret);
  }

  move(direction: number, position: number): void {
    const places: Record<number, number> = {
      [Direction.forward]: this.caret + 1,
      [Direction.backward]: this.caret - 1,
      [Direction.lineStart]: 0,
      [Direction.lineEnd]: this.#characters.length,
      [Direction.absolute]: position,
    };
    this.caret = clamp(places[direction] ?? this.caret, 0, this.#characters.length);
  }

  clear(): void {
    this.#characters = [];
    this.caret = 0;
  }
}
