//! The root of one CPU level's object file; build.zig compiles it once per level.
const options = @import("kernel_options");
const spans = @import("spans.zig");

const table: @import("table.zig").Table = .{
    .shapes = @import("shapes.zig").table,
    .images = @import("images.zig").table,
    .glyphs = @import("glyphs.zig").table,
    .fill = spans.fill,
    .blend = spans.blend,
    .blendMask = spans.blendMask,
    .blendImage = spans.blendImage,
    .copyChanged = @import("compare.zig").copyChanged,
};

comptime {
    @export(&table, .{ .name = "kernels_" ++ options.level, .visibility = .hidden });
}
