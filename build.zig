//! Builds zig-out/lib/libnotcha-<arch>.so. Run it through build.sh, which supplies the source hash.
const std = @import("std");

const Arch = enum { x64, arm64 };
const header_modules = .{
    .{ "c_x11", "native/x11/headers.h" },
    .{ "c_wayland", "native/wayland/headers.h" },
    .{ "c_audio", "native/audio/headers.h" },
    .{ "c_image", "native/image/headers.h" },
    .{ "c_text", "native/text/headers.h" },
};

const Settings = struct {
    optimize: std.builtin.OptimizeMode,
    strip: bool,
    options: *std.Build.Step.Options,
};

pub fn build(b: *std.Build) void {
    const host_arch: Arch = if (b.graph.host.result.cpu.arch == .aarch64) .arm64 else .x64;
    const only = b.option(Arch, "arch", "Build for this processor only");
    const options = b.addOptions();
    options.addOption([]const u8, "source_hash", b.option([]const u8, "source-hash", "Hash of the native sources") orelse "unknown");
    const settings: Settings = .{
        .optimize = .ReleaseSafe,
        .strip = !(b.option(bool, "symbols", "Keep symbols, for profiling") orelse false),
        .options = options,
    };

    for (std.enums.values(Arch)) |arch| {
        if (only != null and only != arch) continue;
        const library = b.addLibrary(.{
            .name = b.fmt("notcha-{t}", .{arch}),
            .linkage = .dynamic,
            .root_module = rootModule(b, arch, settings),
        });
        // Zig's own runtime would shadow glibc's memcpy and memset, which are tuned for each processor.
        library.bundle_compiler_rt = false;
        library.link_z_defs = true;
        b.installArtifact(library);
    }

    const tests = b.addTest(.{ .root_module = rootModule(b, only orelse host_arch, settings) });
    b.step("test", "Run the Zig tests").dependOn(&b.addRunArtifact(tests).step);
}

fn rootModule(b: *std.Build, arch: Arch, settings: Settings) *std.Build.Module {
    const target = targetFor(b, arch, .baseline);
    const module = b.createModule(.{
        .root_source_file = b.path("native/root.zig"),
        .target = target,
        .optimize = settings.optimize,
        .strip = settings.strip,
        .link_libc = true,
        .stack_check = false,
    });
    module.addOptions("build_options", settings.options);
    module.addCSourceFile(.{ .file = b.path("native/support/guard.c"), .flags = &.{"-U_FORTIFY_SOURCE"} });
    inline for (header_modules) |entry| module.addImport(entry[0], translateHeaders(b, entry[1], target));

    const x86 = std.Target.x86.cpu;
    switch (arch) {
        .arm64 => module.addObject(kernels(b, "baseline", 4, target, settings)),
        .x64 => {
            module.addObject(kernels(b, "baseline", 4, target, settings));
            module.addObject(kernels(b, "avx2", 8, targetFor(b, arch, .{ .explicit = &x86.x86_64_v3 }), settings));
            module.addObject(kernels(b, "avx512", 16, targetFor(b, arch, .{ .explicit = &x86.x86_64_v4 }), settings));
        },
    }
    return module;
}

fn targetFor(b: *std.Build, arch: Arch, cpu_model: std.Target.Query.CpuModel) std.Build.ResolvedTarget {
    return b.resolveTargetQuery(.{
        .cpu_arch = if (arch == .x64) .x86_64 else .aarch64,
        .cpu_model = cpu_model,
        .os_tag = .linux,
        .abi = .gnu,
        .glibc_version = .{ .major = 2, .minor = 28, .patch = 0 },
    });
}

/// The host's headers serve both processors: they hold nothing that differs between 64-bit Linuxes.
fn translateHeaders(b: *std.Build, path: []const u8, target: std.Build.ResolvedTarget) *std.Build.Module {
    // Debug keeps _FORTIFY_SOURCE off; glibc's fortified inline functions cannot be translated.
    const step = b.addTranslateC(.{ .root_source_file = b.path(path), .target = target, .optimize = .Debug });
    for ([_][]const u8{ "/usr/include", "/usr/include/freetype2", "/usr/include/harfbuzz", "/usr/include/fribidi" }) |folder| {
        step.addAfterIncludePath(.{ .cwd_relative = folder });
    }
    return b.createModule(.{ .root_source_file = step.getOutput() });
}

/// One copy of the pixel kernels. They run unchecked: their callers clip every bound first.
fn kernels(b: *std.Build, level: []const u8, lanes: u8, target: std.Build.ResolvedTarget, settings: Settings) *std.Build.Step.Compile {
    const options = b.addOptions();
    options.addOption([]const u8, "level", level);
    options.addOption(u8, "lanes", lanes);
    const module = b.createModule(.{
        .root_source_file = b.path("native/raster/kernels/object.zig"),
        .target = target,
        .optimize = .ReleaseFast,
        .strip = settings.strip,
        .pic = true,
        .link_libc = true,
    });
    module.addOptions("kernel_options", options);
    return b.addObject(.{ .name = b.fmt("kernels-{s}", .{level}), .root_module = module });
}
