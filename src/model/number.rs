//! This module does the arithmetic that must agree in the last digit: rounding for output, which stations, reports and exports
//! share, and the functions that every system must work out alike.

/// Rounds to so many decimals. It never returns -0, which would print with a sign.
pub(crate) fn rounded(number: f64, decimals: i32) -> f64 {
    let scale = 10f64.power(decimals);
    (number * scale).round() / scale + 0.0
}

/// Stands in for the methods of `f64` that call the system's library, which `clippy.toml` forbids.
///
/// Those differ in the last bit between Windows and Linux, and a feature without a key gets its uid from its coordinates.
pub(crate) trait Maths: Sized {
    fn sine(self) -> Self;
    fn cosine(self) -> Self;
    fn tangent(self) -> Self;
    fn arc_sine(self) -> Self;
    fn arc_cosine(self) -> Self;
    fn arc_tangent(self) -> Self;
    fn hyperbolic_sine(self) -> Self;
    fn hyperbolic_cosine(self) -> Self;
    fn inverse_hyperbolic_sine(self) -> Self;
    fn inverse_hyperbolic_tangent(self) -> Self;
    fn common_logarithm(self) -> Self;
    fn sine_cosine(self) -> (Self, Self);
    /// The angle of `self / across`, in the quadrant of their signs.
    fn arc_tangent_over(self, across: Self) -> Self;
    fn hypotenuse(self, other: Self) -> Self;
    fn power(self, exponent: i32) -> Self;
}

impl Maths for f64 {
    fn sine(self) -> Self {
        libm::sin(self)
    }

    fn cosine(self) -> Self {
        libm::cos(self)
    }

    fn tangent(self) -> Self {
        libm::tan(self)
    }

    fn arc_sine(self) -> Self {
        libm::asin(self)
    }

    fn arc_cosine(self) -> Self {
        libm::acos(self)
    }

    fn arc_tangent(self) -> Self {
        libm::atan(self)
    }

    fn hyperbolic_sine(self) -> Self {
        libm::sinh(self)
    }

    fn hyperbolic_cosine(self) -> Self {
        libm::cosh(self)
    }

    fn inverse_hyperbolic_sine(self) -> Self {
        libm::asinh(self)
    }

    fn inverse_hyperbolic_tangent(self) -> Self {
        libm::atanh(self)
    }

    fn common_logarithm(self) -> Self {
        libm::log10(self)
    }

    fn sine_cosine(self) -> (Self, Self) {
        libm::sincos(self)
    }

    fn arc_tangent_over(self, across: Self) -> Self {
        libm::atan2(self, across)
    }

    fn hypotenuse(self, other: Self) -> Self {
        libm::hypot(self, other)
    }

    /// By repeated squaring, which the compiler turns into one multiplication for a square.
    #[inline]
    fn power(self, exponent: i32) -> Self {
        let (mut product, mut square, mut bits) = (1.0, self, exponent.unsigned_abs());
        while bits > 0 {
            if bits % 2 == 1 {
                product *= square;
            }
            (square, bits) = (square * square, bits / 2);
        }
        if exponent < 0 { 1.0 / product } else { product }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn powers_are_exact_where_a_double_can_hold_them() {
        assert_eq!([0, 1, 6, 22, -3].map(|exponent| 10.0.power(exponent)), [1.0, 10.0, 1e6, 1e22, 0.001]);
        assert_eq!((-1.5).power(3), -3.375);
    }
}
