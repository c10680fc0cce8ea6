//! The kernels that make the colours of a paint, and combine them with the picture.
const Block = @import("table.zig").Block;

/// Canvas 2D's operators, and then its blend modes.
pub const Operator = enum(u32) {
    @"source-over",
    @"source-atop",
    @"destination-over",
    @"destination-out",
    lighter,
    xor,
    /// These five clear the picture where the source is empty.
    @"source-in",
    @"source-out",
    @"destination-in",
    @"destination-atop",
    copy,
    multiply,
    screen,
    overlay,
    darken,
    lighten,
    @"color-dodge",
    @"color-burn",
    @"hard-light",
    @"soft-light",
    difference,
    exclusion,
    hue,
    saturation,
    color,
    luminosity,
};

/// A quantity that changes evenly over the picture.
pub const Plane = extern struct { origin: f64, per_x: f64, per_y: f64 };

pub const Stop = extern struct { offset: f32, color: u32 };

/// What lies past the ends of a gradient.
pub const Extend = enum(u8) { pad, repeat, reflect };

/// Gives each pixel a place among the stops, from its `u` and `v`.
pub const Gradient = extern struct {
    shape: enum(u8) {
        /// The place is `u`.
        linear,
        /// It is the length of (`u`, `v`), times `gain`, plus `bias`.
        radial,
        /// It is the angle of (`u`, `v`) in turns, times `gain`, plus `bias`.
        conic,
        /// It is the largest t for which the point lies on the circle around (t * `shift`, 0) of radius `bias` + t * `gain`.
        two_circles,
    },
    extend: Extend,
    /// Whether the stops' colours have straight alpha, and so are multiplied by it after mixing.
    straight: bool,
    u: Plane,
    v: Plane,
    gain: f32,
    bias: f32,
    shift: f32,
    /// At least one, in order.
    stops: [*]const Stop,
    count: usize,
};

/// Premultiplied pixels, rows packed, read at column `u` and row `v`. Along an axis that does not repeat, the outside is empty.
pub const Pattern = extern struct { pixels: [*]const u32, width: u32, height: u32, u: Plane, v: Plane, repeats: [2]bool, smooth: bool };

/// A byte for each pixel of a block, or null for 255 everywhere.
pub const Mask = extern struct { bytes: ?[*]const u8 = null, stride: usize = 0 };

pub const Composition = extern struct {
    source: [*]const u32,
    source_stride: usize,
    /// These two fade the source.
    coverage: Mask,
    opacity: u8,
    /// How much of the result replaces the picture.
    clip: Mask,
    operator: Operator,
    /// Whether the picture's alpha bytes are ignored.
    is_opaque: bool,
};

pub const Table = extern struct {
    /// These two overwrite a block, whose top left pixel is (`x`, `y`) of the picture.
    gradient: *const fn (to: *const Block, x: i32, y: i32, gradient: *const Gradient) callconv(.c) void,
    pattern: *const fn (to: *const Block, x: i32, y: i32, pattern: *const Pattern) callconv(.c) void,
    composite: *const fn (to: *const Block, composition: *const Composition) callconv(.c) void,
    /// Makes each of `count` numbers the sum of those `step` apart in `from`, from the same place on, times `weights`.
    /// `count` is a multiple of 16.
    convolve: *const fn (to: [*]f32, from: [*]const f32, count: usize, step: usize, weights: [*]const f32, taps: usize) callconv(.c) void,
};
