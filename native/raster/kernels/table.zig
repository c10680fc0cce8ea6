//! The kernels of one CPU level. None checks bounds, and none takes an empty block.
//! Colours are premultiplied 0xAARRGGBB.

pub const tile_width = 32;

pub const Block = extern struct {
    pixels: [*]u32,
    stride: usize,
    width: usize,
    height: usize,
};

pub const Table = extern struct {
    shapes: @import("shape_table.zig").Table,
    images: @import("image_table.zig").Table,
    coverage: @import("coverage_table.zig").Table,
    paints: @import("paint_table.zig").Table,
    fill: *const fn (to: *const Block, color: u32) callconv(.c) void,
    blend: *const fn (to: *const Block, color: u32) callconv(.c) void,
    /// Blends `color` through 8-bit coverage.
    blendMask: *const fn (to: *const Block, mask: [*]const u8, mask_stride: usize, color: u32) callconv(.c) void,
    /// Makes the marked tiles of one row of tiles equal to `from`, and unmarks those that were so already.
    copyChanged: *const fn (to: *const Block, from: [*]const u32, from_stride: usize, marks: [*]u8) callconv(.c) void,
    /// Marks the tiles of one row of tiles that differ from `other`. It skips those that are marked already.
    markChanged: *const fn (own: *const Block, other: [*]const u32, other_stride: usize, marks: [*]u8) callconv(.c) void,
};
