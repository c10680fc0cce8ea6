//! The frame compare. A tile is compared only until it differs, and only copied from there on,
//! so a frame that changed everywhere costs a copy and one compared row in each row of tiles.
const table = @import("table.zig");
const vector = @import("vector.zig");
const tile_width = table.tile_width;

const skipped = 0;
const unchanged = 1;
const changed = 2;

pub fn copyChanged(block: *const table.Block, from: [*]const u32, from_stride: usize, marks: [*]u8) callconv(.c) void {
    const to = block.*;
    const states = marks[0 .. (to.width + tile_width - 1) / tile_width];
    var first: usize = states.len;
    var end: usize = 0;
    for (states, 0..) |*state, column| {
        if (state.* == skipped) continue;
        state.* = unchanged;
        first = @min(first, column);
        end = column + 1;
    }
    if (end == 0) return;

    var changed_count: usize = 0;
    for (0..to.height) |y| {
        const to_row = to.pixels + y * to.stride;
        const from_row = from + y * from_stride;
        if (changed_count == end - first) {
            const left = first * tile_width;
            const right = @min(end * tile_width, to.width);
            @memcpy(to_row[left..right], from_row[left..right]);
            continue;
        }
        for (states[first..end], first..) |*state, column| {
            if (state.* == skipped) continue;
            const x = column * tile_width;
            const count = @min(tile_width, to.width - x);
            if (state.* == unchanged) {
                if (equal(to_row + x, from_row + x, count)) continue;
                state.* = changed;
                changed_count += 1;
            }
            if (count == tile_width) {
                vector.store(tile_width, to_row + x, vector.load(tile_width, from_row + x));
            } else @memcpy(to_row[x..][0..count], from_row[x..][0..count]);
        }
    }
    for (states[first..end]) |*state| state.* = @intFromBool(state.* == changed);
}

pub fn markChanged(block: *const table.Block, other: [*]const u32, other_stride: usize, marks: [*]u8) callconv(.c) void {
    const own = block.*;
    var first: usize = 0;
    var end = (own.width + tile_width - 1) / tile_width;
    for (0..own.height) |y| {
        while (first < end and marks[first] != 0) first += 1;
        while (first < end and marks[end - 1] != 0) end -= 1;
        for (marks[first..end], first..) |*mark, column| {
            const x = column * tile_width;
            if (mark.* != 0 or equal(own.pixels + y * own.stride + x, other + y * other_stride + x, @min(tile_width, own.width - x))) continue;
            mark.* = 1;
        }
    }
}

inline fn equal(a: [*]const u32, b: [*]const u32, count: usize) bool {
    if (count == tile_width) return @reduce(.And, vector.load(tile_width, a) == vector.load(tile_width, b));
    var difference: u32 = 0;
    for (a[0..count], b) |left, right| difference |= left ^ right;
    return difference == 0;
}
