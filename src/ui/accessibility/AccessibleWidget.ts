import type {
  Accessible,
  Action,
  Facts,
  OnDemand,
  Relations,
  Selecting,
  Table,
  TextLayout,
} from "../../desktop/accessibility/model";
import type { Rect } from "../../support/geometry";
import type { Node } from "../Node";
import type { Slot } from "../Slot";
import { Label } from "../text/labels/Label";
import { TextControl } from "../text/TextControl";
import type { SliderOptions } from "../widgets/slider";
import type { TextFieldOptions } from "../widgets/textField";
import { AccessibleRows } from "./AccessibleRows";
import { Choices, oneOf } from "./choices";
import { command, takeFocus } from "./commands";
import { chosenChild, factsOf, isPage, pageOf, passesFocusOn } from "./facts";
import { Note } from "./Note";
import { RowSource } from "./RowSource";
import { FieldText, labelLayout } from "./text";

const NONE: readonly never[] = [];
const ACTION_NAMES: Readonly<Record<string, string>> = { switch: "toggle", combobox: "press", link: "jump" };
const SETTABLE = ["slider", "spinbutton", "separator"];

const objects = new WeakMap<Slot<Node>, AccessibleWidget>();

function controlOf({ slot, details }: Node): TextControl | undefined {
  return [slot.data, details].find((each) => each instanceof TextControl);
}

/** A widget as a screen reader sees it. It reads the nodes that the passes leave, and adds nothing to them. */
export class AccessibleWidget implements Accessible {
  #slot: Slot<Node>;
  #listed: readonly Accessible[] = NONE;
  #caption: Note | undefined;
  #error: Note | undefined;
  readonly editing: FieldText | undefined;
  readonly #rows: AccessibleRows | undefined;
  readonly #choices: Choices | undefined;

  constructor(slot: Slot<Node>) {
    this.#slot = slot;
    const { node } = this;
    const control = controlOf(node);
    const source = RowSource.of(node);
    this.editing = control && new FieldText(control);
    this.#rows = source && new AccessibleRows(this, source, AccessibleWidget.#objectsFor);
    this.#choices = node.role === "combobox" && node.details ? new Choices(this) : undefined;
  }

  /** The objects for some nodes, each with those that stand beside it. `before` is what this gave the last time. */
  static #objectsFor(nodes: readonly Node[], before: readonly Accessible[]): readonly Accessible[] {
    const found: Accessible[] = [];
    const add = (node: Node): void => {
      const hasCaption = node.captionBounds !== undefined;
      const object =
        objects.get(node.slot) ?? AccessibleWidget.#create(node, before[found.length + Number(hasCaption)]);
      object.#caption = hasCaption ? (object.#caption ?? new Note(object, "caption")) : undefined;
      object.#error = node.error ? (object.#error ?? new Note(object, "error")) : undefined;
      if (object.#caption) found.push(object.#caption);
      found.push(object);
      if (object.#error) found.push(object.#error);
      for (const editor of object.#rows?.editors ?? NONE) add(editor);
      for (const child of node.children) if (child.floating) add(child);
    };
    for (const node of nodes) if (!node.floating) add(node);
    return found;
  }

  /** A label or button whose text changes is a new widget in the old one's place, and takes its object over. */
  static #create(node: Node, previous: Accessible | undefined): AccessibleWidget {
    const isRelabelled = previous instanceof AccessibleWidget && previous.#isReplacedBy(node);
    const object = isRelabelled ? previous : new AccessibleWidget(node.slot);
    objects.delete(object.#slot);
    objects.set(node.slot, object);
    object.#slot = node.slot;
    return object;
  }

  #isReplacedBy(node: Node): boolean {
    // An alert is spoken only when it is new.
    if (node.role === "alert") return false;
    const old = this.node;
    const isPlain = (each: Node): boolean => each.children.length === 0 && each.options.id === undefined;
    const hasParts =
      this.editing ?? this.#rows ?? this.#choices ?? node.details ?? controlOf(node) ?? RowSource.of(node);
    return old.role === node.role && this.#slot.pass < node.slot.pass && isPlain(old) && isPlain(node) && !hasParts;
  }

  get node(): Node {
    return this.#slot.node as Node;
  }

  facts(): Facts {
    const { node, editing } = this;
    const facts = factsOf(node);
    if (editing) {
      const { rules, buffer } = editing.control.editor;
      if (rules.secret) facts.role = "password text";
      facts.text = editing.facts();
      facts.states.editable = !rules.readOnly;
      facts.states[buffer.multiline ? "multi-line" : "single-line"] = true;
      facts.description ||= highlightedMatch(node);
    } else if (facts.role === "label" || facts.role === "heading" || facts.role === "text") {
      const content = facts.role === "text" ? (typeof node.value === "string" ? node.value : "") : node.label;
      facts.text = { content, anchor: 0, caret: 0 };
    } else if (this.#rows) this.#rows.addTo(facts);
    else if (this.#choices) facts.selection = this.#choices.chosen;
    else if (node.role === "tablist") facts.selection = node.value;
    return facts;
  }

  bounds(): Rect {
    return this.node.bounds;
  }

  children(): readonly Accessible[] {
    if (this.#rows) return this.#rows.watched();
    const { node } = this;
    const page = pageOf(node);
    const children = page ? [page] : node.children.some(isPage) ? node.children.slice(0, 1) : node.children;
    this.#listed = children.length === 0 ? NONE : AccessibleWidget.#objectsFor(children, this.#listed);
    return this.#listed;
  }

  get onDemand(): OnDemand | undefined {
    return this.#rows ?? this.#choices;
  }

  get table(): Table | undefined {
    return this.#rows?.table;
  }

  get layout(): TextLayout | undefined {
    const { data } = this.#slot;
    return data instanceof Label ? labelLayout(data) : this.editing;
  }

  get selecting(): Selecting | undefined {
    const { node } = this;
    if (node.role !== "tablist") return (this.#rows ?? this.#choices)?.selecting;
    const chosen = node.children.indexOf(chosenChild(node) ?? node);
    return oneOf(node.children.length, chosen, (index) => command(this, (bar) => bar.children[index]?.activate?.()));
  }

  /** A widget of the program's own has no way to hear of a number. */
  get setValue(): ((value: number) => void) | undefined {
    const { role, focusable, activate, state } = this.node;
    if (!SETTABLE.includes(role) || !focusable || activate || state?.readOnly) return undefined;
    return (value) => command(this, (node) => node.commit(value));
  }

  valueText(): string {
    const { role, value, options } = this.node;
    const { format } = options as SliderOptions;
    return role === "slider" && format && typeof value === "number" ? `${format(value)}` : "";
  }

  relations(): Relations {
    const { parent, floating } = this.node;
    const objectsOf = (nodes: readonly Node[]): Accessible[] => nodes.flatMap(({ slot }) => objects.get(slot) ?? []);
    return {
      "labelled-by": this.#caption && [this.#caption],
      "error-message": this.#error && [this.#error],
      "member-of": parent?.role === "radiogroup" ? objectsOf(parent.children) : undefined,
      "popup-for": floating && parent && objectsOf([parent]),
    };
  }

  attributes(): Record<string, string> {
    const { id, placeholder } = this.node.options as TextFieldOptions;
    return { ...(id && { id }), ...(placeholder && { "placeholder-text": placeholder }) };
  }

  actions(): Action[] {
    const { role, activate, options } = this.node;
    const { onSubmit } = options as TextFieldOptions;
    if (this.editing && onSubmit)
      return [{ name: "activate", run: () => command(this, () => this.editing?.control.submit()) }];
    if (!activate) return [];
    return [{ name: ACTION_NAMES[role] ?? "click", run: () => command(this, (node) => node.activate?.()) }];
  }

  focus(): void {
    command(this, (node) => {
      if (!node.parent || !passesFocusOn(node.parent)) return takeFocus(node);
      // In a group, the focus and the choice go together.
      takeFocus(node.parent);
      node.activate?.();
    });
  }

  reveal(): void {
    const { context } = this.node;
    context.deliver(() => context.scrollTo(this.node));
  }
}

/** In a searchable drop-down the focus stays in the field, so the field must say which choice Enter would take. */
function highlightedMatch({ parent }: Node): string {
  const list = parent?.floating && parent.parent?.role === "combobox" ? parent.children[1] : undefined;
  return (list && chosenChild(list)?.label) ?? "";
}
