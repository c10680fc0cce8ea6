//! Whole pixels; `right` and `bottom` are just outside.
const Rect = @This();

left: i32,
top: i32,
right: i32,
bottom: i32,

pub const empty: Rect = .{ .left = 0, .top = 0, .right = 0, .bottom = 0 };

pub fn at(x: i32, y: i32, columns: anytype, rows: anytype) Rect {
    return .{ .left = x, .top = y, .right = x + @as(i32, @intCast(columns)), .bottom = y + @as(i32, @intCast(rows)) };
}

pub fn isEmpty(rect: Rect) bool {
    return rect.right <= rect.left or rect.bottom <= rect.top;
}

pub fn width(rect: Rect) u32 {
    return @intCast(rect.right - rect.left);
}

pub fn height(rect: Rect) u32 {
    return @intCast(rect.bottom - rect.top);
}

/// The index of the top left corner in rows of `stride` items.
pub fn offset(rect: Rect, stride: usize) usize {
    return @as(usize, @intCast(rect.top)) * stride + @as(usize, @intCast(rect.left));
}

pub fn intersect(a: Rect, b: Rect) Rect {
    return .{ .left = @max(a.left, b.left), .top = @max(a.top, b.top), .right = @min(a.right, b.right), .bottom = @min(a.bottom, b.bottom) };
}

pub fn enclose(a: Rect, b: Rect) Rect {
    if (a.isEmpty()) return b;
    if (b.isEmpty()) return a;
    return .{ .left = @min(a.left, b.left), .top = @min(a.top, b.top), .right = @max(a.right, b.right), .bottom = @max(a.bottom, b.bottom) };
}

pub fn contains(outer: Rect, inner: Rect) bool {
    return outer.left <= inner.left and outer.top <= inner.top and outer.right >= inner.right and outer.bottom >= inner.bottom;
}
