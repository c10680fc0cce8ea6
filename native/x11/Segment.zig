//! MIT-SHM memory that the server reads pixels from. It is marked for removal from the start,
//! so the kernel reclaims it however the process ends.
const std = @import("std");
const libraries = @import("libraries.zig");
const PixelFormat = @import("PixelFormat.zig");
const Server = @import("Server.zig");
const Mapping = @import("../support/Mapping.zig");
const Rect = @import("../support/Rect.zig");
const c = libraries.c;
const x = libraries.x;
const ext = libraries.ext;
const Segment = @This();

info: c.XShmSegmentInfo,
memory: *Mapping,
image: c.XImage,
/// The last request that reads the memory.
last_read: c_ulong = 0,

/// Null where memory cannot be shared with this server.
pub fn create(allocator: std.mem.Allocator, server: *Server, format: PixelFormat, drawable: c.Drawable, gc: c.GC, width: u32, height: u32) ?Segment {
    if (!format.isDirect() or server.shared_memory == .unusable) return null;
    if (server.shared_memory == .untested and !(libraries.Xext.available() and ext.XShmQueryExtension(server.display) != 0)) {
        server.shared_memory = .unusable;
        return null;
    }
    const count = @as(usize, width) * height;
    const id = c.shmget(c.IPC_PRIVATE, count * 4, c.IPC_CREAT | 0o600);
    if (id < 0) return null;
    const address = c.shmat(id, null, 0);
    _ = c.shmctl(id, c.IPC_RMID, null);
    if (@intFromPtr(address) == std.math.maxInt(usize)) return null;

    var segment: Segment = .{
        .info = .{ .shmseg = 0, .shmid = id, .shmaddr = @ptrCast(address), .readOnly = 1 },
        .memory = Mapping.adopt(allocator, address.?, count) catch return null,
        .image = format.image(address.?, width, height),
    };
    _ = ext.XShmAttach(server.display, &segment.info);
    if (segment.serverSeesIt(server, drawable, gc)) {
        server.shared_memory = .works;
        return segment;
    }
    if (server.shared_memory == .untested) server.shared_memory = .unusable;
    segment.destroy(server);
    return null;
}

/// Attaching is no proof: on another machine or in another container the id may name other memory.
fn serverSeesIt(segment: *Segment, server: *Server, drawable: c.Drawable, gc: c.GC) bool {
    const token = (0x5a17c3 ^ @as(u32, @bitCast(std.c.getpid()))) & 0xffffff;
    segment.memory.pixels[0] = token;
    const probe = x.XCreatePixmap(server.display, drawable, 1, 1, @intCast(segment.image.depth));
    defer _ = x.XFreePixmap(server.display, probe);
    _ = x.XFillRectangle(server.display, probe, gc, 0, 0, 1, 1);
    segment.put(server, probe, gc, .at(0, 0, 1, 1), false);
    const seen = x.XGetImage(server.display, probe, 0, 0, 1, 1, 0xffffff, c.ZPixmap) orelse return false;
    defer _ = seen.*.f.destroy_image.?(seen);
    return seen.*.f.get_pixel.?(seen, 0, 0) == token;
}

pub fn destroy(segment: *Segment, server: *Server) void {
    segment.memory.destroy();
    if (!server.lost) _ = ext.XShmDetach(server.display, &segment.info);
}

/// With `notify` the server sends an event when it is done, which spares `waitForServer` a round trip.
pub fn put(segment: *Segment, server: *Server, drawable: c.Drawable, gc: c.GC, area: Rect, notify: bool) void {
    segment.image.obdata = @ptrCast(&segment.info);
    _ = ext.XShmPutImage(server.display, drawable, gc, &segment.image, area.left, area.top, area.left, area.top, area.width(), area.height(), @intFromBool(notify));
    segment.last_read = x.XNextRequest(server.display) - 1;
}

/// Returns once the memory may be written to.
pub fn waitForServer(segment: *Segment, server: *Server) void {
    if (x.XLastKnownRequestProcessed(server.display) >= segment.last_read) return;
    _ = x.XEventsQueued(server.display, c.QueuedAfterReading);
    if (x.XLastKnownRequestProcessed(server.display) < segment.last_read) _ = x.XSync(server.display, 0);
}
