//! Selections, for the clipboard and for drops.
