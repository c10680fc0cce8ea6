//! A part of a text and the font that it asks for, as src/graphics/text/stretches.ts writes them.
const Request = @import("Request.zig");
const Set = @import("features.zig").Set;

pub const Stretch = extern struct {
    start: u32,
    end: u32,
    weight: u32,
    italic: u32,
    width: u32,
    features: Set,
    /// These three are offsets in the names that come with the stretches.
    families_start: u32,
    language_start: u32,
    language_end: u32,

    pub fn request(stretch: Stretch, names: []const u8) Request {
        return .{
            .families = names[stretch.families_start..stretch.language_start],
            .style = .{ .weight = @intCast(stretch.weight), .italic = stretch.italic != 0, .width = @intCast(stretch.width) },
            .language = names[stretch.language_start..stretch.language_end],
        };
    }
};
