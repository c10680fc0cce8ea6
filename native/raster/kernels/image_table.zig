pub const Table = extern struct {};
