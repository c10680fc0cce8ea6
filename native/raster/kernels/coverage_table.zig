//! The kernel that turns outlines into coverage, a band of rows at a time.

/// Columns are taken in groups of this many, and a group that no edge touches costs almost nothing.
pub const group = 16;
pub const most_rows = 16;
/// Edges are taken this many at a time, through one short loop for each stage of the work.
pub const batch = 64;
/// The points at which a pixel is tested where outlines meet.
pub const samples = 64;
/// The signed area of a whole pixel.
pub const whole = 1 << 16;

/// From top to bottom, or if level from left to right, in 256ths of a pixel.
pub const Edge = extern struct {
    x0: f32,
    y0: f32,
    x1: f32,
    y1: f32,
    /// Columns a row; 0 if it is level.
    run: f32,
    /// Half the rows a column, without sign.
    half_rise: f32,
    /// `whole`, negative if the outline really runs the other way.
    sign: f32,
    /// With it, an edge is two vectors of four.
    padding: u32,
};

pub const Kind = enum(u8) { empty, full, mixed };

/// Memory for a band of `groups` groups, which reach at least one column past every edge.
/// What is marked "zero" is all zero before and after each call.
pub const Band = extern struct {
    /// Zero. Two words for each pixel.
    cells: [*]align(64) i32,
    /// Zero. A byte for each sample of each pixel.
    windings: [*]align(64) i8,
    /// A word for each pixel.
    means: [*]align(64) i32,
    /// Zero. For each column, the rows in which outlines meet. Three more past the last can be read.
    shared: [*]u16,
    /// Zero. A byte for each group.
    touched: [*]u8,
    /// The result: what each group is, and for mixed ones rows of `groups * group` bytes.
    kinds: [*]Kind,
    coverage: [*]u8,
    groups: usize,
    left: i32,
    top: i32,
    /// A bit for each row whose result is wanted; the first is among them.
    shown: u16,
    even_odd: bool,
};

pub const Table = extern struct {
    /// The height of a band.
    rows: usize,
    /// Each of the edges numbered in `active` has a point in the band.
    cover: *const fn (band: *const Band, edges: [*]const Edge, active: [*]const u32, count: usize) callconv(.c) void,
};
