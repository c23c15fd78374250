//! Boundaries that neighbouring areas share.
