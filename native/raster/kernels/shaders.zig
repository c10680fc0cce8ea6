//! The colours of gradients and patterns.
const std = @import("std");
const types = @import("paint_table.zig");
const vector = @import("vector.zig");
const Block = @import("table.zig").Block;
const least = vector.least;
const most = vector.most;
const lanes = vector.lanes;
const Floats = vector.Floats(lanes);
const Pixels = vector.Pixels(lanes);
const Halves = @Vector(2 * lanes, u16);

inline fn all(value: f32) Floats {
    return @splat(value);
}

inline fn each(value: u32) Pixels {
    return @splat(value);
}

/// Where a plane starts in a row. Counting from column 0 gives a pixel one colour, whatever block it is in.
inline fn rowStart(plane: types.Plane, y: i32) f64 {
    return plane.origin + plane.per_y * (@as(f64, @floatFromInt(y)) + 0.5);
}

/// Calls `shader.beginRow(y)` and `shader.colors(shader.locate(centres))`. The last vector of a row overlaps the one before.
inline fn shade(to: Block, left: i32, top: i32, shader: anytype) void {
    if (to.width < lanes) return shadeNarrow(to, left, top, shader);
    const first_centres = std.simd.iota(f32, lanes) + all(@as(f32, @floatFromInt(left)) + 0.5);
    const last = to.width - lanes;
    const last_centres = first_centres + all(@floatFromInt(@as(i32, @intCast(last))));
    for (0..to.height) |y| {
        shader.beginRow(top + @as(i32, @intCast(y)));
        const row = to.pixels + y * to.stride;
        var centres = first_centres;
        var x: usize = 0;
        while (x < to.width) {
            // As one loop, the steps make a longer chain than the processor can overlap with the next.
            var buffer: [32]Floats = undefined;
            const located = buffer[0..@min(buffer.len, (to.width - x + lanes - 1) / lanes)];
            for (located) |*place| {
                place.* = shader.locate(least(centres, last_centres));
                centres += all(lanes);
            }
            for (located) |place| {
                vector.store(lanes, row + @min(x, last), shader.colors(place));
                x += lanes;
            }
        }
    }
}

inline fn shadeNarrow(to: Block, left: i32, top: i32, shader: anytype) void {
    const centres = std.simd.iota(f32, lanes) + all(@as(f32, @floatFromInt(left)) + 0.5);
    for (0..to.height) |y| {
        shader.beginRow(top + @as(i32, @intCast(y)));
        const colors: [lanes]u32 = shader.colors(shader.locate(centres));
        @memcpy(to.pixels + y * to.stride, colors[0..to.width]);
    }
}

/// The baseline CPU has no instruction that rounds down. NaN and huge values give some whole number.
inline fn floor(values: Floats) Floats {
    const bounded = least(most(values, all(-1e9)), all(1e9));
    const truncated: Floats = @floatFromInt(@as(@Vector(lanes, i32), @intFromFloat(bounded)));
    return truncated - @select(f32, truncated > bounded, all(1), all(0));
}

pub fn gradient(to: *const Block, x: i32, y: i32, given: *const types.Gradient) callconv(.c) void {
    @setEvalBranchQuota(100_000);
    switch (given.shape) {
        inline else => |shape| {
            inline for (.{ 2, 3 }) |count| if (given.count == count and given.extend == .pad and (shape == .linear or shape == .radial)) {
                var shader: GradientShader(shape, count) = .init(given);
                return shade(to.*, x, y, &shader);
            };
            var shader: GradientShader(shape, 0) = .init(given);
            shade(to.*, x, y, &shader);
        },
    }
}

/// Blue and red, and green and alpha, in 256ths.
const Channels = struct {
    blue_red: Halves,
    green_alpha: Halves,

    inline fn of(color: u32) Channels {
        return .{ .blue_red = @bitCast(each(color << 8 & 0xff00ff00 | 0x800080)), .green_alpha = @bitCast(each(color & 0xff00ff00 | 0x800080)) };
    }

    inline fn pixels(channels: Channels) Pixels {
        return @bitCast(channels.blue_red >> @splat(8) | (channels.green_alpha & @as(Halves, @splat(0xff00))));
    }
};

/// The way from one stop to the next. A colour is the first stop's plus the share of each way that its place has
/// passed, which needs no look-up, and keeps a hard stop sharp at any length.
const Way = struct {
    offset: Floats,
    per_place: Floats,
    change: Channels,

    inline fn of(from: types.Stop, to: types.Stop) Way {
        const start: Halves = @bitCast(each(from.color));
        const end: Halves = @bitCast(each(to.color));
        const low: Halves = @splat(0xff);
        return .{
            .offset = all(from.offset),
            .per_place = all(256 / most(to.offset - from.offset, 1e-20)),
            .change = .{ .blue_red = (end & low) -% (start & low), .green_alpha = (end >> @splat(8)) -% (start >> @splat(8)) },
        };
    }

    inline fn add(way: Way, channels: *Channels, place: Floats) void {
        const share = vector.doubled(lanes, 0, vector.toLowerHalves(lanes, vector.within(lanes, (place - way.offset) * way.per_place, 256)));
        channels.blue_red +%= way.change.blue_red *% share;
        channels.green_alpha +%= way.change.green_alpha *% share;
    }
};

/// With a `count` of stops, which are padded, their ways stay in registers. With 0, each vector finds the ways that it lies on.
fn GradientShader(comptime shape: @FieldType(types.Gradient, "shape"), comptime count: usize) type {
    return struct {
        gradient: types.Gradient,
        first: Channels,
        ways: [count -| 1]Way = undefined,
        stop: usize = 0,
        u: Floats = undefined,
        v: Floats = undefined,

        inline fn init(given: *const types.Gradient) @This() {
            var shader: @This() = .{ .gradient = given.*, .first = .of(given.stops[0].color) };
            inline for (&shader.ways, 0..) |*way, index| way.* = .of(given.stops[index], given.stops[index + 1]);
            return shader;
        }

        inline fn beginRow(shader: *@This(), y: i32) void {
            shader.u = all(@floatCast(rowStart(shader.gradient.u, y)));
            shader.v = all(@floatCast(rowStart(shader.gradient.v, y)));
        }

        /// The places among the stops. NaN where two circles give no colour.
        inline fn locate(shader: *@This(), centres: Floats) Floats {
            const g = &shader.gradient;
            const u = shader.u + centres * all(@floatCast(g.u.per_x));
            const v = shader.v + centres * all(@floatCast(g.v.per_x));
            return switch (shape) {
                .linear => u,
                .radial => @sqrt(u * u + v * v) * all(g.gain) + all(g.bias),
                .conic => turns(u, v) * all(g.gain) + all(g.bias),
                .two_circles => largestCircle(g, u, v),
            };
        }

        inline fn colors(shader: *@This(), found: Floats) Pixels {
            const g = &shader.gradient;
            const place = if (count > 0) found else switch (g.extend) {
                .pad => found,
                .repeat => found - floor(found),
                .reflect => @abs(found - all(2) * floor(found * all(0.5) + all(0.5))),
            };
            var channels = shader.first;
            inline for (shader.ways) |way| way.add(&channels, place);
            if (count == 0) channels = shader.walk(place);
            const mixed = channels.pixels();
            const result = if (g.straight) vector.scale(lanes, mixed | each(0xff000000), mixed >> @splat(24)) else mixed;
            return if (shape == .two_circles) @select(u32, found == found, result, each(0)) else result;
        }

        inline fn walk(shader: *@This(), place: Floats) Channels {
            const stops = shader.gradient.stops[0..shader.gradient.count];
            while (shader.stop > 0 and @reduce(.Or, place < all(stops[shader.stop].offset))) shader.stop -= 1;
            while (shader.stop + 1 < stops.len and @reduce(.And, place > all(stops[shader.stop + 1].offset))) shader.stop += 1;
            var channels: Channels = .of(stops[shader.stop].color);
            var index = shader.stop;
            while (index + 1 < stops.len and @reduce(.Or, place > all(stops[index].offset))) : (index += 1) {
                Way.of(stops[index], stops[index + 1]).add(&channels, place);
            }
            return channels;
        }
    };
}

/// The angle from 0 to 1, by a polynomial for the arc tangent in one octant.
inline fn turns(u: Floats, v: Floats) Floats {
    const ratio = least(@abs(u), @abs(v)) / most(most(@abs(u), @abs(v)), all(1e-30));
    const square = ratio * ratio;
    const octant = ratio * (all(0.15912117) + square * (all(-0.05185397) + square * (all(0.02476102) + square * all(-0.00705474))));
    const quadrant = @select(f32, @abs(v) > @abs(u), all(0.25) - octant, octant);
    const half = @select(f32, u < all(0), all(0.5) - quadrant, quadrant);
    return @select(f32, v < all(0), all(1) - half, half);
}

/// NaN where no circle passes. The roots are in the form that stays exact as the square term goes to 0.
inline fn largestCircle(g: *const types.Gradient, u: Floats, v: Floats) Floats {
    const a = all(g.shift * g.shift - g.gain * g.gain);
    const b = u * all(g.shift) + all(g.bias * g.gain);
    const c = u * u + v * v - all(g.bias * g.bias);
    const root = @sqrt(b * b - a * c);
    const q = b + @select(f32, b < all(0), -root, root);
    var best = all(std.math.nan(f32));
    inline for (.{ q / a, c / q }) |t| {
        const is_circle = (all(g.bias) + t * all(g.gain) >= all(0)) & (@abs(t) < all(1e30));
        best = @select(f32, is_circle & !(t < best), t, best);
    }
    return best;
}

pub fn pattern(to: *const Block, x: i32, y: i32, given: *const types.Pattern) callconv(.c) void {
    @setEvalBranchQuota(100_000);
    var shader: PatternShader = .{ .pattern = given.* };
    shade(to.*, x, y, &shader);
}

/// The two pixels around a position along one axis.
const Neighbours = struct {
    indices: [2]Pixels,
    /// All ones where there is such a pixel.
    present: [2]Pixels,
    /// That of the second, from 0 to 256.
    share: Pixels,

    inline fn at(position: Floats, length: u32, repeats: bool) Neighbours {
        const size = all(@floatFromInt(length));
        const before = floor(position);
        const wrapped = if (repeats) before - floor((before + all(0.5)) / size) * size else before;
        const after = if (repeats) @select(f32, wrapped + all(1) < size, wrapped + all(1), all(0)) else wrapped + all(1);
        var found: Neighbours = undefined;
        found.share = vector.toWhole(lanes, vector.within(lanes, (position - before) * all(256) + all(0.5), 256));
        inline for (.{ wrapped, after }, 0..) |index, side| {
            found.indices[side] = vector.toWhole(lanes, vector.within(lanes, index, @floatFromInt(length - 1)));
            found.present[side] = @select(u32, (index >= all(0)) & (index < size), each(0xffffffff), each(0));
        }
        return found;
    }
};

const PatternShader = struct {
    pattern: types.Pattern,
    starts: [2]Floats = undefined,

    inline fn beginRow(shader: *PatternShader, y: i32) void {
        const p = &shader.pattern;
        for (&shader.starts, [2]types.Plane{ p.u, p.v }, [2]u32{ p.width, p.height }, p.repeats) |*start, plane, length, repeats| {
            const position = rowStart(plane, y) - @as(f64, if (p.smooth) 0.5 else 0);
            // Whole repeats are taken off while there are still digits to spare.
            const size: f64 = @floatFromInt(length);
            start.* = all(@floatCast(if (repeats) position - @floor(position / size) * size else position));
        }
    }

    inline fn locate(_: *PatternShader, centres: Floats) Floats {
        return centres;
    }

    inline fn colors(shader: *PatternShader, centres: Floats) Pixels {
        const p = &shader.pattern;
        const column: Neighbours = .at(shader.starts[0] + centres * all(@floatCast(p.u.per_x)), p.width, p.repeats[0]);
        const row: Neighbours = .at(shader.starts[1] + centres * all(@floatCast(p.v.per_x)), p.height, p.repeats[1]);
        if (!p.smooth) return shader.read(column, 0, row, 0);
        const upper = vector.mix(lanes, shader.read(column, 0, row, 0), shader.read(column, 1, row, 0), column.share);
        const lower = vector.mix(lanes, shader.read(column, 0, row, 1), shader.read(column, 1, row, 1), column.share);
        return vector.mix(lanes, upper, lower, row.share);
    }

    inline fn read(shader: *PatternShader, column: Neighbours, comptime right: usize, row: Neighbours, comptime down: usize) Pixels {
        const indices = row.indices[down] *% each(shader.pattern.width) +% column.indices[right];
        const present = column.present[right] & row.present[down];
        if (@reduce(.And, indices == each(indices[0]) +% std.simd.iota(u32, lanes))) return vector.load(lanes, shader.pattern.pixels + indices[0]) & present;
        var found: Pixels = undefined;
        inline for (0..lanes) |lane| found[lane] = shader.pattern.pixels[indices[lane]];
        return found & present;
    }
};
