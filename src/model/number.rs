//! Rounding for what is shown and written.

/// To so many decimals, and never -0.
pub(crate) fn rounded(number: f64, decimals: i32) -> f64 {
    let scale = 10f64.powi(decimals);
    (number * scale).round() / scale + 0.0
}
