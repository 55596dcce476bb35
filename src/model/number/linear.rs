//! Linear functions of λ.

use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};

use super::{Extended, Interval, Rational};

/// `constant + slope · λ`.
///
/// ```
/// use kappaflow::{Linear, Rational};
/// let bound: Linear = "4 - 3/2λ".parse()?;
/// assert_eq!(bound.at(&Rational::from(2)), Rational::ONE);
/// # Ok::<(), kappaflow::Error>(())
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(type = "string"))]
pub struct Linear {
    pub(crate) constant: Rational,
    pub(crate) slope: Rational,
}

impl Linear {
    /// The function that is 0 everywhere.
    pub const ZERO: Self = Self { constant: Rational::ZERO, slope: Rational::ZERO };

    /// `constant + slope · λ`.
    pub fn new(constant: impl Into<Rational>, slope: impl Into<Rational>) -> Self {
        Self { constant: constant.into(), slope: slope.into() }
    }

    /// The value at λ = 0.
    pub fn constant(&self) -> &Rational {
        &self.constant
    }

    /// How much it grows with each unit of λ.
    pub fn slope(&self) -> &Rational {
        &self.slope
    }

    /// The value at `lambda`.
    #[inline]
    pub fn at(&self, lambda: &Rational) -> Rational {
        if self.is_constant() { self.constant.clone() } else { &self.constant + &self.slope * lambda }
    }

    /// The line with this slope through (`lambda`, `value`).
    pub(crate) fn through(lambda: &Rational, value: &Rational, slope: Rational) -> Self {
        Self { constant: value - &slope * lambda, slope }
    }

    /// The value at a finite λ. At infinity only the slope matters, so that is what it gives there.
    #[inline]
    pub(crate) fn probe(&self, lambda: &Extended) -> Rational {
        lambda.finite().map_or_else(|| self.slope.clone(), |lambda| self.at(lambda))
    }

    /// The line whose probes at the two ends of `range` are `first` and `last`.
    pub(crate) fn interpolate(range: &Interval, first: &Rational, last: &Rational) -> Self {
        let slope = match range.to.finite() {
            None => last.clone(),
            Some(to) if *to == range.from => Rational::ZERO,
            Some(to) => (last - first) / (to - &range.from),
        };
        Self::through(&range.from, first, slope)
    }

    /// The same function on `range`, written as a constant if that is a single point.
    pub(crate) fn on(&self, range: &Interval) -> Self {
        if range.is_point() { self.at(&range.from).into() } else { self.clone() }
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.constant.is_zero() && self.is_constant()
    }

    pub(crate) fn is_constant(&self) -> bool {
        self.slope.is_zero()
    }

    pub(crate) fn is_nonnegative_on(&self, range: &Interval) -> bool {
        !self.at(&range.from).is_negative() && !self.probe(&range.to).is_negative()
    }

    /// Orders lines by their height just to the right of `lambda`: the pair (α, β) of the partitioning paper.
    pub(crate) fn germ(&self, lambda: &Rational) -> (Rational, Rational) {
        (self.at(lambda), self.slope.clone())
    }

    /// Where the function is 0, unless it is constant.
    pub(crate) fn root(&self) -> Option<Rational> {
        (!self.is_constant()).then(|| -&self.constant / &self.slope)
    }

    /// Where two lines meet, unless they are parallel.
    pub(crate) fn crossing(&self, other: &Self) -> Option<Rational> {
        (self - other).root()
    }

    fn write_term(f: &mut fmt::Formatter<'_>, size: &Rational) -> fmt::Result {
        let denominator =
            if f.alternate() && size.noted_decimal().is_none() { size.denominator() } else { Rational::ONE };
        let factor = size * &denominator;
        if factor != Rational::ONE {
            fmt::Display::fmt(&factor, f)?;
        }
        f.write_str("λ")?;
        if denominator != Rational::ONE {
            write!(f, "/{denominator}")?;
        }
        Ok(())
    }
}

impl From<Rational> for Linear {
    fn from(constant: Rational) -> Self {
        Self { constant, slope: Rational::ZERO }
    }
}

impl From<i64> for Linear {
    fn from(constant: i64) -> Self {
        Rational::from(constant).into()
    }
}

impl Add for &Linear {
    type Output = Linear;
    fn add(self, other: &Linear) -> Linear {
        Linear { constant: &self.constant + &other.constant, slope: &self.slope + &other.slope }
    }
}

impl Sub for &Linear {
    type Output = Linear;
    fn sub(self, other: &Linear) -> Linear {
        Linear { constant: &self.constant - &other.constant, slope: &self.slope - &other.slope }
    }
}

impl Neg for &Linear {
    type Output = Linear;
    fn neg(self) -> Linear {
        &Linear::ZERO - self
    }
}

impl Mul<&Rational> for &Linear {
    type Output = Linear;
    fn mul(self, factor: &Rational) -> Linear {
        Linear { constant: &self.constant * factor, slope: &self.slope * factor }
    }
}

forward_to_references!(Linear: Add add, Sub sub);
additive!(Linear);
serde_as_text!(Linear);

impl fmt::Display for Linear {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if f.width().is_some() {
            return super::padded(self, f);
        }
        let (constant, falls) = (&self.constant, self.slope.is_negative());
        if self.is_constant() {
            return fmt::Display::fmt(constant, f);
        }
        if f.alternate() && constant.is_negative() && !falls {
            Self::write_term(f, &self.slope)?;
            return write!(f, " − {:#}", -constant);
        }
        if !constant.is_zero() {
            fmt::Display::fmt(constant, f)?;
        }
        f.write_str(match (constant.is_zero(), falls, f.alternate()) {
            (true, false, _) => "",
            (true, true, true) => "−",
            (_, true, false) => "-",
            (false, true, true) => " − ",
            (false, false, true) => " + ",
            (false, false, false) => "+",
        })?;
        Self::write_term(f, &self.slope.abs())
    }
}

impl fmt::Debug for Linear {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self}")
    }
}
