//! Combines a source with the picture, by the formulas of the W3C's Compositing and Blending standard.
const types = @import("paint_table.zig");
const vector = @import("vector.zig");
const Block = @import("table.zig").Block;
const least = vector.least;
const most = vector.most;
const lanes = vector.lanes;
const Floats = vector.Floats(lanes);
const Pixels = vector.Pixels(lanes);
const Bytes = @Vector(4 * lanes, u8);
/// Blue, green and red, with straight alpha, from 0 to 1.
const Color = [3]Floats;

const Family = enum { over, porter_duff, blend };

inline fn all(value: f32) Floats {
    return @splat(value);
}

inline fn each(value: u32) Pixels {
    return @splat(value);
}

inline fn sum(a: Pixels, b: Pixels) Pixels {
    return @bitCast(@as(Bytes, @bitCast(a)) +| @as(Bytes, @bitCast(b)));
}

/// What one side is multiplied by, given the other side's alpha.
const Factor = struct {
    keep: u8,
    flip: u8,

    const none: Factor = .{ .keep = 0, .flip = 0 };
    const whole: Factor = .{ .keep = 0, .flip = 255 };
    const inside: Factor = .{ .keep = 255, .flip = 0 };
    const outside: Factor = .{ .keep = 255, .flip = 255 };

    inline fn apply(factor: Factor, pixels: Pixels, other: Pixels) Pixels {
        return vector.scale(lanes, pixels, (other >> @splat(24) & each(factor.keep)) ^ each(factor.flip));
    }
};

/// Those of the source and of the picture. Null for a blend mode.
fn factorsOf(operator: types.Operator) ?[2]Factor {
    return switch (operator) {
        .@"source-over" => .{ .whole, .outside },
        .@"source-atop" => .{ .inside, .outside },
        .@"source-in" => .{ .inside, .none },
        .@"source-out" => .{ .outside, .none },
        .@"destination-over" => .{ .outside, .whole },
        .@"destination-atop" => .{ .outside, .inside },
        .@"destination-in" => .{ .none, .inside },
        .@"destination-out" => .{ .none, .outside },
        .lighter => .{ .whole, .whole },
        .xor => .{ .outside, .outside },
        .copy => .{ .whole, .none },
        else => null,
    };
}

pub fn composite(to: *const Block, composition: *const types.Composition) callconv(.c) void {
    @setEvalBranchQuota(100_000);
    if (to.width < lanes) return compositeNarrow(to.*, composition.*);
    if (composition.operator == .@"source-over") return compositeRows(.over, to.*, composition.*, undefined);
    if (factorsOf(composition.operator)) |factors| return compositeRows(.porter_duff, to.*, composition.*, factors);
    compositeRows(.blend, to.*, composition.*, undefined);
}

/// Rows that are shorter than a vector go through copies, so that each formula exists in one width.
noinline fn compositeNarrow(to: Block, given: types.Composition) void {
    var pixels: [2][lanes]u32 = @splat(@splat(0));
    var masks: [2][lanes]u8 = @splat(@splat(255));
    var wide = given;
    wide.source = &pixels[1];
    wide.coverage.bytes = &masks[0];
    wide.clip.bytes = &masks[1];
    for (0..to.height) |y| {
        const row = to.pixels + y * to.stride;
        @memcpy(pixels[0][0..to.width], row);
        @memcpy(pixels[1][0..to.width], given.source + y * given.source_stride);
        for (&masks, [2]types.Mask{ given.coverage, given.clip }) |*copy, mask| if (mask.bytes) |bytes| @memcpy(copy[0..to.width], bytes + y * mask.stride);
        composite(&.{ .pixels = &pixels[0], .stride = lanes, .width = lanes, .height = 1 }, &wide);
        @memcpy(row, pixels[0][0..to.width]);
    }
}

inline fn compositeRows(comptime family: Family, to: Block, c: types.Composition, factors: [2]Factor) void {
    const last = to.width - lanes;
    for (0..to.height) |y| {
        const row = to.pixels + y * to.stride;
        // The last vector overlaps the one before, so it is read first.
        const tail = vector.load(lanes, row + last);
        var x: usize = 0;
        while (x < last) : (x += lanes) vector.store(lanes, row + x, combine(family, c, factors, x, y, vector.load(lanes, row + x)));
        vector.store(lanes, row + last, combine(family, c, factors, last, y, tail));
    }
}

inline fn read(bytes: [*]const u8) Pixels {
    return @as(@Vector(lanes, u8), bytes[0..lanes].*);
}

inline fn combine(comptime family: Family, c: types.Composition, factors: [2]Factor, x: usize, y: usize, stored: Pixels) Pixels {
    var source = vector.load(lanes, c.source + y * c.source_stride + x);
    if (c.coverage.bytes) |bytes| source = vector.scale(lanes, source, read(bytes + y * c.coverage.stride + x));
    if (c.opacity != 255) source = vector.scale(lanes, source, each(c.opacity));
    if (family == .over) {
        if (c.clip.bytes) |bytes| source = vector.scale(lanes, source, read(bytes + y * c.clip.stride + x));
        return vector.over(lanes, source, stored);
    }
    const picture = stored | each(if (c.is_opaque) 0xff000000 else 0);
    const result = if (family == .blend) blend(c.operator, source, picture) else sum(factors[0].apply(source, picture), factors[1].apply(picture, source));
    const share = read((c.clip.bytes orelse return result) + y * c.clip.stride + x);
    return vector.mix(lanes, picture, result, share + (share >> @splat(7)));
}

inline fn channel(pixels: Pixels, comptime index: u5) Floats {
    return @floatFromInt(@as(@Vector(lanes, i32), @bitCast(pixels >> @splat(8 * index) & each(255))));
}

inline fn straight(pixels: Pixels) Color {
    const alpha = most(channel(pixels, 3), all(1));
    var color: Color = undefined;
    inline for (&color, 0..) |*part, index| part.* = least(channel(pixels, index) / alpha, all(1));
    return color;
}

noinline fn blend(operator: types.Operator, source: Pixels, picture: Pixels) Pixels {
    if (@reduce(.And, source == each(0))) return picture;
    const front = straight(source);
    const back = straight(picture);
    const mixed: Color = switch (operator) {
        .hue => withLuminosity(withSaturation(front, saturation(back)), luminosity(back)),
        .saturation => withLuminosity(withSaturation(back, saturation(front)), luminosity(back)),
        .color => withLuminosity(front, luminosity(back)),
        .luminosity => withLuminosity(back, luminosity(front)),
        else => .{ blendChannel(operator, front[0], back[0]), blendChannel(operator, front[1], back[1]), blendChannel(operator, front[2], back[2]) },
    };
    const front_alpha = channel(source, 3) * all(1.0 / 255.0);
    const back_alpha = channel(picture, 3) * all(1.0 / 255.0);
    var result = each(0);
    inline for (mixed ++ [1]Floats{all(1)}, 0..) |both, index| {
        const alone = channel(source, index) * (all(1) - back_alpha) + channel(picture, index) * (all(1) - front_alpha);
        result |= vector.toWhole(lanes, vector.within(lanes, alone + both * front_alpha * back_alpha * all(255) + all(0.5), 255)) << @splat(8 * index);
    }
    return result;
}

inline fn blendChannel(operator: types.Operator, front: Floats, back: Floats) Floats {
    const one = all(1);
    return switch (operator) {
        .multiply => front * back,
        .screen => front + back - front * back,
        .overlay => hardLight(back, front),
        .@"hard-light" => hardLight(front, back),
        .darken => least(front, back),
        .lighten => most(front, back),
        .@"color-dodge" => least(back / most(one - front, all(1e-20)), one),
        .@"color-burn" => one - least((one - back) / most(front, all(1e-20)), one),
        .@"soft-light" => soft: {
            const lifted = @select(f32, back <= all(0.25), ((all(16) * back - all(12)) * back + all(4)) * back, @sqrt(back));
            break :soft back + (front + front - one) * @select(f32, front <= all(0.5), back * (one - back), lifted - back);
        },
        .difference => @abs(front - back),
        else => front + back - all(2) * front * back,
    };
}

inline fn hardLight(front: Floats, back: Floats) Floats {
    return @select(f32, front <= all(0.5), all(2) * front * back, all(1) - all(2) * (all(1) - front) * (all(1) - back));
}

inline fn luminosity(color: Color) Floats {
    return all(0.11) * color[0] + all(0.59) * color[1] + all(0.3) * color[2];
}

inline fn darkest(color: Color) Floats {
    return least(least(color[0], color[1]), color[2]);
}

inline fn brightest(color: Color) Floats {
    return most(most(color[0], color[1]), color[2]);
}

inline fn saturation(color: Color) Floats {
    return brightest(color) - darkest(color);
}

inline fn withSaturation(color: Color, wanted: Floats) Color {
    const factor = wanted / most(saturation(color), all(1e-20));
    const base = darkest(color);
    return .{ (color[0] - base) * factor, (color[1] - base) * factor, (color[2] - base) * factor };
}

/// A colour that would leave the range is drawn towards grey until it fits.
inline fn withLuminosity(color: Color, wanted: Floats) Color {
    const grey = luminosity(color);
    const room_below = wanted / most(grey - darkest(color), all(1e-20));
    const room_above = (all(1) - wanted) / most(brightest(color) - grey, all(1e-20));
    const factor = least(least(room_below, room_above), all(1));
    return .{ wanted + (color[0] - grey) * factor, wanted + (color[1] - grey) * factor, wanted + (color[2] - grey) * factor };
}
