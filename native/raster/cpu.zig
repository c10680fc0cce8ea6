//! Chooses the kernels that this processor can run.
const builtin = @import("builtin");
const Table = @import("kernels/table.zig").Table;

/// The baseline is SSE2 on x86-64 and NEON on arm64.
pub const Level = enum(u32) { baseline, avx2, avx512 };

extern const kernels_baseline: Table;
extern const kernels_avx2: Table;
extern const kernels_avx512: Table;

pub var kernels: *const Table = &kernels_baseline;

pub fn useAtMost(most: u32) Level {
    if (builtin.cpu.arch != .x86_64) return .baseline;
    const level: Level = @enumFromInt(@min(most, @intFromEnum(bestX86Level())));
    kernels = switch (level) {
        .baseline => &kernels_baseline,
        .avx2 => &kernels_avx2,
        .avx512 => &kernels_avx512,
    };
    return level;
}

fn bestX86Level() Level {
    if (cpuid(0).eax < 7) return .baseline;
    // SSSE3, FMA, SSE4.1, SSE4.2, MOVBE, POPCNT, OSXSAVE, AVX, F16C; BMI1, AVX2, BMI2; LZCNT.
    if (!has(cpuid(1).ecx, &.{ 9, 12, 19, 20, 22, 23, 27, 28, 29 }) or !has(cpuid(7).ebx, &.{ 3, 5, 8 }) or !has(cpuid(0x80000001).ecx, &.{5})) return .baseline;
    const saved_registers = asm volatile ("xgetbv"
        : [_] "={eax}" (-> u32),
        : [_] "{ecx}" (@as(u32, 0)),
        : .{ .edx = true });
    if (!has(saved_registers, &.{ 1, 2 })) return .baseline;
    // AVX-512 F, DQ, CD, BW, VL; and VBMI, which marks the processors that keep their clock up with them.
    if (!has(saved_registers, &.{ 5, 6, 7 }) or !has(cpuid(7).ebx, &.{ 16, 17, 28, 30, 31 }) or !has(cpuid(7).ecx, &.{1})) return .avx2;
    return .avx512;
}

fn has(register: u32, bits: []const u5) bool {
    for (bits) |bit| if (register >> bit & 1 == 0) return false;
    return true;
}

fn cpuid(leaf: u32) struct { eax: u32, ebx: u32, ecx: u32 } {
    var eax: u32 = undefined;
    var ebx: u32 = undefined;
    var ecx: u32 = undefined;
    asm volatile ("cpuid"
        : [_] "={eax}" (eax),
          [_] "={ebx}" (ebx),
          [_] "={ecx}" (ecx),
        : [_] "{eax}" (leaf),
          [_] "{ecx}" (@as(u32, 0)),
        : .{ .edx = true });
    return .{ .eax = eax, .ebx = ebx, .ecx = ecx };
}
