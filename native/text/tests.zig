//! Gathers the tests of this folder.
test {
    _ = @import("Engine.zig");
    _ = @import("GlyphCache.zig");
    _ = @import("Preparation.zig");
    _ = @import("Request.zig");
    _ = @import("StripCache.zig");
    _ = @import("Style.zig");
    _ = @import("colr/tests.zig");
    _ = @import("resample.zig");
    _ = @import("unicode.zig");
}
