pub const table: @import("image_table.zig").Table = .{};
