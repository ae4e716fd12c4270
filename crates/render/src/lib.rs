//! Scenes as text and as figure files.
