//! Rationals of any size that stay in machine words while they fit.

use std::cmp::Ordering;
use std::fmt;
use std::num::NonZeroU64;
use std::ops::{Add, Div, Mul, Neg, Sub};

use dashu_base::Gcd;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

/// An exact fraction in lowest terms.
///
/// ```
/// use kappaflow::Rational;
/// let sum = "0.1".parse::<Rational>()? + "0.2".parse::<Rational>()?;
/// assert_eq!(sum.to_string(), "3/10");
/// assert_eq!((sum.numerator().to_i64(), sum.denominator().to_i64()), (Some(3), Some(10)));
/// assert_eq!((sum.to_f64(), sum.to_i64(), Rational::from_f64(0.3)), (0.3, None, Some(sum)));
/// assert_eq!(Rational::from_integer(u64::MAX).to_string(), "18446744073709551615");
/// # Ok::<(), kappaflow::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(type = "string"))]
pub struct Rational(Repr);

/// `Big` holds only what `Small` cannot, so equal numbers are equal structures.
/// Both parts of `Small` are below 2⁶³ in size, so a sum of two cross products fits an `i128`.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Repr {
    Small(i64, NonZeroU64),
    Big(Box<RBig>),
}

use Repr::{Big, Small};

impl Rational {
    /// 0.
    pub const ZERO: Self = Self(Small(0, NonZeroU64::MIN));
    /// 1.
    pub const ONE: Self = Self(Small(1, NonZeroU64::MIN));

    /// `numerator / denominator`.
    ///
    /// # Panics
    /// If the denominator is 0, as every division by 0 does.
    pub fn new(numerator: i64, denominator: i64) -> Self {
        Self::from(numerator) / Self::from(denominator)
    }

    /// A whole number of any primitive type but `u128` and `usize`.
    pub fn from_integer(whole: impl Into<i128>) -> Self {
        Self::reduced(whole.into(), 1)
    }

    /// The decimal that the float prints as, so that 0.1 is 1/10. `None` for an infinity or NaN.
    pub fn from_f64(float: f64) -> Option<Self> {
        format!("{float:e}").parse().ok()
    }

    /// A float close to it.
    pub fn to_f64(&self) -> f64 {
        match &self.0 {
            Small(numerator, denominator) => *numerator as f64 / denominator.get() as f64,
            Big(big) => big.to_f64().value(),
        }
    }

    /// A float that a drawing can do arithmetic with, however large the number.
    pub(crate) fn to_coordinate(&self) -> f64 {
        self.to_f64().clamp(-1e100, 1e100)
    }

    #[inline]
    pub(crate) fn is_zero(&self) -> bool {
        matches!(self.0, Small(0, _))
    }

    pub(crate) fn is_negative(&self) -> bool {
        self.sign().is_lt()
    }

    pub(crate) fn is_positive(&self) -> bool {
        self.sign().is_gt()
    }

    #[inline]
    fn sign(&self) -> Ordering {
        match &self.0 {
            Small(numerator, _) => numerator.cmp(&0),
            Big(big) => RBig::cmp(big, &RBig::ZERO),
        }
    }

    pub(crate) fn abs(&self) -> Self {
        if self.is_negative() { -self } else { self.clone() }
    }

    /// The number itself, if it is whole and below 2⁶³ in size.
    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        match self.0 {
            Small(numerator, NonZeroU64::MIN) => Some(numerator),
            _ => None,
        }
    }

    /// The whole number above the line, with the sign. It may be of any size.
    pub fn numerator(&self) -> Self {
        self * self.denominator()
    }

    /// The positive whole number below the line.
    pub fn denominator(&self) -> Self {
        match &self.0 {
            Small(_, denominator) => Self::from(denominator.get() as i64),
            Big(big) => Self::from_big(RBig::from(big.denominator().clone())),
        }
    }

    /// The largest whole number that is not above it.
    pub fn floor(&self) -> Self {
        match &self.0 {
            Small(numerator, denominator) => Self::from(numerator.div_euclid(denominator.get() as i64)),
            Big(big) => Self::from_big(RBig::from(big.floor())),
        }
    }

    /// The quotient by a positive number, rounded down.
    #[inline]
    pub(crate) fn floor_over(&self, divisor: &Self) -> Self {
        match self.to_i64().zip(divisor.to_i64()) {
            Some((whole, divisor)) => whole.div_euclid(divisor).into(),
            None => (self / divisor).floor(),
        }
    }

    /// `digits` × 10^`exponent`.
    pub(super) fn from_decimal(digits: UBig, exponent: isize) -> Self {
        let power = UBig::from(10u8).pow(exponent.unsigned_abs());
        Self::from_big(if exponent < 0 { RBig::from_parts(digits.into(), power) } else { RBig::from(digits * power) })
    }

    /// The denominator must be positive.
    fn reduced(numerator: i128, denominator: i128) -> Self {
        if let (Ok(top), Ok(bottom)) = (i64::try_from(numerator), i64::try_from(denominator))
            && top != i64::MIN
        {
            let divisor = if bottom == 1 { 1 } else { top.unsigned_abs().gcd(bottom.unsigned_abs()) as i64 };
            if let Some(bottom) = NonZeroU64::new((bottom / divisor) as u64) {
                return Self(Small(top / divisor, bottom));
            }
        }
        Self::from_big(RBig::from_parts(IBig::from(numerator), UBig::from(denominator.unsigned_abs())))
    }

    fn from_big(big: RBig) -> Self {
        let numerator = i64::try_from(big.numerator()).ok().filter(|&numerator| numerator != i64::MIN);
        let denominator = i64::try_from(big.denominator()).ok().and_then(|whole| NonZeroU64::new(whole as u64));
        Self(match (numerator, denominator) {
            (Some(numerator), Some(denominator)) => Small(numerator, denominator),
            _ => Big(Box::new(big)),
        })
    }

    fn to_big(&self) -> RBig {
        match &self.0 {
            Small(numerator, denominator) => RBig::from_parts(IBig::from(*numerator), UBig::from(denominator.get())),
            Big(big) => RBig::clone(big),
        }
    }

    /// a, b, c and d of a/b and c/d.
    #[inline]
    fn small_parts(&self, other: &Self) -> Option<[i128; 4]> {
        match (&self.0, &other.0) {
            (Small(a, b), Small(c, d)) => Some([(*a).into(), b.get().into(), (*c).into(), d.get().into()]),
            _ => None,
        }
    }
}

impl From<i64> for Rational {
    #[inline]
    fn from(whole: i64) -> Self {
        if whole == i64::MIN { Self::from_big(RBig::from(whole)) } else { Self(Small(whole, NonZeroU64::MIN)) }
    }
}

impl Default for Rational {
    fn default() -> Self {
        Self::ZERO
    }
}

macro_rules! arithmetic {
    ($operator:ident $method:ident, $checked:expr, $small:pat => $fraction:expr) => {
        impl $operator for &Rational {
            type Output = Rational;
            #[inline]
            fn $method(self, other: &Rational) -> Rational {
                #[inline(never)]
                fn fractions(left: &Rational, right: &Rational) -> Rational {
                    match left.small_parts(right) {
                        Some($small) => {
                            let (numerator, denominator) = $fraction;
                            assert!(denominator > 0, "division by zero");
                            Rational::reduced(numerator, denominator)
                        }
                        None => Rational::from_big(left.to_big().$method(right.to_big())),
                    }
                }
                match self.to_i64().zip(other.to_i64()).and_then(|(left, right)| $checked(left, right)) {
                    Some(whole) => Rational::from(whole),
                    None => fractions(self, other),
                }
            }
        }
    };
}

fn whole_quotient(left: i64, right: i64) -> Option<i64> {
    (right == 1).then_some(left)
}

arithmetic!(Add add, i64::checked_add, [a, b, c, d] => if b == d { (a + c, b) } else { (a * d + c * b, b * d) });
arithmetic!(Sub sub, i64::checked_sub, [a, b, c, d] => if b == d { (a - c, b) } else { (a * d - c * b, b * d) });
arithmetic!(Mul mul, i64::checked_mul, [a, b, c, d] => (a * c, b * d));
arithmetic!(Div div, whole_quotient, [a, b, c, d] => (a * d * c.signum(), b * c.abs()));
forward_to_references!(Rational: Add add, Sub sub, Mul mul, Div div);
additive!(Rational);
serde_as_text!(Rational);

impl Neg for &Rational {
    type Output = Rational;
    fn neg(self) -> Rational {
        &Rational::ZERO - self
    }
}

impl Ord for Rational {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match self.small_parts(other) {
            Some([a, b, c, d]) => (a * d).cmp(&(c * b)),
            None => self.to_big().cmp(&other.to_big()),
        }
    }
}

impl PartialOrd for Rational {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if f.width().is_some() {
            return super::padded(self, f);
        }
        if f.alternate()
            && self.to_i64().is_none()
            && let Some(decimal) = self.noted_decimal()
        {
            return f.write_str(&decimal.replace('-', "−"));
        }
        match &self.0 {
            _ if f.alternate() && self.is_negative() => write!(f, "−{}", -self),
            Small(numerator, NonZeroU64::MIN) => write!(f, "{numerator}"),
            Small(numerator, denominator) => write!(f, "{numerator}/{denominator}"),
            Big(big) => write!(f, "{big}"),
        }
    }
}

impl fmt::Debug for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self}")
    }
}
