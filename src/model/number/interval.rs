//! Closed intervals of λ, whose upper end may be infinite.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::Rational;
use crate::model::Error;

/// A rational or an infinity.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(type = "string"))]
pub enum Extended {
    /// `-inf`.
    NegativeInfinity,
    /// An ordinary number.
    Finite(Rational),
    /// `inf`.
    Infinity,
}

impl Extended {
    /// The number, unless it is an infinity.
    pub fn finite(&self) -> Option<&Rational> {
        match self {
            Self::Finite(number) => Some(number),
            _ => None,
        }
    }
}

impl From<Rational> for Extended {
    fn from(number: Rational) -> Self {
        Self::Finite(number)
    }
}

impl PartialEq<Rational> for Extended {
    fn eq(&self, other: &Rational) -> bool {
        self.finite() == Some(other)
    }
}

impl PartialOrd<Rational> for Extended {
    fn partial_cmp(&self, other: &Rational) -> Option<std::cmp::Ordering> {
        Some(self.cmp(&other.clone().into()))
    }
}

impl fmt::Display for Extended {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if f.width().is_some() {
            return super::padded(self, f);
        }
        match self {
            Self::Finite(number) => fmt::Display::fmt(number, f),
            Self::Infinity => f.write_str(if f.alternate() { "∞" } else { "inf" }),
            Self::NegativeInfinity => f.write_str(if f.alternate() { "−∞" } else { "-inf" }),
        }
    }
}

serde_as_text!(Extended);

/// The values of λ from one end to the other, both included. It is never empty.
///
/// ```
/// let range: kappaflow::Interval = "1/2..inf".parse()?;
/// assert_eq!(format!("{range:#}"), "[1/2, ∞)");
/// # Ok::<(), kappaflow::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(into = "(Rational, Extended)", try_from = "(Rational, Extended)")]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(type = "[string, string]"))]
pub struct Interval {
    pub(crate) from: Rational,
    pub(crate) to: Extended,
}

impl Interval {
    /// The interval between two ends, which must be in order.
    pub fn new(from: Rational, to: impl Into<Extended>) -> Result<Self, Error> {
        let to = to.into();
        if to < from {
            return Err(Error::input(format!("the range of λ runs backwards, from {from} to {to}"))
                .with_hint("give the smaller end first"));
        }
        Ok(Self { from, to })
    }

    /// The lower end.
    pub fn start(&self) -> &Rational {
        &self.from
    }

    /// The upper end.
    pub fn end(&self) -> &Extended {
        &self.to
    }

    pub(crate) fn point(lambda: Rational) -> Self {
        Self { to: lambda.clone().into(), from: lambda }
    }

    pub(crate) fn is_point(&self) -> bool {
        self.to == self.from
    }

    pub(crate) fn contains(&self, lambda: &Rational) -> bool {
        self.from <= *lambda && self.to >= *lambda
    }

    /// A λ away from both ends, where the ends differ.
    pub(crate) fn middle(&self) -> Rational {
        match self.to.finite() {
            Some(to) => (&self.from + to) / Rational::from(2),
            None => &self.from + Rational::ONE,
        }
    }

    /// The part on which `line` is not negative, if there is one.
    pub(crate) fn where_nonnegative(&self, line: &super::Linear) -> Option<Self> {
        let Self { mut from, mut to } = self.clone();
        match line.root() {
            None if line.constant.is_negative() => return None,
            None => {}
            Some(root) if line.slope.is_positive() => from = from.max(root),
            Some(root) => to = to.min(root.into()),
        }
        (to >= from).then_some(Self { from, to })
    }
}

impl From<Interval> for (Rational, Extended) {
    fn from(interval: Interval) -> Self {
        (interval.from, interval.to)
    }
}

impl TryFrom<(Rational, Extended)> for Interval {
    type Error = Error;
    fn try_from((from, to): (Rational, Extended)) -> Result<Self, Error> {
        Self::new(from, to)
    }
}

impl fmt::Display for Interval {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if f.width().is_some() {
            return super::padded(self, f);
        }
        let Self { from, to } = self;
        match (f.alternate(), to) {
            (false, _) => write!(f, "{from}..{to}"),
            (true, Extended::Finite(_)) => write!(f, "[{from:#}, {to:#}]"),
            (true, _) => write!(f, "[{from:#}, ∞)"),
        }
    }
}
