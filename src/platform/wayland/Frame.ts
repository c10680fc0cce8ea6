import { Raster } from "../../graphics/Raster";
import { surfaceOver } from "../../graphics/Surface";
import { DOUBLE_CLICK_MS, MouseButton } from "../../input/Mouse";
import { contains, intersection, type Point, type Rect, type Size, sidesNear } from "../../support/geometry";
import { inset } from "../../theme/parts";
import type { Theme } from "../../theme/themes";
import type { Grip } from "../Backend";
import type { FrameInput, SeatWindow } from "./contracts";
import type { WlObject } from "./messages";
import {
  buttonBox,
  type FrameButton,
  type FrameLook,
  outerBox,
  paintShadow,
  paintTitleBar,
  SHADOW_REACH,
  TITLE_HEIGHT,
} from "./paintFrame";
import type { Seat } from "./Seat";
import type { Shell, Suggestion } from "./Shell";
import { WaylandSurface } from "./WaylandSurface";

/** This much of the shadow resizes the window, and this close to a corner counts as the corner. */
const BORDER = 10;
const CORNER = 16;
/** A narrow window does without buttons sooner than without a place to drag it by. */
const LEAST_TITLE_WIDTH = 30;

interface Part {
  readonly surface: WaylandSurface;
  readonly role: WlObject<"wl_subsurface">;
  readonly offset: Point;
}

/** The strips around a window: the top with the title bar, then the left, the right and the bottom of the shadow. */
function strips({ width, height }: Size, hasShadow: boolean): Rect[] {
  const reach = hasShadow ? SHADOW_REACH : 0;
  const top = { x: -reach, y: -TITLE_HEIGHT - reach, width: width + 2 * reach, height: TITLE_HEIGHT + reach };
  if (!hasShadow) return [top];
  const side = { x: -reach, y: 0, width: reach, height };
  return [top, side, { ...side, x: width }, { ...top, y: height, height: reach }];
}

/**
 * A title bar, borders and a shadow, for a compositor that draws none. They are subsurfaces around the window's own
 * surface, so the program's picture and its coordinates stay as they are.
 */
export class Frame implements FrameInput {
  readonly top = TITLE_HEIGHT;
  readonly #seat: Seat;
  readonly #window: SeatWindow;
  readonly #shell: Shell;
  readonly #onClose: () => void;
  readonly #parts: Part[] = [];
  #look: FrameLook | undefined;
  #scale = 0;
  #hovered: FrameButton | undefined;
  #pressed: FrameButton | undefined;
  #titlePressedAt = Number.NEGATIVE_INFINITY;

  constructor(seat: Seat, window: SeatWindow, shell: Shell, onClose: () => void) {
    this.#seat = seat;
    this.#window = window;
    this.#shell = shell;
    this.#onClose = onClose;
  }

  /** For just before the window's commit, which shows the parts together with its picture. */
  show({ isActive, maximized, isTiled }: Suggestion, theme: Theme): void {
    const { size, scale } = this.#window.surface;
    const { title, abilities, isResizable, hasParent } = this.#shell;
    const buttons: FrameButton[] = ["close"];
    if (abilities.canMaximize && (isResizable || maximized)) buttons.push("maximize");
    if (abilities.canMinimize && !hasParent) buttons.push("minimize");
    while (buttons.length > 1 && buttonBox(size.width, buttons.length - 1).x < LEAST_TITLE_WIDTH) buttons.pop();
    const [hovered, pressed, isFloating] = [this.#hovered, this.#pressed, !maximized && !isTiled];
    const look = { ...size, title, theme, isActive, isMaximized: maximized, isFloating, buttons, hovered, pressed };
    const before = scale === this.#scale ? this.#look : undefined;
    const differs = (...keys: (keyof FrameLook)[]): boolean => keys.some((key) => look[key] !== before?.[key]);
    const isNewShadow = differs("width", "height", "theme", "isActive", "isFloating");
    if (!isNewShadow && !differs("title", "isMaximized", "hovered", "pressed") && `${buttons}` === `${before?.buttons}`)
      return;
    [this.#look, this.#scale] = [look, scale];
    const boxes = strips(size, isFloating);
    this.#dropParts(boxes.length);
    for (const [index, box] of boxes.entries()) if (index === 0 || isNewShadow) this.#paint(index, box, look);
  }

  close(): void {
    this.#look = undefined;
    this.#dropParts(0);
  }

  cursorAt(point: Point): string {
    const border = this.#borderAt(point);
    return border ? `${border}-resize` : "default";
  }

  hover(point: Point | null): void {
    this.#setButtons(point ? this.#buttonAt(point) : undefined, point ? this.#pressed : undefined);
  }

  button(button: number, pressed: boolean, point: Point, time: number): void {
    const [under, border] = [this.#buttonAt(point), this.#borderAt(point)];
    if (button === MouseButton.Right && pressed && !border)
      this.#shell.showWindowMenu({ x: Math.round(point.x), y: Math.round(point.y) + TITLE_HEIGHT });
    if (button !== MouseButton.Left) return;
    const clicked = !pressed && under === this.#pressed ? under : undefined;
    this.#setButtons(under, pressed ? under : undefined);
    if (clicked) this.#act(clicked);
    if (!pressed || under) return;
    const isSecond = !border && Math.abs(time - this.#titlePressedAt) <= DOUBLE_CLICK_MS;
    this.#titlePressedAt = border || isSecond ? Number.NEGATIVE_INFINITY : time;
    if (isSecond) this.#act("maximize");
    else this.#shell.beginDrag(border ?? "move");
  }

  #act(button: FrameButton): void {
    if (!this.#look?.buttons.includes(button)) return;
    if (button === "close") this.#onClose();
    else this.#shell.setState(button === "minimize" ? { minimized: true } : { maximized: !this.#look.isMaximized });
  }

  #setButtons(hovered: FrameButton | undefined, pressed: FrameButton | undefined): void {
    if (!this.#look || (hovered === this.#hovered && pressed === this.#pressed)) return;
    [this.#hovered, this.#pressed] = [hovered, pressed];
    this.#window.surface.commit();
  }

  #buttonAt(point: Point): FrameButton | undefined {
    const look = this.#look;
    return look?.buttons.find((_, index) => point.x >= 0 && contains(buttonBox(look.width, index), point));
  }

  #borderAt(point: Point): Exclude<Grip, "move"> | undefined {
    if (!this.#look?.isFloating || !this.#shell.isResizable) return undefined;
    const box = outerBox(this.#look);
    return sidesNear(box, point, 0) ? (sidesNear(box, point, CORNER) as Exclude<Grip, "move">) : undefined;
  }

  #paint(index: number, box: Rect, look: FrameLook): void {
    const { surface, role, offset } = this.#parts[index] ?? this.#addPart();
    const active = intersection(box, inset(outerBox(look), this.#shell.isResizable ? -BORDER : 0));
    Object.assign(offset, { x: box.x, y: box.y });
    role.send("set_position", box.x, box.y);
    surface.resize(box, this.#scale);
    surface.setInputArea(active && { ...active, x: active.x - box.x, y: active.y - box.y });
    const picture = new Raster();
    picture.resize(surface.pixelSize.width, surface.pixelSize.height, this.#scale, 0);
    picture.withShift(-box.x, -box.y, () => {
      if (look.isFloating) paintShadow(surfaceOver(picture), look);
      if (index === 0) paintTitleBar(surfaceOver(picture), look);
    });
    picture.marks.fill(1);
    surface.present(picture);
    // libwayland's buffer is small, and the window's own requests are still to come.
    this.#seat.connection.wire.flush();
  }

  #addPart(): Part {
    const { connection, places } = this.#seat;
    const surface = new WaylandSurface(connection, false, this.#scale);
    const role = connection
      .need("wl_subcompositor")
      .send("get_subsurface", surface.object, this.#window.surface.object);
    const part = { surface, role, offset: { x: 0, y: 0 } };
    surface.isShown = true;
    places.set(surface.object.id, { window: this.#window, offset: part.offset, frame: this });
    this.#parts.push(part);
    return part;
  }

  #dropParts(kept: number): void {
    for (const { surface, role } of this.#parts.splice(kept)) {
      this.#seat.remove(surface.object.id);
      role.destroy();
      surface.destroy();
    }
  }
}
