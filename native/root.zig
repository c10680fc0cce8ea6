//! The library's C ABI: every public function of the tables in abi/ is exported under a guard.
const std = @import("std");
const exports = @import("abi/exports.zig");
const guard = @import("support/guard.zig");

pub const panic = std.debug.FullPanic(guard.onPanic);
pub const std_options: std.Options = .{ .signal_stack_size = null };

comptime {
    for (exports.tables) |table| exports.exportTable(table[0], table[1]);
}

test {
    _ = guard;
    _ = @import("shapes/tests.zig");
    _ = @import("image/tests.zig");
    _ = @import("text/tests.zig");
    _ = @import("audio/Clip.zig");
    _ = @import("audio/Downmix.zig");
    _ = @import("support/handles.zig");
    _ = @import("support/Mapping.zig");
    _ = @import("support/reply.zig");
    _ = @import("support/thread_end.zig");
    _ = @import("raster/kernels_test.zig");
    _ = @import("raster/tiles.zig");
    _ = @import("paint/tests.zig");
    _ = @import("x11/PixelFormat.zig");
    _ = @import("x11/EventQueue.zig");
    _ = @import("x11/Grab.zig");
    _ = @import("x11/ScrollAxes.zig");
    _ = @import("wayland/Interfaces.zig");
    _ = @import("wayland/Swapchain.zig");
}
