//! The picture kernels of one CPU level. None checks bounds.
const Block = @import("table.zig").Block;

pub const most_lanes = 16;

pub const Format = enum(u32) {
    premultiplied,
    /// As `premultiplied`, but the alpha byte is ignored.
    solid,
    /// Bytes in that order, with straight alpha.
    rgba,
};

/// A quantity that changes evenly along a row.
pub const Ramp = extern struct { start: f32, step: f32 };

/// How one row of the target reads a premultiplied picture that is at least two pixels wide.
pub const Sampling = extern struct {
    pixels: [*]const u32,
    stride: u32,
    width: u32,
    height: u32,
    /// Whole numbers are the centres of pixels. Positions outside read the nearest edge.
    column: Ramp,
    row: Ramp,
    /// How much of a pixel lies inside the left, right, top and bottom edge, before it is clamped to 0 to 1.
    edges: [4]Ramp,
    opacity: f32,
    smooth: bool,
};

/// How `most_lanes` neighbouring pixels read any row of an upright picture.
pub const Columns = extern struct {
    /// Each mixes the pixel here with the next, whose share is from 0 to 256.
    lefts: [most_lanes]u32,
    shares: [most_lanes]u32,
    /// To 255.
    coverage: [most_lanes]u32,
    /// Whether any share is neither 0 nor 256, and whether any coverage is less than full.
    mixes: bool,
    fades: bool,
};

pub const Table = extern struct {
    /// Blends a picture pixel for pixel, scaled by `opacity` of 255.
    blit: *const fn (to: *const Block, from: [*]const u32, from_stride: usize, format: Format, opacity: u8) callconv(.c) void,
    /// Makes pixels premultiplied. `to` may be `from`.
    convert: *const fn (to: [*]u32, from: [*]const u32, count: usize, format: Format) callconv(.c) void,
    /// The reverse: makes premultiplied or solid pixels `rgba`, in place.
    straighten: *const fn (pixels: [*]u32, count: usize, format: Format) callconv(.c) void,
    /// Adds the premultiplied channels of four rows, times their weights, to four sums for each pixel.
    /// With `is_first`, the sums start from 0.
    accumulate: *const fn (sums: [*]f32, rows: *const [4][*]const u32, weights: *const [4]f32, count: usize, format: Format, is_first: bool) callconv(.c) void,
    /// Makes each pixel of the `taps` pixels' sums from its entry of `firsts` on, times its weights, which add up to 1.
    /// `taps` is a multiple of 4, and each weight is there for every channel.
    weigh: *const fn (to: [*]u32, count: usize, sums: [*]const f32, firsts: [*]const u32, weights: [*]const [4]f32, taps: usize) callconv(.c) void,
    /// Works out from `sampling` what is the same in every row: its columns, and its left and right edge.
    planColumns: *const fn (columns: [*]Columns, count: usize, sampling: *const Sampling) callconv(.c) void,
    /// Resamples one row of `width` pixels, and makes `most_lanes` for each of the `count` columns.
    stretch: *const fn (to: [*]u32, columns: [*]const Columns, count: usize, row: [*]const u32, width: u32) callconv(.c) void,
    /// Blends a mix of two rows; `share` is that of `lower`, from 0 to 256.
    blendRows: *const fn (to: [*]u32, count: usize, upper: [*]const u32, lower: [*]const u32, share: u32, opacity: u8) callconv(.c) void,
    /// Blends one row of a rotated picture.
    sample: *const fn (to: [*]u32, count: usize, sampling: *const Sampling) callconv(.c) void,
};
