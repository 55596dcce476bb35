//! The number types in which the solvers measure flow.

use std::ops::{AddAssign, SubAssign};

use crate::model::{Linear, Rational};

/// The solvers use `i64` if the sum of all scaled bounds is below this limit. No amount can exceed twice that sum.
pub const MOST_SMALL: i64 = 1 << 61;

/// A residual capacity or an excess. Neither is negative anywhere on the interval of λ being solved, so an amount that
/// is not zero is positive.
pub trait Amount: Clone + Default + Send + Sync + for<'a> AddAssign<&'a Self> + for<'a> SubAssign<&'a Self> {
    fn is_zero(&self) -> bool;

    /// Converts the scaled amount to its true size. `unit` is the true size of a scaled amount of 1.
    fn times(&self, unit: &Rational) -> Linear;
}

/// An amount at a single λ, scaled to a whole number.
pub trait Whole: Amount + Ord + Into<Rational> {
    /// Converts a whole number. For `i64`, the caller must have proven that the number fits.
    fn from_rational(whole: Rational) -> Self;

    /// Divides by two, and rounds down.
    fn half(&self) -> Self;

    /// Multiplies two amounts. For `i64`, the caller must have proven that the product fits.
    fn product(&self, other: &Self) -> Self;

    /// Divides by a positive divisor, and rounds down.
    fn quotient(&self, divisor: &Self) -> Self;
}

impl Amount for i64 {
    #[inline]
    fn is_zero(&self) -> bool {
        *self == 0
    }

    #[inline]
    fn times(&self, unit: &Rational) -> Linear {
        (Rational::from(*self) * unit).into()
    }
}

impl Whole for i64 {
    #[inline]
    fn from_rational(whole: Rational) -> Self {
        whole.to_i64().expect("the scaled bounds were proven to fit")
    }

    fn half(&self) -> Self {
        self / 2
    }

    #[inline]
    fn product(&self, other: &Self) -> Self {
        self * other
    }

    #[inline]
    fn quotient(&self, divisor: &Self) -> Self {
        self.div_euclid(*divisor)
    }
}

impl Amount for Rational {
    fn is_zero(&self) -> bool {
        self.is_zero()
    }

    fn times(&self, unit: &Rational) -> Linear {
        (self * unit).into()
    }
}

impl Whole for Rational {
    fn from_rational(whole: Rational) -> Self {
        whole
    }

    fn product(&self, other: &Self) -> Self {
        self * other
    }

    fn quotient(&self, divisor: &Self) -> Self {
        self.floor_over(divisor)
    }

    fn half(&self) -> Self {
        (self / Rational::from(2)).floor()
    }
}

impl Amount for Linear {
    fn is_zero(&self) -> bool {
        self.is_zero()
    }

    fn times(&self, unit: &Rational) -> Linear {
        self * unit
    }
}
