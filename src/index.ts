export { App, type Screen } from "./app/App";
export type { Clipboard } from "./app/Clipboard";
export type { GlobalShortcut } from "./app/GlobalShortcut";
export type { NotifyOptions } from "./app/requests";
export type { AppEvents, AppOptions } from "./app/Session";
export { System } from "./app/System";
export type { Tray, TrayOptions } from "./app/Tray";
export {
  buildMenu,
  type ContextMenu,
  type LiveMenuItem,
  type Menu,
  type MenuBar,
  type MenuHandler,
  type MenuItem,
  Window,
  type WindowOptions,
} from "./app/Window";
export type { ShownNotification } from "./desktop/Services";
export type { Color } from "./graphics/color";
export type { Drawable } from "./graphics/Drawable";
export { type Gradient, type GradientStop, linearGradient, type Paint, radialGradient } from "./graphics/Gradient";
export type { ImageLike, ImageOptions } from "./graphics/image/draw";
export { loadFont, loadImage, splitWords } from "./graphics/loaders";
export { Path } from "./graphics/Path";
export { Surface, type SurfaceOptions } from "./graphics/Surface";
export type { BlendMode } from "./graphics/scopes";
export type { StrokeRectOptions } from "./graphics/shapes";
export type { FillOptions, StrokeOptions } from "./graphics/shapes/paths";
export type { TextMetrics, TextSpan, TextStyle } from "./graphics/text/draw";
export {
  type Composition,
  Keyboard,
  type KeyEvent,
  type KeyPressCallback,
  type KeyReleaseCallback,
} from "./input/Keyboard";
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
export type { MenuEvent, MenuItemType } from "./menu/types";
export type { Selection, WindowState } from "./platform/Backend";
export { Scrollbar } from "./scroll/Scrollbar";
export type { ScrollOptions } from "./scroll/ScrollLayer";
export type { ScrollColors } from "./scroll/ScrollView";
export type { Clip, ClipOptions, Playback } from "./sound/Clip";
export { Sound } from "./sound/Sound";
export type { PlayFileOptions, SampleFormat } from "./sound/types";
export { NotchaError, type NotchaErrorCode } from "./support/errors";
export type { Point, Rect, Size, Transform } from "./support/geometry";
export type { Unsubscribe } from "./support/handlers";
export type { Source } from "./support/source";
export { darkTheme, lightTheme, type Theme, type ThemeChoice } from "./theme/themes";
export type { WindowEvents } from "./window/contracts";
export type { CursorName, TextInputPurpose } from "./window/InputSettings";
