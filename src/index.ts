export { App, type AppEvents, type AppOptions } from "./app/App";
export { System } from "./app/System";
export type { Color } from "./graphics/color";
export { Surface, type SurfaceOptions } from "./graphics/Surface";
export { Keyboard, type KeyEvent, type KeyPressCallback, type KeyReleaseCallback } from "./input/Keyboard";
export {
  Mouse,
  MouseButton,
  type MouseEvent,
  MouseEventType,
  type MouseMoveCallback,
  type MousePressCallback,
  type MouseReleaseCallback,
  type MouseScrollCallback,
} from "./input/Mouse";
export type { Clip, ClipOptions, Playback } from "./sound/Clip";
export { type PlayFileOptions, type SampleFormat, Sound } from "./sound/Sound";
export { NotchaError, type NotchaErrorCode } from "./support/errors";
export type { Unsubscribe } from "./support/handlers";
export type { Source } from "./support/source";
export type { WindowOptions } from "./window/options";
export { Window } from "./window/Window";
export type { WindowEvents } from "./window/WindowHost";
