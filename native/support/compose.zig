//! What the Compose tables of both displays answer.

/// What the last of some keys comes to.
pub const Outcome = enum(u8) {
    /// It is no part of a sequence, and the text is its own.
    plain,
    unfinished,
    /// The text is that of the whole sequence.
    finished,
    /// No sequence goes on with it.
    broken,
};
