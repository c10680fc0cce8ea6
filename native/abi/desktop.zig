//! Placing windows, and what the desktop is like.
