//! The kernels for anti-aliased shapes. Positions count from the block's top left corner.
const Block = @import("table.zig").Block;

/// A rounded box around (`x`, `y`): every point within `radius` of its core. The radius is at least 0.5,
/// which gives square corners.
pub const Box = extern struct { x: f32, y: f32, core_half_width: f32, core_half_height: f32, radius: f32 };

/// A line around (`x`, `y`), with the unit direction (`dx`, `dy`).
pub const Line = extern struct { x: f32, y: f32, dx: f32, dy: f32, half_length: f32, half_width: f32 };

pub const Table = extern struct {
    /// Paints what is inside `outer` and outside `hole`.
    box: *const fn (to: *const Block, outer: *const Box, hole: ?*const Box, color: u32) callconv(.c) void,
    line: *const fn (to: *const Block, line: *const Line, color: u32) callconv(.c) void,
};
