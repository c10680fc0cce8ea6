pub const table: @import("glyph_table.zig").Table = .{};
