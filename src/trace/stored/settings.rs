//! The options that a trace carries, so that it opens as it was run.

use serde::{Deserialize, Serialize};

use crate::model::{Interval, Rational};
use crate::problems::{Options, Rule, with_application_flags};
use crate::solve::Goal;

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// Declares [`Settings`] with the listed options, and with the `flags` of each row of the catalogue.
macro_rules! settings {
    ({ $($listed:tt)* } { $($of_applications:tt)* }) => {
        settings! { $($listed)* $($of_applications)* }
    };
    ($($(#[$about:meta])* $field:ident: $kind:ty,)*) => {
        /// The [`Options`] that shape a run, as the file format has them.
        #[derive(Default, PartialEq, Serialize, Deserialize)]
        #[serde(default)]
        pub struct Settings { $(#[serde(skip_serializing_if = "is_default")] $field: $kind),* }

        impl Settings {
            pub fn of(options: &Options) -> Self {
                Self { $($field: options.$field.clone()),* }
            }

            #[cfg(feature = "web")]
            pub fn into_options(self) -> Options {
                Options { $($field: self.$field,)* ..Options::default() }
            }
        }
    };
}

with_application_flags! { settings {
    source: Option<String>,
    sink: Option<String>,
    lambda: Option<Interval>,
    at: Vec<Rational>,
    horizon: Option<usize>,
    amount: Option<Rational>,
    time_step: Option<Rational>,
    per: Option<Rational>,
    find: Option<Goal>,
    rule: Option<Rule>,
    setup: Option<String>,
    only_listed: bool,
    travel: Option<String>,
    decimal_comma: Option<bool>,
    columns: Option<String>,
} }
