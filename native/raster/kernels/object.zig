//! The root of one CPU level's object file; build.zig compiles it once per level.
const options = @import("kernel_options");
const compare = @import("compare.zig");
const shaders = @import("shaders.zig");
const spans = @import("spans.zig");

const table: @import("table.zig").Table = .{
    .shapes = @import("shapes.zig").table,
    .images = @import("images.zig").table,
    .coverage = @import("coverage.zig").table,
    .paints = .{ .gradient = shaders.gradient, .pattern = shaders.pattern, .composite = @import("operators.zig").composite, .convolve = @import("convolve.zig").convolve },
    .fill = spans.fill,
    .blend = spans.blend,
    .blendMask = spans.blendMask,
    .copyChanged = compare.copyChanged,
    .markChanged = compare.markChanged,
};

comptime {
    @export(&table, .{ .name = "kernels_" ++ options.level, .visibility = .hidden });
}
