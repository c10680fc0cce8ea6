//! Gathers the tests of this folder.
test {
    _ = @import("resample.zig");
    _ = @import("unicode.zig");
}
