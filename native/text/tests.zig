//! Gathers the tests of this folder.
test {
    _ = @import("StripCache.zig");
    _ = @import("resample.zig");
    _ = @import("unicode.zig");
}
