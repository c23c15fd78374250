//! This module rounds numbers for output. Stations, reports and exports share it so that they agree in the last digit.

/// Rounds to so many decimals. It never returns -0, which would print with a sign.
pub(crate) fn rounded(number: f64, decimals: i32) -> f64 {
    let scale = 10f64.powi(decimals);
    (number * scale).round() / scale + 0.0
}
