// The baselines: bare Xlib and SDL2, straight through bun:ffi.
import { dlopen, ptr, read, toArrayBuffer } from "bun:ffi";

function open(soname: string, table: Record<string, string>) {
  const symbols = Object.entries(table).map(([name, signature]) => {
    const [returns, ...args] = signature.split(" ");
    return [name, { returns, args }];
  });
  return dlopen(soname, Object.fromEntries(symbols)).symbols;
}

const libc = open("libc.so.6", {
  wmemset: "ptr ptr u32 u64",
  shmget: "i32 i32 u64 i32",
  shmat: "ptr i32 ptr i32",
  shmctl: "i32 i32 i32 ptr",
  setenv: "i32 cstring cstring i32",
});
const x = open("libX11.so.6", {
  XOpenDisplay: "ptr cstring",
  XCloseDisplay: "i32 ptr",
  XDefaultRootWindow: "u64 ptr",
  XDefaultVisual: "ptr ptr i32",
  XDefaultGC: "ptr ptr i32",
  XCreateSimpleWindow: "u64 ptr u64 i32 i32 u32 u32 u32 u64 u64",
  XMapWindow: "i32 ptr u64",
  XSync: "i32 ptr i32",
  XFlush: "i32 ptr",
  XGetImage: "ptr ptr u64 i32 i32 u32 u32 u64 i32",
  XDestroyImage: "i32 ptr",
});
const ext = open("libXext.so.6", {
  XShmCreateImage: "ptr ptr ptr u32 i32 ptr ptr u32 u32",
  XShmAttach: "i32 ptr ptr",
  XShmPutImage: "i32 ptr u64 ptr ptr i32 i32 i32 i32 u32 u32 i32",
});

/** A window on a server with no manager. */
export function bareWindow(name: string, left: number, top: number, width: number, height: number) {
  const display = x.XOpenDisplay(name);
  const window = x.XCreateSimpleWindow(display, x.XDefaultRootWindow(display), left, top, width, height, 0, 0, 0);
  const gc = x.XDefaultGC(display, 0);
  x.XMapWindow(display, window);

  const id = libc.shmget(0, width * height * 4, 0o1600);
  const address = libc.shmat(id, null, 0);
  libc.shmctl(id, 0, null);
  const segment = BigUint64Array.of(0n, BigInt(id), BigInt(address), 0n);
  const image = ext.XShmCreateImage(
    display,
    x.XDefaultVisual(display, 0),
    24,
    2,
    address,
    ptr(new Uint8Array(segment.buffer)),
    width,
    height,
  );
  ext.XShmAttach(display, segment);
  x.XSync(display, 0);
  return {
    segment,
    pixels: new Uint32Array(toArrayBuffer(address, 0, width * height * 4)),
    /** glibc's vector fill; a typed array's is three times slower. */
    fill: (color: number) => libc.wmemset(address, color, width * height),
    /** Waits for the server, as it must before the memory is written again. */
    put(): void {
      ext.XShmPutImage(display, window, gc, image, 0, 0, 0, 0, width, height, 0);
      x.XSync(display, 0);
    },
    close: () => x.XCloseDisplay(display),
  };
}

export function sdlWindow(
  env: Record<string, string | undefined>,
  left: number,
  top: number,
  width: number,
  height: number,
) {
  const sdl = open("libSDL2-2.0.so.0", {
    SDL_Init: "i32 u32",
    SDL_Quit: "void",
    SDL_CreateWindow: "ptr cstring i32 i32 i32 i32 u32",
    SDL_GetWindowSurface: "ptr ptr",
    SDL_FillRect: "i32 ptr ptr u32",
    SDL_UpdateWindowSurface: "i32 ptr",
    SDL_UpdateWindowSurfaceRects: "i32 ptr ptr i32",
  });
  // On X11 that is its MIT-SHM path, the fastest without a GPU. On Wayland it has only OpenGL, which Mesa then emulates.
  const driver = env.DISPLAY
    ? { SDL_VIDEODRIVER: "x11", SDL_FRAMEBUFFER_ACCELERATION: "0" }
    : { SDL_VIDEODRIVER: "wayland", SDL_FRAMEBUFFER_ACCELERATION: "1", SDL_RENDER_VSYNC: "0" };
  for (const [variable, value] of Object.entries({ ...env, ...driver })) if (value) libc.setenv(variable, value, 1);
  if (sdl.SDL_Init(0x20) !== 0) throw new Error("SDL2 did not start");
  const window = sdl.SDL_CreateWindow("sdl", left, top, width, height, 0);
  const surface = sdl.SDL_GetWindowSurface(window);
  return {
    pixels: new Uint32Array(toArrayBuffer(read.ptr(surface, 32), 0, width * height * 4)),
    fill: (rect: Int32Array | null, color: number) => sdl.SDL_FillRect(surface, rect, color),
    update: (rect: Int32Array | null) =>
      rect ? sdl.SDL_UpdateWindowSurfaceRects(window, rect, 1) : sdl.SDL_UpdateWindowSurface(window),
    close: () => sdl.SDL_Quit(),
  };
}

export function keySender(name: string) {
  const test = open("libXtst.so.6", { XTestFakeKeyEvent: "i32 ptr u32 i32 u64" });
  const display = x.XOpenDisplay(name);
  return {
    strike(keycode: number): void {
      for (const pressed of [1, 0]) test.XTestFakeKeyEvent(display, keycode, pressed, 0);
      x.XFlush(display);
    },
  };
}

/** Clicks with XTEST, and reads the screen as a compositor shows it. */
export function onlooker(name: string) {
  const test = open("libXtst.so.6", { XTestFakeButtonEvent: "i32 ptr u32 i32 u64" });
  const display = x.XOpenDisplay(name);
  return {
    click(): void {
      for (const pressed of [1, 0]) test.XTestFakeButtonEvent(display, 1, pressed, 0);
      x.XFlush(display);
    },
    /** Whether a rectangle holds dark pixels on a light ground. */
    showsText(left: number, top: number, width: number, height: number): boolean {
      const image = x.XGetImage(display, x.XDefaultRootWindow(display), left, top, width, height, 0xffffff, 2);
      const pixels = new Uint32Array(toArrayBuffer(read.ptr(image, 16), 0, width * height * 4));
      const dark = pixels.filter((pixel) => (pixel & 0xff) < 0x70).length;
      x.XDestroyImage(image);
      return dark > 20 && dark < pixels.length / 2;
    },
    close: () => x.XCloseDisplay(display),
  };
}
